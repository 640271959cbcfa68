package basil.it.language;

import static org.assertj.core.api.Assertions.assertThat;

import basil.codegen.Options;
import basil.frontend.bind.Goal;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.ProgramCase;
import basil.it.harness.Slow;
import basil.it.harness.VerifyingCompiler;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every kind of diagnostic has a case: a program file, or a test here where a file cannot show it. */
class ProblemsTest {
    @TempDir
    Path folder;

    @Test
    void everyOtherProblemIsExpectedOfSomeProgram() throws IOException {
        Set<Problem> missing = EnumSet.complementOf(EnumSet.of(
                Problem.BINARY_FILE,
                Problem.TOO_DEEP,
                Problem.TOO_MANY_ITEMS,
                Problem.TOO_COMPLEX,
                Problem.TOO_LARGE,
                Problem.MISSING_CLASS,
                Problem.DROPPED_FAILURE,
                // These three need a repository, which DependenciesTest has.
                Problem.DEPS_COMMENT,
                Problem.DEPS_IGNORED,
                Problem.UNRESOLVED,
                Problem.BAD_PROVIDER));
        for (ProgramCase program : ProgramCase.allIn(Checkout.PROGRAMS.resolve("diagnostics"))) {
            Path own = Files.createTempDirectory(folder, "case");
            program.setUpIn(own);
            String expected = program.expected().error() + program.parts().getOrDefault("check", "");
            for (Diagnostic diagnostic : diagnose(own, SourceReader.in(own).read(program.program()))) {
                if (expected.contains(diagnostic.toString())) {
                    missing.remove(diagnostic.problem());
                }
            }
        }
        assertThat(missing).isEmpty();
    }

    @Test
    void binaryFile() throws IOException {
        Workbench bench = new Workbench(folder).write("app.jar", new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8, 0});
        assertThat(bench.basil("app.jar"))
                .isEqualTo(Outcome.failed("app.jar:1:1: error: this is a binary file, not source text\n", 1));
    }

    @Test
    void aMissingClassMayYetBeWrittenButCannotBePacked() throws IOException {
        Workbench bench = new Workbench(folder)
                .write("main.basil", "WRITEFILE \"late.basil\", \"n = 7\"\nPRINT CLASS(\"late\").n");
        Outcome build = bench.basil("build", "main.basil");
        assertThat(build.error()).startsWith("main.basil:2:13: error: there is no class file late\n");
        assertThat(build.status()).isEqualTo(1);
        assertThat(bench.basil("main.basil"))
                .isEqualTo(new Outcome(
                        "7", build.error().replace("error", "warning").replaceFirst("\n", " [missing-class]\n"), 0));
    }

    @Test
    void badProvider() throws IOException {
        Workbench bench =
                new Workbench(folder).write("lib/META-INF/services/basil.runtime.objects.Builtins", "no.Such");

        assertThat(bench.basil("-cp", "lib", "-e", "Shout(1)").error())
                .startsWith(
                        "<code>:1:1: error: a service on the class path cannot be loaded: basil.runtime.objects.Builtins: Provider no.Such not found\n");
    }

    @Test
    void tooDeep() {
        Outcome outcome = new Workbench(folder).basil("-e", "x = " + "(".repeat(100_001) + "1" + ")".repeat(100_001));
        assertThat(outcome.error().lines())
                .hasSize(3)
                .first()
                .isEqualTo("<code>:1:100004: error: the program is nested more than 100000 levels deep");
    }

    /** The test's own thread has a small stack, so a sum of this length is enough to exhaust it. */
    @Test
    void tooComplex() {
        assertThat(diagnose(folder, new Source("long.basil", "x = 1\ny = x" + " + x".repeat(200_000))))
                .map(Diagnostic::toString)
                .containsExactly(
                        "long.basil:2:1: error: an expression is too long to compile; this is the file's longest line");
    }

    @Test
    void tooManyItems() {
        assertThat(diagnose(folder, new Source("long.basil", "x@ = [" + "1, ".repeat(200_001) + "]")))
                .map(Diagnostic::toString)
                .containsExactly(
                        "long.basil:1:600008: error: a list or a dictionary can be written with at most 200000 items; read more from a file");
    }

    @Test
    @Slow
    void tooLarge() throws Exception {
        Outcome outcome = new Workbench(folder)
                .write("long.basil", "x = x + 1\n".repeat(300_000))
                .set("BASIL_JAVA_OPTS", "-Xmx48m -XX:+UseG1GC")
                .shell("\"$BASIL\" check long.basil");
        assertThat(outcome.error())
                .startsWith(
                        "long.basil:1:1: error: the compiler ran out of memory on this file; BASIL_JAVA_OPTS=-Xmx96m gives it twice as much\n");
    }

    private static List<Diagnostic> diagnose(Path folder, Source source) {
        return new VerifyingCompiler(SourceReader.in(folder), Options.DEFAULT)
                .compile(source, Goal.PROGRAM)
                .diagnostics();
    }
}
