package basil.runtime.value;

import basil.runtime.catalogue.Support;

/** What optimised code needs to keep whole Floats in integer registers. */
public final class WholeNumbers {
    private static final long EXACT = 1L << 53;

    private WholeNumbers() {}

    /** The result that Float arithmetic would have given: past 2^53 it rounds. */
    @Support
    public static long rounded(long exact) {
        return (exact + EXACT) >>> 54 == 0 ? exact : (long) (double) exact;
    }

    @Support
    public static long floorDivide(long dividend, long divisor) {
        return Math.floorDiv(dividend, divisor);
    }

    /** For any {@code int} short of the extremes, {@code i < limit} is {@code i < limitBelow(limit)}. */
    @Support
    public static int limitBelow(double limit) {
        return Double.isNaN(limit) ? Integer.MIN_VALUE : (int) Math.ceil(limit);
    }

    /** The same for {@code <=}. */
    @Support
    public static int limitAtMost(double limit) {
        return Double.isNaN(limit) ? Integer.MIN_VALUE : (int) Math.floor(limit);
    }

    /** The same for {@code >=}. */
    @Support
    public static int limitAtLeast(double limit) {
        return Double.isNaN(limit) ? Integer.MAX_VALUE : (int) Math.ceil(limit);
    }

    /** The selector of a switch. Any number that is not an {@code int} gives one that is no case's key. */
    @Support
    public static int toKey(double value) {
        int key = (int) value;
        return key == value ? key : Conversions.FAR_INDEX;
    }

    @Support
    public static int absolute(int number) {
        return Math.abs(number);
    }

    @Support
    public static long absolute(long number) {
        return Math.abs(number);
    }

    @Support
    public static int minimum(int a, int b) {
        return Math.min(a, b);
    }

    @Support
    public static long minimum(long a, long b) {
        return Math.min(a, b);
    }

    @Support
    public static int maximum(int a, int b) {
        return Math.max(a, b);
    }

    @Support
    public static long maximum(long a, long b) {
        return Math.max(a, b);
    }
}
