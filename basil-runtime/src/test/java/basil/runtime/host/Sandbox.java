package basil.runtime.host;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A run whose streams and folder belong to a test. */
public final class Sandbox {
    public final Context context;

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();

    public Sandbox(Path folder, String input) {
        context = Context.builder()
                .input(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)))
                .output(output)
                .error(error)
                .workingFolder(folder.toAbsolutePath().toString())
                .build();
    }

    /** For a test that touches no file. */
    public static Sandbox reading(String input) {
        return new Sandbox(Path.of("no-such-folder"), input);
    }

    /** What has been flushed. */
    public String output() {
        return output.toString(StandardCharsets.UTF_8);
    }

    public String error() {
        return error.toString(StandardCharsets.UTF_8);
    }
}
