package basil.runtime.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * Writes a Float with the fewest digits that read back as the same number, and no exponent. {@code Double.toString}
 * cannot serve: before JDK 19 it sometimes gives more digits than needed.
 */
final class FloatText {
    private static final double TWO_TO_53 = 0x1p53;
    private static final long HIDDEN_BIT = 1L << 52;

    /** The largest power of five that fits a long. */
    private static final int MAX_SCALE = 27;

    private FloatText() {}

    static String of(double value) {
        double magnitude = Math.abs(value);
        if (magnitude <= TWO_TO_53 && value == Math.rint(value)) {
            return Long.toString((long) value);
        } else if (Double.isNaN(value)) {
            return "NaN";
        }
        String digits = Double.isInfinite(value) ? "inf" : shortest(magnitude);
        return value < 0 ? "-".concat(digits) : digits;
    }

    /**
     * Scales the number by a power of ten to 17 or 18 digits, finds the whole numbers that round to it in exact
     * 128-bit arithmetic, and takes the one with the most trailing zeros.
     */
    private static String shortest(double value) {
        int exponent = Math.getExponent(value);
        int scale = 16 - (int) Math.floor(exponent * 0.3010299956639812);
        int shift = 52 - exponent - scale + 2;
        if (scale > MAX_SCALE || shift < 2 || shift > 63) {
            return bySearch(value);
        }
        long significand = (Double.doubleToRawLongBits(value) & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
        long fives = 1;
        for (int i = 0; i < scale; i++) {
            fives *= 5;
        }
        // Neither end of the interval is a whole number, so no tie can arise there.
        long low = productShifted(4 * significand - (significand == HIDDEN_BIT ? 1 : 2), fives, shift) + 1;
        long high = productShifted(4 * significand + 2, fives, shift);
        long twice = productShifted(4 * significand, fives, shift - 1);
        boolean twiceIsExact = Long.numberOfTrailingZeros(4 * significand) >= shift - 1;
        long unit = 1;
        while ((low + 9) / 10 <= high / 10) {
            low = (low + 9) / 10;
            high /= 10;
            unit *= 10;
            scale--;
        }
        long nearest = (twice + unit) / (2 * unit);
        if (twiceIsExact && (twice + unit) % (2 * unit) == 0) {
            nearest &= ~1L;
        }
        return withPoint(Long.toString(Math.max(low, Math.min(high, nearest))), scale);
    }

    private static long productShifted(long left, long right, int shift) {
        return (Math.multiplyHigh(left, right) << (64 - shift)) | ((left * right) >>> shift);
    }

    private static String withPoint(String digits, int decimals) {
        int whole = digits.length() - decimals;
        return whole > 0 ? new StringBuilder(digits).insert(whole, '.').toString() : "0." + "0".repeat(-whole) + digits;
    }

    /** The slow way, for any positive finite number. */
    static String bySearch(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int precision = 1; ; precision++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal rounded = exact.round(new MathContext(precision, mode));
                if (Double.parseDouble(rounded.toString()) == value) {
                    return rounded.stripTrailingZeros().toPlainString();
                }
            }
        }
    }
}
