package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a program beside its output cannot show of SmallBASIC. */
class SmallBasicTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            print [1, 2; 3, 4]             | smallbasic
            10 a << 1\\n20 print a         | smallbasic
            10 repeat\\n20 until 1         | smallbasic
            10 local = 1\\n20 print "fi"   | classic
            PRINTLN [1]                    | basil
            """)
    void theDialectIsDetected(String program, String dialect) throws IOException {
        Outcome outcome = new Workbench(folder)
                .write("a.bas", program.replace("\\n", "\n"))
                .basil("check", "a.bas");
        assertThat(outcome.error()).contains("read as " + dialect + " ");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void aVariableThatIsGivenARealIsAFloatAndACounterAnInt() throws IOException {
        Outcome outcome = new Workbench(folder)
                .write("a.bas", "total = 0\nfor i = 1 to 9 do total += i / 2")
                .basil("explain", "a.bas");
        assertThat(outcome.output()).containsPattern("total +Float").containsPattern("i +Int");
    }

    @Test
    void explainShowsWhatArraysHoldAndNamesTheLineThatBoxesTheirNumbers() throws IOException {
        Outcome outcome =
                new Workbench(folder).write("a.bas", """
                        dim plain(3), mixed(3)
                        plain(1) = 0.5 : mixed(1) = 0.5
                        mixed(2) = "none"
                        sum = plain(0) + plain(1)
                        pot = {height: 2}
                        """).basil("explain", "--dialect", "smallbasic", "a.bas");

        assertThat(outcome.output())
                .containsPattern("plain +Array of Int or Float\n")
                .containsPattern("mixed +Array of Int or Float or String: line 3 may mix")
                .containsPattern("sum +Int or Float\n")
                .containsPattern("pot +Map \\{height: Int}\n");
    }

    @Test
    void aChainedProgramThatFailsIsReportedAndItsCallerGoesOn() throws IOException {
        Workbench bench = new Workbench(folder).write("a.bas", "chain [\"x = 1\", \"throw x\"]\nprint \"on\"");
        assertThat(bench.basil("a.bas"))
                .isEqualTo(Outcome.printed("\n\r\n * RTE-ERROR AT CH_MAIN:2 * \r\nDescription:\n1\r\n\r\non\n"));
    }

    @Test
    void testModeAnswersInput() throws IOException {
        Workbench bench = new Workbench(folder).write("a.bas", "input \"a\"; a\nlineinput b\npause\nprint \"end\"");
        assertThat(bench.basil("test", "--max-inputs", "3", "a.bas").output()).endsWith("end\n");
        assertThat(bench.basil("test", "--max-inputs", "2", "a.bas").status()).isNotZero();
    }
}
