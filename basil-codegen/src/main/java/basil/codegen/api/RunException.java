package basil.codegen.api;

import basil.runtime.program.ErrorReport;
import basil.runtime.program.Failures;
import basil.runtime.value.BasilError;
import org.jspecify.annotations.Nullable;

/** An error that the script did not catch. If a Java method threw it, that exception is the cause. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String file;
    private final int line;

    private RunException(String reason, String file, int line, @Nullable Throwable cause) {
        super(line == 0 ? reason : file + ":" + line + ": " + reason, cause);
        this.reason = reason;
        this.file = file;
        this.line = line;
    }

    static RunException of(Throwable failure) {
        String place = ErrorReport.placeOf(failure);
        int colon = place.lastIndexOf(':');
        RunException error = new RunException(
                Failures.messageOf(failure),
                colon < 0 ? "" : place.substring(0, colon),
                colon < 0 ? 0 : Integer.parseInt(place.substring(colon + 1)),
                failure instanceof BasilError ? failure.getCause() : failure);
        error.setStackTrace(failure.getStackTrace());
        return error;
    }

    /** The text that {@code CATCH} would have received. */
    public String reason() {
        return reason;
    }

    /** The script or class file; empty if the error has no place, as when a result does not suit Java. */
    public String file() {
        return file;
    }

    /** The line, from 1; 0 if the error has no place. */
    public int line() {
        return line;
    }
}
