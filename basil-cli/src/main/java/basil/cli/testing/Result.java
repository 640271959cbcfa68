package basil.cli.testing;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How one test has gone, or why a file could not be run.
 *
 * @param output what the run printed, to both of its streams
 * @param failure null if the test has passed
 */
public record Result(
        String file,
        String name,
        int line,
        Duration time,
        String output,
        @Nullable Failure failure) {
    /** In place of a test's name. */
    private static final String WHOLE_FILE = "(the file)";

    /** {@code report} has the message and its place, in whole lines. {@code isOfFile} says that no test could run. */
    public record Failure(String message, String report, boolean isOfFile) {}

    static Result ofFile(String file, int line, String message, String report) {
        return new Result(file, WHOLE_FILE, line, Duration.ZERO, "", new Failure(message, report, true));
    }
}
