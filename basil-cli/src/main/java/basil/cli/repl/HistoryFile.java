package basil.cli.repl;

import basil.runtime.host.ChildProcess;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/** Where entries are kept from one run of the prompt to the next. */
final class HistoryFile {
    private HistoryFile() {}

    /** The file, or null if it cannot be written. An entry may hold a password, so its folder is private. */
    static @Nullable Path prepare(Context context) {
        Environment environment = Environment.of(context);
        try {
            Path state = Path.of(environment.get("XDG_STATE_HOME"));
            if (!state.isAbsolute()) {
                String home = environment.get("HOME");
                state = Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".local", "state");
            }
            Path folder = Files.createDirectories(state).resolve("basil");
            if (!Files.exists(folder)) {
                Files.createDirectory(folder);
                if (!ChildProcess.ON_WINDOWS) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            }
            return Files.isWritable(folder) ? folder.resolve("history") : null;
        } catch (IOException | InvalidPathException unwritable) {
            return null;
        }
    }
}
