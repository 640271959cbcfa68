package basil.runtime.host;

import basil.runtime.value.BasilError;
import java.io.IOException;
import java.util.Locale;

/** Tells a reader that has gone away from a real failure of standard output. */
final class OutputFaults {
    private OutputFaults() {}

    /** Throws {@link ExitSignal} for a closed pipe, and otherwise gives the error to raise. */
    static RuntimeException translate(IOException cause, boolean isProcessOutput) {
        String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
        // The system may word its message in any language, so the kind of stream counts too.
        if (message.contains("pipe")
                || message.contains("connection reset")
                || (isProcessOutput && ProcessStreams.isPipe(ProcessStreams.OUTPUT))) {
            throw new ExitSignal(0);
        }
        return new BasilError("Cannot write to standard output: " + FileFaults.reason(cause));
    }
}
