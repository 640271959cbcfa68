package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code basil test}. */
class TestModeTest {
    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder).input("never read\n");
    }

    @Test
    void everyKindOfRequestGetsAnAnswerAndSaysSo() throws IOException {
        bench.write("app.basil", """
                PRINTLN "[" + INPUT$("line? ") + "]"
                PRINTLN "[" + INPUTC$() + "]"
                PRINTLN INKEY$() <> ""
                PRINTLN INKEY%() <> 0
                PRINTLN TERM.POLLKEY$() <> "", EOF(), ARGS$()(0)
                """);
        assertThat(bench.basil("test", "app.basil", "word", "--seed", "5", "--trace")
                        .output())
                .matches("""
                line\\? Mock input to INPUT\\$ given as ([YN019]) \\(at app.basil:1\\)
                \\[\\1]
                Mock input to INPUTC\\$ given as ([YN019]) \\(at app.basil:2\\)
                \\2\\[\\2]
                Mock input to INKEY\\$ given as \\S+ \\(at app.basil:3\\)
                true
                Mock input to INKEY% given as \\S+ \\(at app.basil:4\\)
                true
                Mock input to TERM.POLLKEY\\$ given as \\S+ \\(at app.basil:5\\)
                true\tfalse\tword
                """);
    }

    @Test
    void theSeedDecidesTheAnswersAndTheRandomNumbers() throws IOException {
        bench.write("app.basil", "RANDOMIZE\nFOR i = 1 TO 60: PRINTLN \"=\" + INPUT$(): NEXT\nPRINTLN RND()");
        Outcome first = bench.basil("test", "app.basil", "--seed", "7");
        assertThat(first.output().lines().filter(line -> line.startsWith("=")).distinct())
                .containsExactlyInAnyOrder("=Y", "=N", "=0", "=1", "=9", "=");
        assertThat(first.output()).contains("given as <ENTER>\n=\n");
        assertThat(bench.basil("test", "--seed=7", "app.basil")).isEqualTo(first);
        assertThat(bench.basil("test", "app.basil", "--seed", "8")).isNotEqualTo(first);
    }

    @Test
    void tooManyRequestsEndEvenAProgramThatCatchesErrors() throws IOException {
        bench.write("app.basil", "DO\nTRY\nINPUT$()\nCATCH\nEND TRY\nLOOP");
        Outcome outcome = bench.basil("test", "app.basil", "--max-inputs", "3");
        assertThat(outcome.output()).hasLineCount(3);
        assertThat(outcome.error())
                .isEqualTo(
                        "app.basil:3: error: The program wants more than 3 inputs; see --max-inputs\n  | INPUT$()\n");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(bench.basil("test", "app.basil").output()).hasLineCount(1000);
    }

    @Test
    void theAiIsInTestMode() throws IOException {
        assertThat(bench.write("app.basil", "PRINT AI.CHAT$(\"abc\")").basil("test", "app.basil"))
                .isEqualTo(Outcome.printed("[[TEST]] a9993e36"));
    }
}
