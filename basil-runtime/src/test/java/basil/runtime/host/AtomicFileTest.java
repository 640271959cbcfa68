package basil.runtime.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    @Test
    void keepsPermissionsAndSymbolicLinks() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "the old text");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
        AtomicFile.write(link, NEW);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "link");
    }

    @Test
    void aBuildRemovesOnlyWhatKilledBuildsLeft() throws IOException {
        String noProcess = ".basil-build-2000000000-";
        Path killed = Files.createFile(folder.resolve(noProcess + "0123456789abcdef.tmp"));
        Path lockedElsewhere = folder.resolve(noProcess + "1123456789abcdef.tmp");
        List<Path> others = List.of(
                Files.createFile(lockedElsewhere),
                Files.createFile(folder.resolve(BuildLeftovers.newName())),
                Files.createFile(folder.resolve(noProcess + "notes.tmp")),
                Files.createFile(folder.resolve(".basil-0123456789abcdef.tmp")),
                Files.createDirectory(folder.resolve(noProcess + "2123456789abcdef.tmp")));
        try (OutputStream running = BuildLeftovers.openLocked(lockedElsewhere)) {
            running.write(NEW);
            AtomicFile.writeBuilt(folder.resolve("app.jar"), NEW);
        }
        assertThat(killed).doesNotExist();
        assertThat(others).allMatch(Files::exists);
        assertThat(folder.resolve("app.jar")).hasContent("new");
        assertThat(folder.toFile().list()).hasSize(others.size() + 1);
    }

    @Test
    void keepsHardLinksTogether() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "the old text");
        Path link = Files.createLink(folder.resolve("link"), file);
        AtomicFile.write(file, NEW);
        assertThat(link).hasContent("new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "link");
    }

    @Test
    void aNewFileHasOrdinaryPermissions() throws IOException {
        AtomicFile.write(folder.resolve("ours"), NEW);
        assertThat(Files.getPosixFilePermissions(folder.resolve("ours")))
                .isEqualTo(Files.getPosixFilePermissions(Files.write(folder.resolve("plain"), NEW)));
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Path unreadable = Files.createDirectory(folder.resolve("source"));
        assertThatThrownBy(() -> AtomicFile.copy(unreadable, file, false)).isInstanceOf(IOException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "source");
    }

    @Test
    void aLoopOfLinksIsNamed() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
        assertThatThrownBy(() -> AtomicFile.write(link, NEW))
                .isInstanceOfSatisfying(
                        IOException.class, e -> assertThat(FileFaults.reason(e)).contains("loop"));
    }
}
