package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic operators that take more than one JVM instruction, and all of them for operands of type Any. Int
 * overflow surfaces as the {@link ArithmeticException} of {@code Math.addExact} and its kin.
 */
public final class Arithmetic {
    private Arithmetic() {}

    /** Inference follows the items of two lists into the one that joins them. */
    @Support
    public static Object add(@Borrowed @Nullable Object left, @Borrowed @Nullable Object right) {
        if (left instanceof String || right instanceof String) {
            return Text.of(left).concat(Text.of(right));
        } else if (areInts(left, right)) {
            return Math.addExact(Conversions.toInt(left), Conversions.toInt(right));
        } else if (!Values.isNumeric(left) && Sequences.isSequence(left) && Sequences.isSequence(right)) {
            return Sequences.join(left, right);
        }
        return Conversions.toFloat(left) + Conversions.toFloat(right);
    }

    /** The same for what a place holds, which may be a {@link Rope}. */
    @Support
    public static Object addToHeld(@Nullable Object held, @Nullable Object right) {
        return held instanceof Rope || held instanceof String ? Rope.append(held, Text.of(right)) : add(held, right);
    }

    @Support
    public static Object subtract(@Borrowed @Nullable Object left, @Borrowed @Nullable Object right) {
        if (areInts(left, right)) {
            return Math.subtractExact(Conversions.toInt(left), Conversions.toInt(right));
        }
        return Conversions.toFloat(left) - Conversions.toFloat(right);
    }

    @Support
    public static Object multiply(@Borrowed @Nullable Object left, @Borrowed @Nullable Object right) {
        if (areInts(left, right)) {
            return Math.multiplyExact(Conversions.toInt(left), Conversions.toInt(right));
        }
        return Conversions.toFloat(left) * Conversions.toFloat(right);
    }

    /** Zero has no sign in Basil: adding 0.0 turns a negative zero into a positive one. */
    @Support
    @Means(Meaning.DIVIDE)
    public static double divide(double left, double right) {
        return left / (right + 0.0);
    }

    @Support
    public static Object divide(@Borrowed @Nullable Object left, @Borrowed @Nullable Object right) {
        return divide(Conversions.toFloat(left), Conversions.toFloat(right));
    }

    @Support
    @Means(Meaning.QUOTIENT)
    public static long quotient(long left, long right) {
        return right == -1 ? Math.negateExact(left) : left / nonZero(right);
    }

    @Support
    @Means(Meaning.QUOTIENT)
    public static double quotient(double left, double right) {
        return truncate(divide(left, right));
    }

    @Support
    public static Object quotient(@Borrowed @Nullable Object left, @Borrowed @Nullable Object right) {
        if (areInts(left, right)) {
            return quotient(Conversions.toInt(left), Conversions.toInt(right));
        }
        return quotient(Conversions.toFloat(left), Conversions.toFloat(right));
    }

    @Support
    @Means(Meaning.REMAINDER)
    public static long remainder(long left, long right) {
        return left % nonZero(right);
    }

    /** Whole numbers avoid {@code drem}, which is a slow call. */
    @Support
    @Means(Meaning.REMAINDER)
    public static double remainder(double left, double right) {
        long dividend = (long) left;
        long divisor = (long) right;
        boolean whole = (double) dividend == left && (double) divisor == right;
        if (whole && divisor != 0 && dividend != Long.MAX_VALUE && divisor != Long.MAX_VALUE) {
            return (double) (dividend % divisor);
        }
        return left % right;
    }

    @Support
    public static Object remainder(@Borrowed @Nullable Object left, @Borrowed @Nullable Object right) {
        if (areInts(left, right)) {
            return remainder(Conversions.toInt(left), Conversions.toInt(right));
        }
        return remainder(Conversions.toFloat(left), Conversions.toFloat(right));
    }

    @Support
    public static double power(double base, double exponent) {
        return Math.pow(base + 0.0, exponent);
    }

    @Support
    public static Object power(@Borrowed @Nullable Object base, @Borrowed @Nullable Object exponent) {
        return power(Conversions.toFloat(base), Conversions.toFloat(exponent));
    }

    @Support
    public static Object negate(@Borrowed @Nullable Object value) {
        if (value instanceof Double number) {
            return -number;
        }
        return Math.negateExact(Conversions.toInt(value));
    }

    @Support
    @Means(Meaning.TRUNCATE)
    public static double truncate(double value) {
        return value < 0 ? Math.ceil(value) : Math.floor(value);
    }

    /** Whether both count as Ints in arithmetic and comparison. */
    static boolean areInts(@Nullable Object left, @Nullable Object right) {
        return (left instanceof Long || left instanceof Boolean) && (right instanceof Long || right instanceof Boolean);
    }

    private static long nonZero(long divisor) {
        if (divisor == 0) {
            throw new BasilError("Division by zero", BasilError.DIVISION);
        }
        return divisor;
    }
}
