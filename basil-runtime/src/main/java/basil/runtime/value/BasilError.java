package basil.runtime.value;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** A run-time error. Its message is what {@code CATCH} receives and what the user reads. */
public sealed class BasilError extends RuntimeException permits MissingKey {
    private static final long serialVersionUID = 1L;

    /** The numbers are those of Microsoft's BASICs, whose programs test them. */
    public static final int GENERAL = 5;

    public static final int OVERFLOW = 6;
    public static final int SUBSCRIPT = 9;
    public static final int DIVISION = 11;

    /** The hint for text where a number is due. */
    public static final String READ_WITH_VAL = "convert the text with VAL";

    private final int code;
    private String hint = "";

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

    /** What a report adds to the message. {@code CATCH} does not get it, so programs that test a message do not depend on it. */
    public String hint() {
        return hint;
    }

    BasilError hinting(String advice) {
        hint = advice;
        return this;
    }

    private BasilError hintingAtVal(String wanted, @Nullable Object found) {
        return found instanceof String && wanted.equals("a number") ? hinting(READ_WITH_VAL) : this;
    }

    /** The error for a value of the wrong kind; {@code wanted} reads like "a number". */
    public static BasilError expected(String wanted, @Nullable Object found) {
        return new BasilError("Expected " + wanted + " but found " + Values.describe(found))
                .hintingAtVal(wanted, found);
    }

    /** The same for an argument of a built-in. */
    public static BasilError expectedBy(String builtin, String wanted, @Nullable Object found) {
        return new BasilError(builtin + " expects " + wanted + " but found " + Values.describe(found))
                .hintingAtVal(wanted, found);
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
