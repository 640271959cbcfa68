package basil.frontend.optimize.range;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.runtime.value.Arithmetic;
import basil.runtime.value.BasilArray;

/**
 * The values that a number can have. A range may hold more than can occur, which only costs speed, but never less.
 *
 * <p>A Float's bounds are computed in the same double arithmetic as its values. Rounding never swaps the order of two
 * results, so the rounded bounds enclose the rounded values, and need no margin. An Int's bounds are doubles too, so
 * past 2^53 {@link #asInt} moves them outwards. The sign of a zero is not tracked, so an operator or built-in that
 * could show it must ignore it, as division does.
 *
 * @param isWhole whether every finite value is a whole number
 */
public record Range(double low, double high, boolean isWhole, boolean mayBeNaN) {
    /** Up to here a double holds every whole number. A computed bound of exactly 2^53 may be a rounded 2^53 + 1. */
    public static final double EXACT = 0x1p53;

    /** Up to here a long holds a whole number, its negation, and any exact result that rounds to it. */
    public static final double ROOMY = 0x1p62;

    static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, true, false);
    static final Range FLOAT = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, true);
    static final Range INT = whole(-0x1p63, 0x1p63);
    static final Range SMALL = whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
    static final Range TRUTH = whole(0, 1);

    /**
     * Where a bound that keeps moving is tried next. Any stops are sound, since the analysis goes on until the bound
     * holds; these are the ones that decide something. The product of two numbers up to 2^15 fits an int, and the sum
     * of two up to 2^30 nearly does. The next lies just above any valid index, with room for a step. Adding a little to
     * 2^53 or 2^62 rounds back to it, so a Float counter with no limit settles there.
     */
    private static final double[] STOPS = {
        0, 1, 0x1p15, 0x1p30, BasilArray.MAX_SIZE + 0x1p20, Integer.MAX_VALUE, EXACT, ROOMY
    };

    static Range whole(double low, double high) {
        return new Range(low, high, true, false);
    }

    public static Range of(Type type) {
        return type == Basic.BOOL ? TRUTH : type == Basic.SMALL ? SMALL : type == Basic.INT ? INT : FLOAT;
    }

    public static Range of(Expr.Constant constant) {
        if (constant.value() instanceof Number number) {
            Range range = of(number.doubleValue());
            return constant.type() == Basic.INT ? range.asInt() : range;
        }
        return of(constant.type());
    }

    public static Range of(double value) {
        return Double.isNaN(value) ? FLOAT : new Range(value, value, value == Math.rint(value), false);
    }

    public boolean isEmpty() {
        return low > high && !mayBeNaN;
    }

    /** Whether there is just one value, which {@link #low} gives exactly. */
    public boolean isSingle() {
        return low == high && !mayBeNaN;
    }

    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    public boolean isWholeUpTo(double limit) {
        return isWhole && !mayBeNaN && magnitude() <= limit;
    }

    public boolean isSmall() {
        return isWholeUpTo(Integer.MAX_VALUE);
    }

    public boolean mayBeZero() {
        return low <= 0 && high >= 0;
    }

    boolean contains(Range other) {
        return low <= other.low && high >= other.high && (other.isWhole || !isWhole) && (mayBeNaN || !other.mayBeNaN);
    }

    public Range join(Range other) {
        return other.isEmpty() || contains(other)
                ? this
                : isEmpty()
                        ? other
                        : new Range(
                                Math.min(low, other.low),
                                Math.max(high, other.high),
                                isWhole && other.isWhole,
                                mayBeNaN || other.mayBeNaN);
    }

    /** A join that moves each bound that grows to the next stop, so that a loop's analysis ends. */
    Range widen(Range other) {
        if (low > high || contains(other)) {
            return join(other);
        }
        Range joined = join(other);
        return new Range(
                joined.low < low ? -stopAbove(-joined.low) : low,
                joined.high > high ? stopAbove(joined.high) : high,
                joined.isWhole,
                joined.mayBeNaN);
    }

    /** The numbers between two bounds, which leaves out NaN. */
    Range within(double from, double to) {
        double least = Math.max(low, isWhole ? Math.ceil(from) : from);
        double most = Math.min(high, isWhole ? Math.floor(to) : to);
        return least <= most ? new Range(least, most, isWhole, false) : EMPTY;
    }

    /** The whole numbers among these. */
    Range wholesOnly() {
        return isWhole ? this : whole(low, high).within(Math.ceil(low), Math.floor(high));
    }

    /**
     * The range of an Int whose bounds were computed as doubles. Below 2^53 that is exact. Beyond, one operation rounds
     * by at most half a unit in the last place, which a margin of four covers. An overflow raises, so the bounds stop
     * at 2^63, and a bound of 2^63 means that one is possible. The other bound stops at 2^62, so that an operation that
     * always overflows is taken neither for a constant nor for code that cannot run.
     */
    Range asInt() {
        if (isEmpty()) {
            return this;
        }
        double least = Math.abs(low) >= EXACT ? low - 4 * Math.ulp(low) : low;
        double most = Math.abs(high) >= EXACT ? high + 4 * Math.ulp(high) : high;
        return whole(
                least >= -0x1p63 ? Math.min(least, ROOMY) : -0x1p63, most <= 0x1p63 ? Math.max(most, -ROOMY) : 0x1p63);
    }

    Range negate() {
        return new Range(-high, -low, isWhole, mayBeNaN);
    }

    Range add(Range other) {
        boolean cancels = (high == Double.POSITIVE_INFINITY && other.low == Double.NEGATIVE_INFINITY)
                || (low == Double.NEGATIVE_INFINITY && other.high == Double.POSITIVE_INFINITY);
        return spanning(
                other,
                low + other.low,
                high + other.high,
                low + other.low,
                high + other.high,
                isWhole && other.isWhole,
                cancels);
    }

    Range multiply(Range other) {
        boolean undefined = (mayBeZero() && other.mayBeInfinite()) || (mayBeInfinite() && other.mayBeZero());
        return spanning(
                other,
                low * other.low,
                low * other.high,
                high * other.low,
                high * other.high,
                isWhole && other.isWhole,
                undefined);
    }

    public Range divide(Range other) {
        return other.mayBeZero()
                ? FLOAT
                : spanning(
                        other,
                        low / other.low,
                        low / other.high,
                        high / other.low,
                        high / other.high,
                        false,
                        mayBeInfinite() && other.mayBeInfinite());
    }

    /** The result has the sign of this, and is smaller than the divisor. */
    Range remainder(Range divisor) {
        boolean whole = isWhole && divisor.isWhole;
        double most = whole && divisor.magnitude() < EXACT ? Math.max(0, divisor.magnitude() - 1) : divisor.magnitude();
        boolean nan = mayBeNaN || divisor.mayBeNaN || mayBeInfinite() || divisor.mayBeZero();
        return new Range(Math.min(0, Math.max(low, -most)), Math.max(0, Math.min(high, most)), whole, nan);
    }

    Range floor() {
        return new Range(Math.floor(low), Math.floor(high), true, mayBeNaN);
    }

    public Range truncate() {
        return new Range(Arithmetic.truncate(low), Arithmetic.truncate(high), true, mayBeNaN);
    }

    Range round() {
        return new Range(Math.floor(low), Math.ceil(high), true, mayBeNaN);
    }

    Range absolute() {
        return new Range(mayBeZero() ? 0 : Math.min(Math.abs(low), Math.abs(high)), magnitude(), isWhole, mayBeNaN);
    }

    Range minimum(Range other) {
        return new Range(
                Math.min(low, other.low),
                Math.min(high, other.high),
                isWhole && other.isWhole,
                mayBeNaN || other.mayBeNaN);
    }

    Range squareRoot() {
        return new Range(Math.sqrt(Math.max(0, low)), Math.sqrt(Math.max(0, high)), false, mayBeNaN || low < 0);
    }

    private boolean mayBeInfinite() {
        return magnitude() == Double.POSITIVE_INFINITY;
    }

    private Range spanning(Range other, double a, double b, double c, double d, boolean whole, boolean nan) {
        double least = Math.min(Math.min(a, b), Math.min(c, d));
        double most = Math.max(Math.max(a, b), Math.max(c, d));
        return Double.isNaN(least)
                ? new Range(FLOAT.low, FLOAT.high, whole, true)
                : new Range(least, most, whole, nan || mayBeNaN || other.mayBeNaN);
    }

    private static double stopAbove(double bound) {
        for (double stop : STOPS) {
            if (bound <= stop) {
                return stop;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
