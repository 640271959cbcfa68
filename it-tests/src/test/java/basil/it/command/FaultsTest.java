package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Needs;
import basil.it.harness.Outcome;
import basil.it.harness.Prerequisite;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the machine refuses is a Basil error, and what was written before it is kept. */
@Slow
class FaultsTest {
    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @Test
    void aClosedPipeEndsTheProgramQuietly() throws Exception {
        bench.write("yes.basil", "DO\nTRY\nPRINTLN \"y\"\nCATCH\nEND TRY\nLOOP");
        assertThat(bench.shell("{ \"$BASIL\" yes.basil; echo \"status $?\" >&2; } | head -n 1"))
                .isEqualTo(new Outcome("y\n", "status 0\n", 0));
    }

    @Test
    void aFullDiskIsAnError() throws Exception {
        Outcome outcome = bench.shell("\"$BASIL\" -e 'PRINTLN 1' >/dev/full");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.error()).endsWith("error: Cannot write to standard output: the disk is full\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            basil   | f% = FOPEN("/dev/full", "w"): FWRITELN f%, "x"
            classic | OPEN "/dev/full" FOR OUTPUT AS 1: PRINT #1, "x"
            """)
    void soIsAFlushThatFailsAtTheEnd(String dialect, String code) {
        assertThat(bench.basil("--dialect", dialect, "-e", code))
                .isEqualTo(Outcome.failed("basil: error: Cannot write \"/dev/full\": the disk is full\n", 1));
    }

    @Test
    void runningOutOfMemoryKeepsWhatWasWritten() throws Exception {
        bench.write("a.basil", "f% = FOPEN(\"log\", \"w\"): FWRITE f%, 1: PRINT 2\nDIM a(20000000): PRINTLN a(RND())");
        assertThat(bench.set("BASIL_JAVA_OPTS", "-Xmx64m -Dunused=1").shell("\"$BASIL\" a.basil"))
                .isEqualTo(new Outcome(
                        "2", "a.basil:2: error: Out of memory\n  | DIM a(20000000): PRINTLN a(RND())\n", 1));
        assertThat(bench.path("log")).hasContent("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
    void tryCatchesAHeapThatHasFilledBySmallSteps(String collector) throws Exception {
        bench.write("a.basil", """
                SUB FillGlobal()
                  DO: all["key " + LEN(all)] = "value " + LEN(all): LOOP
                END SUB
                FUNC FillLocal$()
                  own = []
                  TRY
                    DO: APPEND own, {"name": "item " + LEN(own)}: LOOP
                  CATCH e$
                    RETURN e$ + " " + (LEN(own) > 1000)
                  END TRY
                END FUNC
                PRINTLN FillLocal$()
                all = {}
                TRY
                  FillGlobal()
                CATCH e$
                  PRINTLN e$, LEN(all) > 1000
                FINALLY
                  all = {}
                END TRY
                FillGlobal()
                """).basil("build", "a.basil");
        bench.set("BASIL_JAVA_OPTS", "-Xmx64m " + collector);
        for (String command : List.of("\"$BASIL\" a.basil", "\"$JAVA_HOME/bin/java\" $BASIL_JAVA_OPTS -jar a.jar")) {
            Outcome outcome = bench.shell(command);
            assertThat(outcome.output()).isEqualTo("Out of memory true\nOut of memory\ttrue\n");
            assertThat(outcome.error()).contains(": error: Out of memory\n").doesNotContain("java.");
            assertThat(outcome.status()).isEqualTo(1);
        }
    }

    @Test
    void assigningAVariableAnewFreesWhatItHeld() throws Exception {
        bench.write("a.basil", """
                rows = []
                TRY
                  DO
                    FOR i = 1 TO 100: FOR j = 1 TO 10: APPEND rows, "item " + LEN(rows): NEXT: NEXT
                  LOOP
                CATCH
                  PRINTLN LEN(rows) > 1000
                  rows = NULL
                END TRY
                again = []
                FOR i = 1 TO 300000: APPEND again, "item " + i: NEXT
                PRINTLN LEN(again), rows
                """);
        assertThat(bench.set("BASIL_JAVA_OPTS", "-Xmx64m -XX:+UseG1GC").shell("\"$BASIL\" a.basil"))
                .isEqualTo(Outcome.printed("true\n300000\tnull\n"));
    }

    @Test
    @Needs(Prerequisite.GNU_ENV)
    void ctrlCKeepsWhatWasWritten() throws Exception {
        bench.write("a.basil", """
                SHELL "(sleep 1; kill -INT $PPID) >/dev/null 2>&1 &"
                f% = FOPEN("log", "w"): FWRITE f%, 1: PRINT 2
                DO: LOOP
                """);
        assertThat(bench.shell("env --default-signal=INT \"$BASIL\" a.basil")).isEqualTo(new Outcome("2", "", 130));
        assertThat(bench.path("log")).hasContent("1");
    }

    @Test
    void filesThatAreNeverClosedRunOut() throws IOException {
        assertThat(bench.write("a", "").basil("-e", "DO: FOPEN(\"a\", \"r\"): LOOP"))
                .isEqualTo(Outcome.failed(
                        "<code>:1: error: FOPEN cannot open \"a\": 4096 files are open already; close each when it is done\n  | DO: FOPEN(\"a\", \"r\"): LOOP\n",
                        1));
    }

    @Test
    void aSourceWithoutEndIsRefused() {
        assertThat(bench.basil("/dev/zero"))
                .isEqualTo(Outcome.failed(
                        "basil: error: cannot read /dev/zero: it is larger than 32 MB, the limit for a source file\n",
                        1));
    }
}
