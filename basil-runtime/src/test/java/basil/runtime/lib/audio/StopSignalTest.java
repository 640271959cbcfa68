package basil.runtime.lib.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import basil.runtime.host.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;

class StopSignalTest extends Rack {
    @Test
    void aStopReachesAllWhoListenAndNobodyLater() {
        List<StopSignal> listeners = List.of(new StopSignal(context), new StopSignal(newRun()));
        assertThat(listeners).noneMatch(StopSignal::hasCome);
        stopFromAnotherRun();
        StopSignal later = new StopSignal(context);
        assertThat(listeners).allMatch(StopSignal::hasCome);
        assertThat(later.hasCome()).isFalse();
        stopFromAnotherRun();
        assertThat(later.hasCome()).isTrue();
    }

    @Test
    void deletingTheFileIsNoStop() throws IOException {
        stopFromAnotherRun();
        StopSignal listener = new StopSignal(context);
        Files.delete(home.resolve(".basil/daw/stop"));
        assertThat(listener.hasCome()).isFalse();
    }

    @Test
    void anotherFolderIsAnotherGroup() {
        Environment.of(context).set("BASIL_DAW_DIR", "band");
        StopSignal listener = new StopSignal(context);
        stopFromAnotherRun();
        assertThat(listener.hasCome()).isFalse();
        Daw.stop(context);
        assertThat(listener.hasCome()).isTrue();
    }

    @Test
    void aFolderOpenToOthersIsNotUsed() throws IOException {
        Path shared = Files.createDirectory(folder.resolve("band"));
        Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertRefused(shared, "its mode must be 700");
    }

    @Test
    void aLinkIsNotUsed() throws IOException {
        assertRefused(Files.createSymbolicLink(folder.resolve("band"), home), "not a link to one");
    }

    @Test
    void rootDoesNotUseAnotherUsersFolder() throws IOException {
        assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "only root can give a folder away");
        Path foreign = folder.resolve("band");
        PrivateFolder.create(foreign);
        Files.setAttribute(foreign, "unix:uid", 12_345);
        assertRefused(foreign, "it belongs to another user");
    }

    private void assertRefused(Path unsafe, String reason) throws IOException {
        Environment.of(context).set("BASIL_DAW_DIR", unsafe.toString());
        StopSignal listener = new StopSignal(context);
        Files.writeString(unsafe.resolve("stop"), "planted");
        assertThat(listener.hasCome()).isFalse();
        Daw.stop(context);
        assertThat(error()).startsWith("DAW_STOP: cannot signal through").endsWith(reason);
        assertThat(unsafe.resolve("stop")).hasContent("planted");
    }
}
