package basil.cli.repl;

import basil.runtime.host.AtomicFile;
import basil.runtime.host.ChildProcess;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where entries are kept from one run of the prompt to the next. */
final class HistoryFile {
    private static final Pattern TIME_STAMP = Pattern.compile("\\d{1,18}:");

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
            Path file = folder.resolve("history");
            if (Files.exists(file)) {
                mend(file);
            }
            return Files.isWritable(folder) ? file : null;
        } catch (IOException | InvalidPathException unwritable) {
            return null;
        }
    }

    /**
     * A full disk can cut an entry anywhere. JLine throws on half a character or half an escape, and after a line without
     * a time stamp it keeps only the latest 500 entries.
     */
    private static void mend(Path file) throws IOException {
        byte[] found = Files.readAllBytes(file);
        StringBuilder text = new StringBuilder();
        for (String line : new String(found, StandardCharsets.UTF_8).lines().toList()) {
            if (!line.isEmpty()) {
                text.append(TIME_STAMP.matcher(line).lookingAt() ? "" : "0:").append(line);
                text.append(endsInsideEscape(line) ? "\\\n" : "\n");
            }
        }
        byte[] mended = text.toString().getBytes(StandardCharsets.UTF_8);
        if (!Arrays.equals(found, mended)) {
            AtomicFile.write(file, mended);
        }
    }

    private static boolean endsInsideEscape(String line) {
        int start = line.length();
        while (start > 0 && line.charAt(start - 1) == '\\') {
            start--;
        }
        return (line.length() - start) % 2 == 1;
    }
}
