package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.program.Failures;
import basil.runtime.value.BasilError;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.Values;

/** The errors of SmallBASIC's operators. Programs test the text of some, so those also carry SmallBASIC's own wording. */
public final class Faults {
    private Faults() {}

    /** The text that {@code CATCH} receives in place of the message that a report shows. */
    private static final class Wording extends Exception {
        private static final long serialVersionUID = 1L;

        Wording(String text) {
            super(text, null, false, false);
        }
    }

    public static BasilError worded(String report, String caught) {
        BasilError error = new BasilError(report);
        error.addSuppressed(new Wording(caught));
        return error;
    }

    @Support
    public static String caught(Throwable failure) {
        for (Throwable attached : failure.getSuppressed()) {
            if (attached instanceof Wording) {
                return String.valueOf(attached.getMessage());
            }
        }
        return Failures.messageOf(failure);
    }

    /** Whether {@code CATCH "text"} takes this error. */
    @Support
    public static boolean matches(Throwable failure, String text) {
        return caught(failure).contains(text);
    }

    public static BasilError expectedBy(String user, String wanted, Object found) {
        return new BasilError(user + " expects " + wanted + " but found " + describe(found));
    }

    static BasilError expected(String wanted, Object found) {
        return new BasilError("Expected " + wanted + " but found " + describe(found));
    }

    static BasilError notAnArray(Object found) {
        String advice = found instanceof FunctionValue ? "call it with CALL" : "make one with DIM";
        return worded(
                "Expected an array or a map but found " + describe(found) + "; " + advice,
                "Expr/RT: Variable is NOT an array (Use DIM)");
    }

    public static BasilError outOfRange(long index, int first, int length) {
        String range = length == 0 ? "there are no elements" : first + " to " + (first + length - 1);
        return new BasilError("Index " + index + " is out of range (" + range + ")");
    }

    static String describe(Object value) {
        if (value instanceof String text) {
            return "the text " + Values.quote(text);
        } else if (value instanceof Number) {
            return "the number " + Notation.of(value);
        } else if (value instanceof Aggregate) {
            return value instanceof Matrix ? "an array" : "a map";
        }
        return value instanceof Nil ? "NIL" : "a routine";
    }
}
