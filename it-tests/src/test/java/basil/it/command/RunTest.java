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

class RunTest {
    private static final String ECHO = "PRINTLN JOIN$(ARGS$(),\"|\")";

    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder).write("echo.basil", ECHO).input(ECHO);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo.basil",
                "run echo.basil",
                "run --no-optimize echo.basil",
                "-C . echo.basil",
                "run -- echo.basil",
                "-",
                "run -"
            })
    void everythingAfterTheFileBelongsToTheProgram(String start) {
        assertThat(bench.basil((start + " --help -e @x -- -C build").split(" ")))
                .isEqualTo(Outcome.printed("--help|-e|@x|--|-C|build\n"));
    }

    @Test
    void everythingAfterCodeBelongsToTheProgram() {
        assertThat(bench.basil("-e", ECHO, "--help", "two words", ""))
                .isEqualTo(Outcome.printed("--help|two words|\n"));
    }

    @Test
    void errorsNameStandardInputAndCode() {
        assertThat(bench.input("\nRAISE 1").basil("-"))
                .isEqualTo(Outcome.failed("<stdin>:2: error: 1\n  | RAISE 1\n", 1));
        assertThat(bench.basil("run", "-e", "RAISE 2"))
                .isEqualTo(Outcome.failed("<code>:1: error: 2\n  | RAISE 2\n", 1));
    }

    @Test
    void pathsStartFromTheWorkingFolderAndClassesFromTheirCaller() throws IOException {
        bench.write("note.txt", "outer")
                .write("app/note.txt", "inner")
                .write("app/part.basil", "Name$ = \"part\"")
                .write(
                        "app/main.basil",
                        "PRINTLN READFILE$(\"note.txt\"), CLASS(\"part\").Name$, CLASS(\"pa\" + \"rt\").Name$");
        assertThat(bench.basil("app/main.basil")).isEqualTo(Outcome.printed("outer\tpart\tpart\n"));
        assertThat(bench.basil("-C", "app", "main.basil")).isEqualTo(Outcome.printed("inner\tpart\tpart\n"));
        assertThat(bench.basil("-C", "app", "app/main.basil")).isEqualTo(Outcome.printed("inner\tpart\tpart\n"));
        assertThat(bench.basil("-C", "app", "-e", "SHELL \"cat note.txt\"")).isEqualTo(Outcome.printed("inner"));
    }

    @Test
    void aFileThatCannotBeReadIsNamed() throws IOException {
        bench.write("app/main.basil", "");
        assertThat(bench.basil("gone.basil"))
                .isEqualTo(Outcome.failed("basil: error: cannot read gone.basil: no such file\n", 1));
        assertThat(bench.basil("app")).isEqualTo(Outcome.failed("basil: error: cannot read app: it is a folder\n", 1));
    }

    @Test
    void aFailingStatusNeverWrapsRoundToSuccess() {
        assertThat(bench.basil("-e", "EXIT 256").status()).isEqualTo(1);
        assertThat(bench.basil("-e", "EXIT -1").status()).isEqualTo(255);
    }

    @Test
    void theJavaTraceIsShownOnlyOnRequest() {
        assertThat(bench.set("BASIL_DEBUG", "1").basil("-e", "RAISE 1").error())
                .startsWith("<code>:1: error: 1\n  | RAISE 1\n")
                .contains("\tat basil.");
    }

    @Test
    void endlessRecursionIsReportedInAFewLines() {
        Outcome outcome = bench.basil("-e", "FUNC f(n)\nRETURN 1 + f(n + 1)\nEND\nPRINTLN f(0)");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.error())
                .contains("error: Stack overflow: the calls are nested too deeply\n", "in f, called from <code>:2");
        assertThat(outcome.error().lines()).hasSizeLessThan(25);
    }
}
