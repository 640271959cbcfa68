package basil.frontend.optimize.range;

/**
 * The ranges of the operations on the bits of Ints. An operand's bounds enclose its values even where they are rounded, and
 * every rule here only widens with them. Multiplying or dividing a bound by a power of two is exact.
 */
final class BitRanges {
    private static final int LAST_BIT = Long.SIZE - 1;
    private static final double SIGN = 0x1p63;

    private BitRanges() {}

    /** The result has no bit that an operand lacks, so it lies between 0 and any operand that is not negative. */
    static Range and(Range a, Range b) {
        if (a.low() < 0 && b.low() < 0) {
            return withinBitsOf(a.join(b));
        }
        return Range.whole(0, Math.min(a.low() < 0 ? SIGN : a.high(), b.low() < 0 ? SIGN : b.high()));
    }

    /** Above the highest bit in which an operand differs from its sign, so does no result of AND, OR or XOR. */
    static Range withinBitsOf(Range operands) {
        double limit = 1;
        while (limit < SIGN && (limit <= operands.high() || -limit > operands.low())) {
            limit *= 2;
        }
        return Range.whole(operands.low() < 0 ? -limit : 0, limit - 1);
    }

    /** A shift that loses no bit multiplies. */
    static Range shiftLeft(Range bits, Range count) {
        Range product = bits.multiply(Range.whole(powerOfTwo(count.low()), powerOfTwo(count.high())));
        if (product.magnitude() >= SIGN) {
            return Range.INT;
        }
        return count.high() > LAST_BIT ? product.join(Range.of(0)) : product;
    }

    /** A shift divides, and takes a negative number for one of up to 2^64. */
    static Range shiftRight(Range bits, Range count) {
        double least = powerOfTwo(count.low());
        if (bits.low() < 0) {
            return least == 1 ? Range.INT : Range.whole(0, 2 * SIGN / least - 1);
        }
        return Range.whole(Math.floor(bits.low() / powerOfTwo(count.high())), Math.floor(bits.high() / least));
    }

    /** A negative count raises, and so gives no result. */
    private static double powerOfTwo(double count) {
        return Math.scalb(1.0, (int) Math.max(0, Math.min(count, LAST_BIT)));
    }
}
