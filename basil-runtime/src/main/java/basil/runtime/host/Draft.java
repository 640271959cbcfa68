package basil.runtime.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file that is removed when it is closed, or when a signal such as Ctrl-C ends the process. */
final class Draft implements AutoCloseable {
    private final Path file;
    private final Thread hook;

    Draft(Path file) {
        this.file = file;
        hook = new Thread(() -> file.toFile().delete(), "basil-draft");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The file then depends on being closed.
        }
    }

    Path file() {
        return file;
    }

    @Override
    public void close() throws IOException {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook is running, and does the same.
        }
        Files.deleteIfExists(file);
    }
}
