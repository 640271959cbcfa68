package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which dialect a file is read as, and how the commands say so. */
class DialectChoiceTest {
    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.bas | 10 PRINT 1                           | classic because its lines are numbered
            A.BAS | 10PRINT"TH_TIME":REM UPS$(1)         | classic because its lines are numbered
            a.txt | 10 PRINT 1                           | classic because its lines are numbered
            a.bas | 10 PRINT th_rev$("a")                | tele because it uses TH_REV$
            a.bas | 10 OPEN "f", AS #1                   | tele because it uses OPEN with a comma before AS
            a.bas | 10 PRINT TRIM$(" a")                 | viper because it uses TRIM$
            a.bas | PRINTLN TRIM$(" a")                  | basil because it uses PRINTLN
            a.bas | 5 rem Dialect: VIPER\\n10 PRINT 1    | viper because its first line says so
            a.bas | PRINT "hi"                           | smallbasic because it has no line numbers and is valid
            a.bas | DIM _p AS BMX_RIDER()                 | basil because it has no line numbers and is valid
            a.bas | DEFINT Z: WRITE 1                    | classic because it has no line numbers and is valid
            a     | #!/bin/basil\\n' dialect: tele\\n? 1 | tele because its first line says so
            """)
    void checkSaysWhichAndWhy(String file, String text, String choice) throws IOException {
        Outcome outcome = bench.write(file, text.replace("\\n", "\n")).basil("check", file);
        assertThat(outcome.error())
                .startsWith(file + ": note: read as " + choice)
                .hasLineCount(1);
        assertThat(outcome.status()).isZero();
    }

    @Test
    void theFlagWinsInEveryCommand() throws Exception {
        bench.write("a.bas", "10 REM dialect: classic\n20 X = 1 / 2: PRINT X\n");
        assertThat(bench.basil("a.bas")).isEqualTo(Outcome.printed(" .5 \n"));
        assertThat(bench.basil("--dialect", "tele", "a.bas")).isEqualTo(Outcome.printed(" 0.500 \n"));
        assertThat(bench.basil("run", "--dialect", "viper", "-e", "PRINT 1 / 2", "--x"))
                .isEqualTo(Outcome.printed("0.5\n"));
        assertThat(bench.basil("test", "a.bas", "--dialect=viper")).isEqualTo(Outcome.printed("0.5\n"));
        assertThat(bench.basil("explain", "--dialect", "viper", "a.bas").output())
                .contains("X  Float");
        assertThat(bench.basil("doc", "--dialect", "tele", "instr").output()).contains("Both count from 0");
        assertThat(bench.basil("check", "--json", "--dialect", "tele", "a.bas").output())
                .contains("\"dialect\": \"tele\"");
        assertThat(bench.input("1 / 2\n").basil("--dialect", "tele")).isEqualTo(Outcome.printed(" 0.500 \n"));
        assertThat(bench.basil("build", "--dialect", "Viper", "a.bas").status()).isZero();
        assertThat(bench.jar("a.jar", List.of())).isEqualTo(Outcome.printed("0.5\n"));
    }

    @Test
    void anErrorInAGuessedDialectMentionsTheFlag() throws IOException {
        for (String text : List.of("10 A(\"k\") = 1", "10 A(11) = 1")) {
            Outcome outcome = bench.write("a.bas", text).basil("a.bas");
            assertThat(outcome.error()).contains("error").endsWith("; --dialect chooses another\n");
            assertThat(bench.basil("--dialect", "classic", "a.bas").error())
                    .contains("error")
                    .doesNotContain("--dialect");
        }
    }

    @Test
    void aFileOfTokensSaysHowToGetItsText() throws IOException {
        assertThat(bench.write("old.bas", new byte[] {(byte) 0xFF, 0x7A, 0x12, 10, 0, (byte) 0x91, 0, 0, 0})
                        .basil("old.bas")
                        .error())
                .contains("binary file", "SAVE \"NAME\",A")
                .hasLineCount(1);
    }

    @Test
    void testModeAnswersEachVariableOfAnInput() throws IOException {
        Outcome outcome =
                bench.write("a.bas", "10 INPUT A$, B$: PRINT \"DONE\"").basil("test", "a.bas");
        assertThat(outcome.output()).matches("\\? (Mock input to INPUT given as \\S+\n){2}DONE\n");
    }
}
