package basil.codegen.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {
    @TempDir
    Path parent;

    private CacheFolder folder() {
        return new CacheFolder(parent.resolve("basil").toFile());
    }

    @Test
    void onlyItsOwnerCanReadIt() throws IOException {
        folder().write(7, new byte[] {1});
        assertThat(folder().read(7)).containsExactly(1);
        assertThat(Files.getPosixFilePermissions(parent.resolve("basil")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void theFileUnusedLongestMakesRoom() throws IOException {
        CacheFolder folder = folder();
        for (long i = 0; i < CacheFolder.MOST_FILES; i++) {
            folder.write(i * CacheFolder.SUBFOLDERS, new byte[1]);
            assertThat(parent.resolve("basil/0/" + Long.toHexString(i * CacheFolder.SUBFOLDERS))
                            .toFile()
                            .setLastModified(1000 * (i + 1)))
                    .isTrue();
        }
        assertThat(folder.read(0)).isNotNull();
        folder.write(-CacheFolder.SUBFOLDERS, new byte[1]);
        assertThat(parent.resolve("basil/0").toFile().list())
                .hasSize(CacheFolder.MOST_FILES)
                .contains("0")
                .doesNotContain("10");
    }

    @Test
    void theBytesAreBounded() throws IOException {
        CacheFolder folder = folder();
        byte[] large = new byte[(int) (CacheFolder.MOST_BYTES * 2 / 3)];
        folder.write(0, large);
        folder.write(CacheFolder.SUBFOLDERS, large);
        folder.write(1, new byte[(int) CacheFolder.MOST_BYTES + 1]);
        assertThat(folder.read(0)).isNull();
        assertThat(folder.read(CacheFolder.SUBFOLDERS)).hasSameSizeAs(large);
        assertThat(folder.read(1)).isNull();
    }

    @Test
    void aReaderNeverSeesPartOfAFile() throws IOException {
        byte[] content = new byte[200_000];
        folder().write(3, content);
        assertThat(IntStream.range(0, 400).parallel().map(turn -> {
                    try {
                        folder().write(3, content);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    return folder().read(3).length;
                }))
                .containsOnly(content.length);
    }
}
