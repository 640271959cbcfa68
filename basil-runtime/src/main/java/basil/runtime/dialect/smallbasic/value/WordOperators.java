package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.lib.numbers.Rounding;
import basil.runtime.lib.numbers.Signs;

/** What {@link Operators}, {@link Ordering} and a few built-ins do with numbers, for {@link Words}. */
public final class WordOperators {
    private WordOperators() {}

    @Support
    public static double addWhole(Context context, double left, long right) {
        return Double.isNaN(left) ? addOthers(context, left, Words.of(context, right)) : left + (double) right;
    }

    @Support
    public static double add(Context context, double left, double right) {
        double result = left + right;
        return Double.isNaN(result) ? addOthers(context, left, right) : result;
    }

    private static double addOthers(Context context, double left, double right) {
        long a = Words.bits(left);
        long b = Words.bits(right);
        if (Words.isSmall(a) && Words.isSmall(b)) {
            return Words.of(context, Words.payload(a) + Words.payload(b));
        }
        return Words.isInteger(left) && Words.isInteger(right)
                ? Words.of(context, Math.addExact(Words.integer(context, left), Words.integer(context, right)))
                : Words.real(context, left) + Words.real(context, right);
    }

    @Support
    public static double subtract(Context context, double left, double right) {
        double result = left - right;
        return Double.isNaN(result) ? subtractOthers(context, left, right) : result;
    }

    private static double subtractOthers(Context context, double left, double right) {
        long a = Words.bits(left);
        long b = Words.bits(right);
        if (Words.isSmall(a) && Words.isSmall(b)) {
            return Words.of(context, Words.payload(a) - Words.payload(b));
        }
        return Words.isInteger(left) && Words.isInteger(right)
                ? Words.of(context, Math.subtractExact(Words.integer(context, left), Words.integer(context, right)))
                : Words.real(context, left) - Words.real(context, right);
    }

    @Support
    public static double negate(Context context, double word) {
        return Words.isInteger(word) ? Words.of(context, Math.negateExact(Words.integer(context, word))) : -word;
    }

    @Support
    public static double absolute(Context context, double word) {
        return Words.isInteger(word) ? Words.of(context, Signs.abs(Words.integer(context, word))) : Signs.abs(word);
    }

    @Support
    public static double truncate(double word) {
        return Words.isInteger(word) ? word : Rounding.truncate(word);
    }

    @Support
    public static double max(Context context, double left, double right) {
        return less(context, left, right) ? right : left;
    }

    @Support
    public static double min(Context context, double left, double right) {
        return greater(context, left, right) ? right : left;
    }

    @Support
    public static boolean equal(Context context, double left, double right) {
        double gap = left - right;
        return Double.isNaN(gap) ? order(context, left, right) == 0 : Math.abs(gap) < Ordering.TOLERANCE;
    }

    @Support
    public static boolean less(Context context, double left, double right) {
        double gap = left - right;
        return Double.isNaN(gap) ? order(context, left, right) < 0 : gap <= -Ordering.TOLERANCE;
    }

    @Support
    public static boolean greater(Context context, double left, double right) {
        double gap = left - right;
        return Double.isNaN(gap) ? order(context, left, right) > 0 : gap >= Ordering.TOLERANCE;
    }

    @Support
    public static boolean atMost(Context context, double left, double right) {
        double gap = left - right;
        return Double.isNaN(gap) ? order(context, left, right) <= 0 : gap < Ordering.TOLERANCE;
    }

    @Support
    public static boolean atLeast(Context context, double left, double right) {
        double gap = left - right;
        return Double.isNaN(gap) ? order(context, left, right) >= 0 : gap > -Ordering.TOLERANCE;
    }

    private static double order(Context context, double left, double right) {
        if (Words.isSmall(Words.bits(left)) && Words.isSmall(Words.bits(right))) {
            return (double) (Words.bits(left) - Words.bits(right));
        } else if (Words.isInteger(left) && Words.isInteger(right)) {
            return Long.compare(Words.integer(context, left), Words.integer(context, right));
        }
        double a = Words.real(context, left);
        double b = Words.real(context, right);
        return Ordering.equalReals(a, b) ? 0 : a - b;
    }
}
