package basil.runtime.dialect.smallbasic.numbers;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.smallbasic.value.Literals;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Settings;
import basil.runtime.host.Context;
import basil.runtime.value.Arithmetic;

/** Rounding and powers. */
public final class Reals {
    private Reals() {}

    /**
     * The least whole number that is not below x.
     *
     * <pre>{@code
     * print ceil(2.1); " "; ceil(-2.9)
     * --- out
     * 3 -2
     * }</pre>
     */
    @Builtin(value = "CEIL", dialects = "smallbasic")
    public static double ceiling(double x) {
        return Math.ceil(x);
    }

    /**
     * Rounds away from zero. {@code INT} rounds toward it.
     *
     * <pre>{@code
     * print fix(2.1); " "; fix(-2.1)
     * --- out
     * 3 -3
     * }</pre>
     */
    @Builtin(value = "FIX", dialects = "smallbasic")
    public static double outward(double x) {
        return x < 0 ? Math.floor(x) : Math.ceil(x);
    }

    /**
     * What stands after the decimal point, with the sign of x.
     *
     * <pre>{@code
     * print frac(-4.25)
     * --- out
     * -0.25
     * }</pre>
     */
    @Builtin(value = "FRAC", dialects = "smallbasic")
    public static double fraction(double x) {
        return x - Arithmetic.truncate(x);
    }

    /**
     * The logarithm to base 10.
     *
     * <pre>{@code
     * print log10(1000)
     * --- out
     * 3
     * }</pre>
     */
    @Builtin(value = "LOG10", dialects = "smallbasic")
    public static double log10(double x) {
        return Math.log10(x);
    }

    /**
     * A power, like {@code ^}.
     *
     * <pre>{@code
     * print pow(3, 4)
     * --- out
     * 81
     * }</pre>
     */
    @Builtin(value = "POW", dialects = "smallbasic")
    public static double power(double base, double exponent) {
        return Arithmetic.power(base, exponent);
    }

    /**
     * An array of evenly spaced numbers, both ends included.
     *
     * <pre>{@code
     * print seq(0, 1, 5)
     * --- out
     * [0,0.25,0.5,0.75,1]
     * }</pre>
     */
    @Builtin(value = "SEQ", dialects = "smallbasic")
    public static Object sequence(Context context, double from, double to, long count) {
        Matrix steps = (Matrix) Literals.dimension(
                context,
                0L,
                (long) Settings.of(context).base(),
                Settings.of(context).base() + Math.max(0, count) - 1);
        for (int i = 0; i < steps.size(); i++) {
            steps.set(i, i == 0 ? from : from + i * ((to - from) / (double) (count - 1)));
        }
        return steps;
    }
}
