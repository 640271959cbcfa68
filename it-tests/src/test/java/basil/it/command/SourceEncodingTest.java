package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --encoding} holds for a source and for every source that it names. */
class SourceEncodingTest {
    private static final Charset DOS = Charset.forName("IBM437");
    private static final Outcome READ_RIGHT = Outcome.printed("╔\tü\tü\t€\n");

    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder)
                .set("XDG_CACHE_HOME", folder.resolve("cache").toString())
                .write("main.basil", """
                        late$ = "part"
                        PRINTLN "╔", CLASS("part").Name$, CLASS(late$).Name$, CLASS("marked").Name$
                        """.getBytes(DOS))
                .write("part.basil", "Name$ = \"ü\"".getBytes(DOS))
                .write("marked.basil", "\uFEFFName$ = \"€\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "test", "cli"})
    void theCommandsThatRun(String command) {
        assertThat(bench.basil(command, "--encoding", "cp437", "main.basil")).isEqualTo(READ_RIGHT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "test", "cli", "build", "check", "explain", "lex"})
    void everyCommandRefusesWhatDoesNotFit(String command) {
        assertThat(bench.basil(command, "--encoding", "UTF-8", "main.basil"))
                .isEqualTo(Outcome.failed(
                        "basil: error: cannot read main.basil: line 2 has the byte 0xC9, which is not valid there in UTF-8\n",
                        1));
        Outcome unknown = bench.basil(command, "--encoding", "dos", "main.basil");
        assertThat(unknown.error()).startsWith("basil: error: there is no encoding \"dos\"");
        assertThat(unknown.status()).isEqualTo(2);
    }

    @Test
    @Slow
    void aJarRemembersIt() throws Exception {
        assertThat(bench.basil("build", "--encoding", "cp437", "main.basil")).isEqualTo(Outcome.printed(""));
        assertThat(bench.jar("main.jar", List.of())).isEqualTo(READ_RIGHT);
    }

    @Test
    void theCacheTellsEncodingsApartAlsoByAClassFile() throws IOException {
        bench.write("ascii.basil", "PRINT CLASS(\"part\").Name$");
        assertThat(bench.basil("--encoding", "cp437", "ascii.basil")).isEqualTo(Outcome.printed("ü"));
        assertThat(bench.basil("--encoding", "cp866", "ascii.basil")).isEqualTo(Outcome.printed("Б"));
        assertThat(bench.basil("ascii.basil")).isEqualTo(Outcome.printed("\u0081"));
    }

    @Test
    void smallBasicIncludesImportsAndChains() throws IOException {
        bench.write("main.bas", "import tea\ninclude \"inc.bas\"\nprint tea.name\nchain \"next.bas\"\n")
                .write("tea.bas", "unit tea\nexport name\nname = \"é\"\n".getBytes(DOS))
                .write("inc.bas", "print \"╔\"\n".getBytes(DOS))
                .write("next.bas", "print \"╗\"\n".getBytes(DOS));
        assertThat(bench.basil("--dialect", "smallbasic", "--encoding", "cp437", "main.bas"))
                .isEqualTo(Outcome.printed("╔\né\n╗\n"));
    }

    @Test
    void thePromptLoadsAndSavesInIt() throws IOException {
        bench.write("old.bas", "10 PRINT \"╔\"\n".getBytes(DOS)).input("LOAD old\n20 PRINT \"ü\"\nSAVE new\nRUN\n");
        assertThat(bench.basil("--dialect", "classic", "--encoding", "cp437")).isEqualTo(Outcome.printed("╔\nü\n"));
        assertThat(bench.path("new.bas")).hasBinaryContent("10 PRINT \"╔\"\n20 PRINT \"ü\"\n".getBytes(DOS));
    }
}
