package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.dialect.numbered.Faults;
import basil.runtime.dialect.numbered.Numerals;
import basil.runtime.host.Context;
import basil.runtime.lib.numbers.RandomNumbers;

/** Numeric functions. */
@Pure
public final class TeleNumbers {
    private TeleNumbers() {}

    /**
     * The nearest whole number. A half goes towards zero.
     *
     * <pre>{@code
     * 10 PRINT NINT(2.5) NINT(2.6)
     * --- out
     *  2  3
     * }</pre>
     */
    @Builtin(value = "NINT", dialects = "tele")
    public static double nearest(double number) {
        return Math.copySign(Math.ceil(Math.abs(number) - 0.5), number);
    }

    /**
     * The logarithm to base 10.
     *
     * <pre>{@code
     * 10 PRINT LOG10(1000)
     * --- out
     *  3
     * }</pre>
     */
    @Builtin(value = "LOG10", dialects = "tele")
    public static double logarithm(double number) {
        if (number <= 0) {
            throw Faults.illegal("LOG10 needs more than 0, not " + Numerals.bare(number));
        }
        return Math.log10(number);
    }

    /**
     * Degrees as radians.
     *
     * <pre>{@code
     * 10 PRINT D2R(180)
     * --- out
     *  3.142
     * }</pre>
     */
    @Builtin(value = "D2R", dialects = "tele")
    public static double radians(double degrees) {
        return Math.toRadians(degrees);
    }

    /**
     * Radians as degrees.
     *
     * <pre>{@code
     * 10 PRINT R2D(1)
     * --- out
     *  57.296
     * }</pre>
     */
    @Builtin(value = "R2D", dialects = "tele")
    public static double degrees(double radians) {
        return Math.toDegrees(radians);
    }

    /**
     * A random number from 0 up to {@code limit}. With 0 or no limit it is below 1; a negative one seeds the sequence
     * first.
     *
     * <pre>{@code
     * 10 IF RND(-7) = RND(-7) AND RND(6) < 6 THEN PRINT "FAIR"
     * --- out
     * FAIR
     * }</pre>
     */
    @Builtin(value = "RND", dialects = "tele")
    public static double random(Context context, double limit) {
        return limit > 0 ? RandomNumbers.next(context) * limit : RandomNumbers.next(context, limit < 0 ? limit : 1);
    }

    @Builtin(value = "RND", dialects = "tele")
    public static double random(Context context) {
        return RandomNumbers.next(context);
    }
}
