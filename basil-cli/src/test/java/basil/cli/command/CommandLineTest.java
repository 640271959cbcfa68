package basil.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            biuld app.basil    | biuld is neither a command nor a file; did you mean build?
            run                | there is no FILE to run
            --fast app.basil   | --fast
            -e                 | -e
            -C nowhere a.basil | cannot run in nowhere: no such folder
            build              | see basil build --help
            build -            | a program from standard input needs -o JAR
            build a.basil -o   | see basil build --help
            check              | see basil check --help
            lex a b            | see basil lex --help
            explain --json a   | see basil explain --help
            test -k            | see basil test --help
            test a --seed x    | --seed
            cli a b            | see basil cli --help
            help nonsense      | nonsense
            """)
    void aWrongCommandLineGetsOneLineAndStatusTwo(String line, String complaint) {
        assertThat(execute(line.split(" "))).isEqualTo(2);
        assertThat(error.toString(UTF_8))
                .startsWith("basil: error: ")
                .contains(complaint)
                .hasLineCount(1);
        assertThat(output.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "-h", "help"})
    void helpListsTheCommands(String word) {
        assertThat(execute(word)).isZero();
        assertThat(output.toString(UTF_8)).contains("run ", "build ", "check ", "explain ", "lex ", "doc ");
    }

    @ParameterizedTest
    @CsvSource({"run --help, -C", "help build, --output", "check -h, --json", "explain --help, --bytecode"})
    void eachCommandHasItsOwnHelp(String line, String option) {
        assertThat(execute(line.split(" "))).isZero();
        assertThat(output.toString(UTF_8)).contains(option);
    }

    @Test
    void noArgumentsStartThePromptWhichEndsWithItsInput() {
        assertThat(execute()).isZero();
        assertThat(output.size() + error.size()).isZero();
    }

    private int execute(String... arguments) {
        return BasilCommand.execute(
                List.of(arguments), new Surroundings(InputStream.nullInputStream(), output, error, folder, Map.of()));
    }
}
