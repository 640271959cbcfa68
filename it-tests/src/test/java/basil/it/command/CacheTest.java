package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher, since the cache knows the compiler by its jars. */
@Slow
class CacheTest {
    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) throws Exception {
        bench = new Workbench(folder).set("XDG_CACHE_HOME", folder + "/cache");
        bench.write("app/main.basil", "PRINT 6 * 7");
        Files.createDirectory(bench.path("cache"));
    }

    private List<Path> entries() {
        return Checkout.files(bench.path("cache"), "");
    }

    @Test
    void anUnchangedFileIsNotCompiledAgain() throws Exception {
        String run = "BASIL_JAVA_OPTS=-Xlog:class+load \"$BASIL\" app/main.basil";
        assertThat(bench.shell(run).output()).contains("basil.frontend.Frontend");
        assertThat(bench.shell(run).output()).contains("42").doesNotContain("basil.frontend.Frontend", "picocli");
        assertThat(Checkout.files(bench.path("app"), "")).hasSize(1);
    }

    @Test
    void optionsHaveEntriesOfTheirOwnAndNoCacheHasNone() throws Exception {
        assertThat(bench.shell("\"$BASIL\" --no-cache app/main.basil")).isEqualTo(Outcome.printed("42"));
        assertThat(entries()).isEmpty();
        assertThat(bench.shell("\"$BASIL\" app/main.basil; \"$BASIL\" --no-optimize app/main.basil"))
                .isEqualTo(Outcome.printed("4242"));
        assertThat(entries()).hasSize(2);
    }

    @Test
    void severalProcessesShareItAndDamageIsRepaired() throws Exception {
        assertThat(bench.shell("for i in 1 2 3 4; do \"$BASIL\" app/main.basil & done; wait"))
                .isEqualTo(Outcome.printed("42".repeat(4)));
        assertThat(entries()).hasSize(1);
        byte[] whole = Files.readAllBytes(entries().get(0));
        Files.write(entries().get(0), Arrays.copyOf(whole, whole.length / 2));
        assertThat(bench.shell("\"$BASIL\" app/main.basil")).isEqualTo(Outcome.printed("42"));
        assertThat(entries().get(0)).hasBinaryContent(whole);
    }

    @Test
    void aCacheThatCannotBeWrittenIsIgnored() throws Exception {
        bench.write("cache/basil", "a file where the folder should be");
        assertThat(bench.shell("\"$BASIL\" app/main.basil")).isEqualTo(Outcome.printed("42"));
    }
}
