package basil.runtime.interop;

import basil.runtime.catalogue.Support;
import basil.runtime.host.ExitSignal;
import basil.runtime.value.BasilError;

/** What the exceptions of Java methods become. */
public final class JavaErrors {
    private JavaErrors() {}

    /** An error that {@code TRY} catches. Basil's own errors and signals, which come from callbacks, pass unchanged. */
    @Support
    public static RuntimeException translate(Throwable thrown) {
        if (thrown instanceof BasilError error) {
            return error;
        } else if (thrown instanceof ExitSignal || thrown instanceof VirtualMachineError) {
            throw (Error) thrown;
        }
        Throwable cause = thrown.getCause();
        return new BasilError(thrown + (thrown.getMessage() == null && cause != null ? ": " + cause : ""), thrown);
    }
}
