package basil.runtime.lib.numbers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.value.Arithmetic;
import basil.runtime.value.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The three ways to a whole number. */
@Pure
public final class Rounding {
    /** The largest power of ten that a double holds exactly. */
    private static final int EXACT_DIGITS = 22;

    /** No double has a significant digit further than this from the point. */
    private static final int FARTHEST_DIGIT = 400;

    private Rounding() {}

    /**
     * Rounds down, toward minus infinity. A Float stays a Float.
     *
     * <pre>{@code
     * PRINTLN INT(2.7)
     * PRINTLN INT(-2.7)
     * --- out
     * 2
     * -3
     * }</pre>
     */
    @Builtin("INT")
    @Means(Meaning.FLOOR)
    public static long floor(long number) {
        return number;
    }

    @Builtin("INT")
    @Means(Meaning.FLOOR)
    public static double floor(double number) {
        return Math.floor(number);
    }

    @Builtin("INT")
    public static Number floor(@Borrowed @Nullable Object number) {
        if (number instanceof Double real) {
            return Math.floor(real);
        }
        return Operands.number("INT", number);
    }

    /**
     * Drops the fraction, which rounds toward zero. A Float stays a Float.
     *
     * <pre>{@code
     * PRINTLN FIX(2.7)
     * PRINTLN FIX(-2.7)
     * --- out
     * 2
     * -2
     * }</pre>
     */
    @Builtin("FIX")
    @Means(Meaning.TRUNCATE)
    public static long truncate(long number) {
        return number;
    }

    @Builtin("FIX")
    @Means(Meaning.TRUNCATE)
    public static double truncate(double number) {
        return Arithmetic.truncate(number);
    }

    @Builtin("FIX")
    public static Number truncate(@Borrowed @Nullable Object number) {
        if (number instanceof Double real) {
            return Arithmetic.truncate(real);
        }
        return Operands.number("FIX", number);
    }

    /**
     * Rounds to the nearest whole number, or to {@code digits%} decimal places; a negative count rounds to tens,
     * hundreds and so on. A half goes away from zero, judged by the digits that {@code PRINT} shows. An Int stays an
     * Int and a Float stays a Float.
     *
     * <pre>{@code
     * PRINTLN ROUND(-2.5)
     * PRINTLN ROUND(2.675, 2)
     * PRINTLN ROUND(1250, -2)
     * --- out
     * -3
     * 2.68
     * 1300
     * }</pre>
     */
    @Builtin("ROUND")
    public static long round(long number) {
        return number;
    }

    @Builtin("ROUND")
    public static double round(double number) {
        double nearest = Math.rint(number);
        return Math.abs(number - nearest) == 0.5 ? number + Math.copySign(0.5, number) : nearest;
    }

    @Builtin("ROUND")
    public static Number round(@Borrowed @Nullable Object number) {
        if (number instanceof Double real) {
            return round(real.doubleValue());
        }
        return Operands.number("ROUND", number);
    }

    @Builtin("ROUND")
    public static long round(long number, long digits) {
        return digits >= 0
                ? number
                : rounded(BigDecimal.valueOf(number), digits).longValueExact();
    }

    @Builtin("ROUND")
    public static double round(double number, long digits) {
        if (!Double.isFinite(number)) {
            return number;
        } else if (digits >= 0 && digits <= EXACT_DIGITS) {
            double scale = 1;
            for (int i = 0; i < digits; i++) {
                scale *= 10;
            }
            double scaled = number * scale;
            double nearest = Math.rint(scaled);
            // Well away from a half, the error of the product cannot change the outcome.
            if (Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499) {
                return nearest / scale;
            }
        }
        return Double.parseDouble(
                rounded(new BigDecimal(Text.of(number)), digits).toString());
    }

    @Builtin("ROUND")
    public static Number round(@Borrowed @Nullable Object number, long digits) {
        Number operand = Operands.number("ROUND", number);
        if (operand instanceof Long) {
            return round(operand.longValue(), digits);
        }
        return round(operand.doubleValue(), digits);
    }

    private static BigDecimal rounded(BigDecimal number, long digits) {
        int scale = (int) Math.max(-FARTHEST_DIGIT, Math.min(FARTHEST_DIGIT, digits));
        return number.setScale(scale, RoundingMode.HALF_UP);
    }
}
