package basil.cli.repl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.host.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryFileTest {
    @TempDir
    Path state;

    @Test
    void aDamagedFileIsMendedAndKeepsEveryEntry() throws IOException {
        Path file = Files.createDirectory(state.resolve("basil")).resolve("history");
        Files.writeString(file, "1:a\\\\\n2:b\\\n\nno stamp\n3:th\u00c3", ISO_8859_1);
        assertThat(prepare()).isEqualTo(file);
        assertThat(Files.readString(file)).isEqualTo("1:a\\\\\n2:b\\\\\n0:no stamp\n3:th\uFFFD\n");
    }

    @Test
    void aFolderInItsPlaceMeansNoHistory() throws IOException {
        Files.createDirectories(state.resolve("basil/history"));
        assertThat(prepare()).isNull();
    }

    private Path prepare() {
        return HistoryFile.prepare(Context.builder()
                .environment(Map.of("XDG_STATE_HOME", state.toString()))
                .build());
    }
}
