package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which commands show warnings, and how they are turned off. */
class WarningsTest {
    private static final String WARNING = """
            app.basil:1:10: warning: \\d is no escape, so its backslash is lost; write \\\\ for a backslash, or put the text in backticks [unknown-escape]
              PRINTLN "\\d"
                       ^~
            """;
    private static final String FAILURE = """
            app.basil:2: warning: SHELL failed: the command ended with status 3 [dropped-failure]
              | SHELL "exit 3"
            """;

    private Workbench bench;

    @BeforeEach
    void writeProgram(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder).write("app.basil", "PRINTLN \"\\d\"\nSHELL \"exit 3\"");
        bench.set("XDG_CACHE_HOME", folder.resolve("cache").toString());
    }

    @Test
    void aCachedProgramWarnsAsAFreshOneDoes() {
        for (int run = 0; run < 2; run++) {
            assertThat(bench.basil("app.basil")).isEqualTo(new Outcome("d\n", WARNING + FAILURE, 0));
            assertThat(bench.basil("--no-warnings", "app.basil")).isEqualTo(Outcome.printed("d\n"));
        }
        assertThat(bench.path("cache/basil")).isNotEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"build", "check", "explain", "test"})
    void otherCommandsWarnUnlessToldNotTo(String command) {
        assertThat(bench.basil(command, "app.basil").error()).startsWith(WARNING);
        assertThat(bench.basil(command, "--no-warnings", "app.basil").error()).isEmpty();
    }

    @Test
    void aSilencedWarningIsNotInTheJsonReport() throws IOException {
        bench.write("app.basil", "a = 1 ' nowarn: never-read\nb = 2");
        assertThat(bench.basil("check", "--json", "app.basil").output())
                .containsOnlyOnce("never-read")
                .contains("b is assigned");
    }

    @Test
    void errorsCannotBeSilenced() throws IOException {
        bench.write("app.basil", "PRINT CLASS(\"gone\") ' nowarn: missing-class");
        assertThat(bench.basil("--no-warnings", "-e", "Nope() ' nowarn: unknown-function")
                        .error())
                .contains("error: there is no function");
        assertThat(bench.basil("build", "--no-warnings", "app.basil").error())
                .contains("error: there is no class file");
    }

    @Test
    void aLineNumberedProgramSilencesWithARemark() throws IOException {
        bench.write(
                "old.bas",
                "10 REM nowarn: never-assigned\n20 PRINT MAX(1)\n30 PRINT MIN(1): REM nowarn: never-assigned");
        assertThat(bench.basil("--dialect", "classic", "old.bas")).isEqualTo(Outcome.printed(" 0 \n 0 \n"));
    }
}
