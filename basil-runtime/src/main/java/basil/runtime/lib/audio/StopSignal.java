package basil.runtime.lib.audio;

import basil.runtime.host.AtomicFile;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.FileFaults;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * How a stop reaches other processes. Each stop writes a new random token to one file, and a listener waits for the
 * token to differ from the one it first saw. So an old stop means nothing, no clock matters, and nobody has to clear up.
 */
final class StopSignal {
    private static final String FILE = "stop";

    private final Context context;
    private final String first;

    /** Known once the folder exists and has proved private. */
    private @Nullable Path file;

    /** Starts to listen. */
    StopSignal(Context context) {
        this.context = context;
        this.first = token();
    }

    static void send(Context context) throws IOException {
        Path folder = folder(context);
        String token = Long.toHexString(ThreadLocalRandom.current().nextLong());
        try {
            PrivateFolder.create(folder);
            AtomicFile.write(folder.resolve(FILE), token.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new IOException("cannot signal through \"" + folder + "\": " + FileFaults.reason(e), e);
        }
    }

    boolean hasCome() {
        String token = token();
        return !token.isEmpty() && !token.equals(first);
    }

    /** Empty if no stop was ever sent, or if another user could have sent it. */
    private String token() {
        try {
            if (file == null) {
                Path folder = folder(context);
                PrivateFolder.check(folder);
                file = folder.resolve(FILE);
            }
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }

    /** The home is the one place that a user's desktop, remote and scheduled programs all agree on. */
    private static Path folder(Context context) throws IOException {
        Environment environment = Environment.of(context);
        String chosen = environment.get("BASIL_DAW_DIR");
        String home = environment.get("HOME").isEmpty() ? System.getProperty("user.home") : environment.get("HOME");
        // The JVM's word for the home of a user whom the system does not list.
        if (chosen.isEmpty() && home.equals("?")) {
            throw new IOException("this user has no home folder; set BASIL_DAW_DIR");
        }
        try {
            return context.resolve(chosen.isEmpty() ? home + "/.basil/daw" : chosen);
        } catch (BasilError e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
