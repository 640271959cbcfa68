package basil.runtime.lib.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.Sandbox;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZipTest {
    @TempDir
    Path folder;

    private Context context;

    @BeforeEach
    void makeContext() {
        context = new Sandbox(folder, "").context;
    }

    @Test
    void aFolderComesBackWithItsBytesTimesAndEmptyFolders() throws IOException {
        byte[] noise = new byte[200_000];
        new Random(1).nextBytes(noise);
        Files.createDirectories(folder.resolve("in/b/empty"));
        FileTime time = FileTime.fromMillis(1_000_000_001_000L);
        Files.setLastModifiedTime(Files.write(folder.resolve("in/b/noise.bin"), noise), time);
        Files.createFile(folder.resolve("in/a.txt"));

        Zip.compressFolder(context, "in", "in/self.zip");
        Zip.compressFolder(context, "in", "in/self.zip");
        Zip.extract(context, "in/self.zip", "out/deep");

        assertThat(Zip.list(context, "in/self.zip")).isEqualTo("a.txt\nb/\nb/empty/\nb/noise.bin");
        assertThat(folder.resolve("out/deep/b/noise.bin")).hasBinaryContent(noise);
        assertThat(Files.getLastModifiedTime(folder.resolve("out/deep/b/noise.bin")))
                .isEqualTo(time);
        assertThat(folder.resolve("out/deep/b/empty")).isEmptyDirectory();
        assertThat(folder.resolve("out/deep/a.txt")).isEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "a/../../x", "..\\x", "/x", "\\\\host\\x", "C:\\x", "C:/x", "../out-too/", "a/.."})
    void anEntryThatLeadsOutStopsEverything(String name) throws IOException {
        archive(UTF_8, "fine.txt", name);
        assertThatThrownBy(() -> Zip.extract(context, "a.zip", "out")).hasMessageEndingWith("would leave the folder");
        assertThat(folder.toFile().list()).containsExactly("a.zip");
    }

    @ParameterizedTest
    @CsvSource({"link/new/x, elsewhere", "link, elsewhere/kept", "link, elsewhere/missing"})
    void aLinkInTheFolderLeadsNoEntryOut(String name, String target) throws IOException {
        Path kept = Files.writeString(
                Files.createDirectory(folder.resolve("elsewhere")).resolve("kept"), "kept");
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("out")).resolve("link"), folder.resolve(target));
        archive(UTF_8, name);

        assertThatThrownBy(() -> Zip.extract(context, "a.zip", "out")).hasMessageEndingWith("would leave the folder");
        assertThat(folder.resolve("elsewhere").toFile().list()).containsExactly("kept");
        assertThat(kept).hasContent("kept");
    }

    @Test
    void theFolderItselfMayBeALink() throws IOException {
        Files.createSymbolicLink(folder.resolve("out"), Files.createDirectory(folder.resolve("real")));
        archive(UTF_8, "./", "a\\b.txt");
        Zip.extract(context, "a.zip", "out");
        Zip.extract(context, "a.zip", "out");
        assertThat(folder.resolve("real/a/b.txt")).hasContent("content");
    }

    @Test
    void twoEntriesCannotShareAFile() throws IOException {
        archive(UTF_8, "a", "./a");
        assertThatThrownBy(() -> Zip.extract(context, "a.zip", "out")).hasMessageEndingWith("\"./a\" is there twice");
    }

    @Test
    void theLimitHoldsForAllFilesTogether() throws IOException {
        archive(UTF_8, "a", "b");
        assertThatThrownBy(() -> Zip.extract(context, "a.zip", "out", 13)).hasMessageContaining("more than 13 bytes");
        assertThat(folder.resolve("out")).doesNotExist();
        Zip.extract(context, "a.zip", "out", 14);
        assertThat(folder.resolve("out/b")).hasContent("content");
    }

    /** Each row overwrites four bytes of the entry's record in the central directory. */
    @ParameterizedTest
    @CsvSource({
        "24, 3, is larger than the archive says",
        "24, 8, is damaged",
        "24, 1073741825, more than 1073741824 bytes",
        "16, 0, is damaged",
        "8, 0x80001, needs a password",
        "8, 0xC0000, another method than Deflate"
    })
    void anEntryThatIsNotAsStatedReplacesNothing(int offset, int value, String complaint) throws IOException {
        Path archive = archive(UTF_8, "a.txt");
        byte[] bytes = Files.readAllBytes(archive);
        int record = new String(bytes, ISO_8859_1).indexOf("PK\1\2");
        Files.write(
                archive,
                ByteBuffer.wrap(bytes)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(record + offset, value)
                        .array());
        Path old = Files.writeString(folder.resolve("a.txt"), "old");

        assertThatThrownBy(() -> Zip.extract(context, "a.zip", ".")).hasMessageContaining(complaint);
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.zip", "a.txt");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 60})
    void aCutArchiveRaises(int length) throws IOException {
        Path archive = archive(UTF_8, "a.txt");
        Files.write(archive, Arrays.copyOf(Files.readAllBytes(archive), length));
        assertThatThrownBy(() -> Zip.list(context, "a.zip"))
                .hasMessage("ZIP_LIST$ cannot read \"a.zip\": it is no ZIP archive, or it is damaged or cut short");
    }

    @Test
    void anUnmarkedNameIsUtf8OrElseThatOfThePc() throws IOException {
        archive(Charset.forName("IBM437"), "épice");
        assertThat(Zip.list(context, "a.zip")).isEqualTo("épice");
        archive(ISO_8859_1, new String("épice".getBytes(UTF_8), ISO_8859_1));
        assertThat(Zip.list(context, "a.zip")).isEqualTo("épice");
    }

    @Test
    void failedPackingLeavesTheOldArchive() throws IOException {
        archive(UTF_8, "old");
        Path in = Files.createDirectory(folder.resolve("in"));
        Files.createSymbolicLink(in.resolve("loop"), in);
        Files.writeString(folder.resolve("b.txt"), "b");

        assertThatThrownBy(() -> Zip.compressFolder(context, "in", "a.zip"))
                .hasMessage("ZIP_COMPRESS_DIR cannot read \"in/loop\": it is a link to a folder that holds it");
        assertThatThrownBy(() -> Zip.compressFile(context, "a.zip", "./a.zip"))
                .hasMessageEndingWith("it is the file to be packed");
        assertThatThrownBy(() -> Zip.compressFile(context, "b.txt", "a.zip", "../b"))
                .hasMessageEndingWith("inside a folder");
        context.cancellation().request();
        assertThatThrownBy(() -> Zip.compressFile(context, "b.txt", "a.zip")).isInstanceOf(ExitSignal.class);

        assertThat(Zip.list(context, "a.zip")).isEqualTo("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.zip", "b.txt", "in");
    }

    @Test
    void aFileWithAnotherNameIsReplacedUnderBoth() throws IOException {
        archive(UTF_8, "a.txt");
        Path other = Files.createLink(
                folder.resolve("other"), Files.writeString(folder.resolve("a.txt"), "the longer old text"));
        Zip.extract(context, "a.zip", ".");
        assertThat(other).hasContent("content");
    }

    private Path archive(Charset charset, String... names) throws IOException {
        Path archive = folder.resolve("a.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive), charset)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write((name.endsWith("/") ? "" : "content").getBytes(UTF_8));
            }
        }
        return archive;
    }
}
