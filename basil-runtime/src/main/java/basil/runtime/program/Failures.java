package basil.runtime.program;

import basil.runtime.catalogue.Support;
import basil.runtime.value.BasilError;
import org.jspecify.annotations.Nullable;

/**
 * What a Java exception means as a Basil error. Compiled code catches and rethrows the exception itself, since after a
 * stack overflow there may be no room for a call.
 */
public final class Failures {
    private Failures() {}

    @Support
    public static String messageOf(Throwable failure) {
        if (failure instanceof BasilError error) {
            return error.getMessage();
        } else if (failure instanceof ArithmeticException) {
            return BasilError.overflow().getMessage();
        } else if (failure instanceof StackOverflowError) {
            return "Stack overflow: the calls are nested too deeply";
        } else if (failure instanceof OutOfMemoryError) {
            return "Out of memory";
        }
        return "Basil failed internally (" + failure.getClass().getSimpleName() + "); set BASIL_DEBUG=1 for the detail";
    }

    /** What a bare {@code RAISE} throws. There is no error if a {@code GOTO} led into the {@code CATCH}. */
    @Support
    public static Throwable again(@Nullable Throwable caught) {
        return caught != null ? caught : new BasilError("RAISE has no error to raise again");
    }
}
