package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the rule on {@code invokedynamic} in docs/contributing.md, by the classes that a real start loads. */
@Slow
class StartupTest {
    private static final Path IR = Checkout.ROOT.resolve("it-tests/ir");

    /** The first loads a lambda's class, and the second gives a record its methods. Later JDKs start with lambdas of their own. */
    private static final Pattern LINKED = Pattern.compile((Runtime.version().feature() == 17 ? "\\S+" : "basil\\.\\S+")
            + "\\$\\$Lambda|java\\.lang\\.runtime\\.ObjectMethods ");

    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder)
                .set("XDG_CACHE_HOME", folder.resolve("cache").toString())
                .set("BASIL_JAVA_OPTS", "-Xlog:class+load:file=" + folder.resolve("loaded"));
    }

    /** Between them these use every kind of statement and type, and make every pass fire. Java's patterns link lambdas. */
    static Stream<Path> basilPrograms() {
        return Checkout.files(IR, ".basil").stream()
                .filter(file -> !file.getParent().endsWith("parts")
                        && !file.getFileName().toString().startsWith("no-")
                        && !Checkout.read(file).matches("(?s).*(IMPORT|MATCH\\(|<\\?).*"));
    }

    @ParameterizedTest
    @MethodSource("basilPrograms")
    void compilingAndRunningBasilLinksNothing(Path program) throws Exception {
        assertThat(linkedBy("\"$BASIL\" \"" + program + "\"")).isEmpty();
    }

    @ParameterizedTest
    @FieldSource("basil.frontend.Dialects#NAMES")
    void aCachedProgramAndAJarLinkNothingInAnyDialect(String dialect) throws Exception {
        bench.write("a.bas", "REM dialect: " + dialect + "\nPRINT 1.5 * 2").basil("build", "a.bas");
        bench.shell("\"$BASIL\" a.bas");

        assertThat(linkedBy("\"$BASIL\" a.bas")).isEmpty();
        assertThat(linkedBy("\"$JAVA_HOME/bin/java\" \"$BASIL_JAVA_OPTS\" -jar a.jar"))
                .isEmpty();
    }

    @Test
    void theLogShowsWhatIsLinked() throws Exception {
        bench.write("a.basil", "IMPORT java.lang.Math\nPRINT Math.abs(1)");

        assertThat(linkedBy("\"$BASIL\" a.basil")).isNotEmpty();
    }

    private List<String> linkedBy(String command) throws Exception {
        Outcome outcome = bench.input("12\nab\n").shell(command);
        assertThat(outcome.status()).as(outcome.error()).isZero();
        return LINKED.matcher(Checkout.read(bench.path("loaded")))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
