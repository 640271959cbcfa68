package basil.runtime.lib.text;

import basil.runtime.value.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Lays out the digits of a number. Which decimal stands for a Float is for each dialect to say. */
public final class Decimals {
    private Decimals() {}

    /** Basil's choice: the shortest text, as in {@code ROUND}. */
    static BigDecimal shortest(Number finite) {
        return finite instanceof Long whole ? BigDecimal.valueOf(whole) : new BigDecimal(Text.of(finite));
    }

    /** The power of ten of the first digit. */
    public static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }

    /** Rounds, or adds zeros, so that {@link #scientific} shows exactly so many decimals. */
    public static BigDecimal withMantissa(BigDecimal number, int decimals, RoundingMode mode) {
        BigDecimal rounded = number.round(new MathContext(decimals + 1, mode));
        return rounded.setScale(decimals - exponent(rounded), RoundingMode.UNNECESSARY);
    }

    /** Every digit that the number has, one of them before the point. */
    public static String scientific(BigDecimal number, char letter, int exponentDigits) {
        int exponent = exponent(number);
        return number.scaleByPowerOfTen(-exponent).toPlainString() + power(letter, exponent, exponentDigits);
    }

    /** Such as {@code E+05}. */
    public static String power(char letter, int exponent, int digits) {
        return letter + (exponent < 0 ? "-" : "+") + zeroPadded(Integer.toString(Math.abs(exponent)), digits);
    }

    public static String zeroPadded(String digits, int length) {
        return digits.length() >= length ? digits : "0".repeat(length - digits.length()) + digits;
    }
}
