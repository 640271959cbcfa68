package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;

/** The bitwise operators, on 64-bit integers. */
public final class Bits {
    private Bits() {}

    @Support
    public static long not(long value) {
        return ~value;
    }

    @Support
    public static long band(long left, long right) {
        return left & right;
    }

    @Support
    public static long bor(long left, long right) {
        return left | right;
    }

    @Support
    public static long xor(long left, long right) {
        return left ^ right;
    }

    @Support
    public static long nand(long left, long right) {
        return ~(left & right);
    }

    @Support
    public static long nor(long left, long right) {
        return ~(left | right);
    }

    @Support
    public static long xnor(long left, long right) {
        return ~(left ^ right);
    }

    @Support
    public static long eqv(long left, long right) {
        return xnor(left, right) & used(left | right);
    }

    @Support
    public static long imp(long left, long right) {
        return (~left | right) & used(left | right);
    }

    @Support
    public static long lshift(long value, long count) {
        return count < 0 || count >= Long.SIZE ? 0 : value << count;
    }

    @Support
    public static long rshift(long value, long count) {
        return value >> (count < 0 || count >= Long.SIZE ? Long.SIZE - 1 : count);
    }

    /** {@code EQV} and {@code IMP} work only up to the highest bit that either side has set. */
    private static long used(long bits) {
        return -1L >>> Long.numberOfLeadingZeros(bits | 1);
    }
}
