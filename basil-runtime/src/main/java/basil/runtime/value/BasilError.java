package basil.runtime.value;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** A run-time error. Its message is what {@code CATCH} receives and what the user reads. */
public final class BasilError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The numbers are those of Microsoft's BASICs, whose programs test them. */
    public static final int GENERAL = 5;

    public static final int OVERFLOW = 6;
    public static final int SUBSCRIPT = 9;
    public static final int DIVISION = 11;

    private final int code;

    public BasilError(String message) {
        this(message, GENERAL);
    }

    public BasilError(String message, int code) {
        super(message);
        this.code = code;
    }

    /** For an exception of a Java method. */
    public BasilError(String message, @Nullable Throwable cause) {
        super(message, cause);
        this.code = GENERAL;
    }

    public int code() {
        return code;
    }

    /** The error for a value of the wrong kind; {@code wanted} reads like "a number". */
    public static BasilError expected(String wanted, @Nullable Object found) {
        return new BasilError("Expected " + wanted + " but found " + Values.describe(found));
    }

    /** The same for an argument of a built-in. */
    public static BasilError expectedBy(String builtin, String wanted, @Nullable Object found) {
        return new BasilError(builtin + " expects " + wanted + " but found " + Values.describe(found));
    }

    public static BasilError overflow() {
        return new BasilError("Integer overflow", OVERFLOW);
    }

    @Support
    public static BasilError raised(String message) {
        return new BasilError(message);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
