package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A jar holds an optional module, its library and its licence exactly when the program uses it. */
@Slow
class DataJarsTest {
    private static final String SQLITE = "PRINT SQLITE_OPEN%(\":memory:\")";

    private static final Map<String, List<String>> PARTS = Map.of(
            "sqlite",
            List.of(
                    "basil/runtime/lib/sqlite/",
                    "org/sqlite/native/",
                    "META-INF/services/java.sql.Driver",
                    "META-INF/licenses/SQLite-JDBC/LICENSE"),
            "json",
            List.of("basil/runtime/lib/json/", "com/google/gson/", "META-INF/NOTICE-Gson.txt"),
            "csv",
            List.of(
                    "basil/runtime/lib/csv/",
                    "org/apache/",
                    "META-INF/licenses/Commons-CSV/NOTICE",
                    "META-INF/licenses/Commons-IO/LICENSE"),
            "base64",
            List.of("basil/runtime/lib/base64/"),
            "http",
            List.of("basil/runtime/lib/http/"),
            "ai",
            List.of("basil/runtime/lib/ai/"),
            "audio",
            List.of("basil/runtime/lib/audio/"));

    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    static Stream<Arguments> programs() {
        return Stream.of(
                Arguments.of("PRINT 1", "1", List.of()),
                Arguments.of(SQLITE, "1", List.of("sqlite")),
                Arguments.of("IMPORT java.sql.Date\nPRINT Date.valueOf(\"2024-03-01\")", "2024-03-01", List.of()),
                Arguments.of("PRINT JSON_PARSE$(\"[ 1 ]\")", "[1]", List.of("json")),
                Arguments.of("PRINT CSV_WRITE$(CSV_PARSE$(\"a\\n1\"))", "a\n1\n", List.of("csv", "json")),
                Arguments.of("PRINT BASE64_ENCODE$(\"abc\")", "YWJj", List.of("base64")),
                Arguments.of("TRY\nHTTP_GET$(\"\")\nCATCH e$\nPRINT LEFT$(e$, 4)\nEND TRY", "HTTP", List.of("http")),
                Arguments.of("SETENV TEST_MODE = \"1\"\nPRINT AI.MODERATE%(\"a\")", "0", List.of("ai", "http", "json")),
                Arguments.of("PRINT AUDIO_PLAY%(\"gramophone\", \"a.wav\")", "1", List.of("audio")),
                Arguments.of("EXEC(INPUT$())", "1[]", List.copyOf(PARTS.keySet())));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aJarHoldsWhatItUsesAndRunsAlone(String program, String output, List<String> used) throws Exception {
        build(program, "app.jar");
        try (JarFile jar = new JarFile(bench.path("app.jar").toFile())) {
            List<String> names = jar.stream().map(JarEntry::getName).toList();
            PARTS.forEach((module, parts) ->
                    parts.forEach(part -> assertThat(names.stream().anyMatch(name -> name.startsWith(part)))
                            .as(part)
                            .isEqualTo(used.contains(module))));
            assertThat(jar.getManifest().getMainAttributes().getValue("Enable-Native-Access"))
                    .isEqualTo(used.contains("sqlite") ? "ALL-UNNAMED" : null);
        }
        bench.input(SQLITE + "; PRINT CSV_PARSE$(\"a\")\n");
        assertThat(bench.jar("app.jar", List.of())).isEqualTo(Outcome.printed(output));
    }

    @Test
    void jdbcFindsTheDriverForAUrlThatIsComputed() throws Exception {
        build("IMPORT java.sql.DriverManager\nPRINT DriverManager.getConnection(INPUT$()).isClosed()", "app.jar");
        assertThat(bench.input("jdbc:sqlite::memory:\n").jar("app.jar", List.of()))
                .isEqualTo(Outcome.printed("false"));
    }

    @Test
    void aJarWithNativeLibrariesIsReproducible() throws IOException {
        build(SQLITE, "one.jar");
        build(SQLITE, "two.jar");
        assertThat(Files.mismatch(bench.path("one.jar"), bench.path("two.jar"))).isEqualTo(-1);
    }

    @Test
    void theTemporaryFolderIsEmptyEvenWhileSqliteRuns() throws Exception {
        build(SQLITE + "\nSHELL \"ls -A temp\"", "app.jar");
        assertThat(bench.shell("mkdir temp && \"$JAVA_HOME/bin/java\" -Djava.io.tmpdir=temp -jar app.jar"))
                .isEqualTo(Outcome.printed("1"));
    }

    private void build(String program, String jar) {
        assertThat(bench.input(program).basil("build", "-", "-o", jar)).isEqualTo(Outcome.printed(""));
    }
}
