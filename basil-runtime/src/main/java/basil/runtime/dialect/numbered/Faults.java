package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.TerminalModes;
import basil.runtime.value.BasilError;
import org.jspecify.annotations.Nullable;

/** The errors of line-numbered programs, with the numbers that {@code ERR} gives for them. */
public final class Faults {
    public static final int SYNTAX = 2;
    public static final int OUT_OF_DATA = 4;
    public static final int BAD_FILE_NUMBER = 52;
    public static final int FILE_NOT_FOUND = 53;
    public static final int BAD_FILE_MODE = 54;
    public static final int FILE_ALREADY_OPEN = 55;
    public static final int FILE_EXISTS = 58;
    public static final int INPUT_PAST_END = 62;
    public static final int FILE_ACCESS = 75;

    private Faults() {}

    /** What {@code ERROR} raises, and the statements that fail with nothing to add to their number. */
    @Support
    public static BasilError numbered(long code) {
        if (code < 1 || code > 255) {
            return illegal("ERROR takes 1 to 255, not " + code);
        }
        String message = switch ((int) code) {
            case 1 -> "NEXT without FOR";
            case SYNTAX -> "Syntax error";
            case 3 -> "RETURN without GOSUB";
            case OUT_OF_DATA -> "Out of DATA";
            case BasilError.GENERAL -> "Illegal function call";
            case BasilError.OVERFLOW -> "Overflow";
            case 7 -> "Out of memory";
            case 8 -> "Undefined line number";
            case BasilError.SUBSCRIPT -> "Subscript out of range";
            case BasilError.DIVISION -> "Division by zero";
            case 13 -> "Type mismatch";
            case 19 -> "No RESUME";
            case 20 -> "RESUME without error";
            case BAD_FILE_NUMBER -> "Bad file number";
            case FILE_NOT_FOUND -> "File not found";
            case BAD_FILE_MODE -> "Bad file mode";
            case FILE_ALREADY_OPEN -> "File already open";
            case FILE_EXISTS -> "File already exists";
            case INPUT_PAST_END -> "Input past end";
            case FILE_ACCESS -> "Path/file access error";
            default -> "Error " + code;
        };
        return new BasilError(message, (int) code);
    }

    public static BasilError of(int code, String detail) {
        return new BasilError(numbered(code).getMessage() + ": " + detail, code);
    }

    public static BasilError illegal(String detail) {
        return of(BasilError.GENERAL, detail);
    }

    public static long requireAtLeast(String builtin, long value, long least) {
        if (value < least) {
            throw illegal(builtin + " needs " + least + " or more, not " + value);
        }
        return value;
    }

    public static long requireAtMost(String builtin, long value, long most) {
        if (value > most) {
            throw illegal(builtin + " needs " + most + " or less, not " + value);
        }
        return value;
    }

    /** The value of {@code ERR}. */
    @Support
    public static long codeOf(@Nullable Throwable failure) {
        if (failure instanceof BasilError error) {
            return error.code();
        }
        return failure instanceof ArithmeticException ? BasilError.OVERFLOW : 7;
    }

    @Support
    public static double divisor(double value) {
        if (value == 0) {
            throw numbered(BasilError.DIVISION);
        }
        return value;
    }

    /** The branch that {@code ON} takes, from 1. */
    @Support
    public static long branch(long number) {
        return requireAtLeast("ON", number, 0);
    }

    @Support
    public static ExitSignal stop(Context context, String place) {
        TerminalModes.restore(context);
        if (!context.console().isAtLineStart()) {
            context.console().newline();
        }
        context.console().printError("Break" + place + "\n");
        return ExitSignal.stopped();
    }
}
