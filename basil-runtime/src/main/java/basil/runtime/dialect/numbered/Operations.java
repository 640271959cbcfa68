package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import basil.runtime.host.CodePoints;
import basil.runtime.host.Context;
import basil.runtime.lib.numbers.Rounding;
import basil.runtime.value.Arithmetic;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;

/** The operators that Basil does not have. */
public final class Operations {
    private Operations() {}

    /** This and the next join two conditions that have both been evaluated. */
    @Support
    @SuppressWarnings("ShortCircuitBoolean") // One branch is predicted better than two.
    public static boolean both(boolean left, boolean right) {
        return left & right;
    }

    @Support
    @SuppressWarnings("ShortCircuitBoolean")
    public static boolean either(boolean left, boolean right) {
        return left | right;
    }

    /** What a number becomes where an integer is due. A half goes away from zero. */
    @Support
    @Means(Meaning.ROUND)
    public static long nearest(long number) {
        return number;
    }

    @Support
    @Means(Meaning.ROUND)
    public static double nearest(double number) {
        return Rounding.round(number);
    }

    /** For a number in {@code WRITE}. */
    @Support
    public static String withoutBlanks(String printed) {
        return printed.strip();
    }

    @Support
    public static double power(double base, double exponent) {
        double result = exponent == 2 ? base * base : Arithmetic.power(base, exponent);
        if (Double.isFinite(result)) {
            return result;
        }
        throw Double.isNaN(result)
                ? Faults.illegal("a negative number has no fractional power")
                : Faults.numbered(base == 0 ? BasilError.DIVISION : BasilError.OVERFLOW);
    }

    /** The statement {@code MID$(text, start, most) = part}, which never changes the length. */
    @Support
    public static String overwrite(Context context, String text, long start, long most, String part) {
        CodePoints codePoints = context.codePoints();
        int length = codePoints.count(text);
        int from = (int) Faults.requireAtMost("MID$", Faults.requireAtLeast("MID$", start, 1), length) - 1;
        int partLength = codePoints.count(part);
        int count = (int) Math.min(Faults.requireAtLeast("MID$", most, 0), Math.min(partLength, length - from));
        return codePoints.slice(text, length, 0, from)
                + codePoints.slice(part, partLength, 0, count)
                + codePoints.slice(text, length, from + count, length);
    }

    /** Under {@code OPTION BASE 1} an array is stored from 0 all the same, and its errors count from 1. */
    @Support
    public static void countFromOne(@Borrowed Object array) {
        ((BasilArray) array).countFromOne();
    }
}
