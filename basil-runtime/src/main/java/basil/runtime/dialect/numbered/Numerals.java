package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Support;
import basil.runtime.lib.text.Decimals;
import basil.runtime.value.BasilError;
import basil.runtime.value.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as each dialect prints them. */
public final class Numerals {
    public static final int SINGLE_DIGITS = 7;
    public static final int DOUBLE_DIGITS = 16;

    /** As many digits as never show the error of a binary fraction. */
    private static final int SAFE_DIGITS = 15;

    private Numerals() {}

    /** Microsoft's layout, here and in the next: a blank or a sign, the number, and a blank. */
    @Support
    public static String single(double value) {
        return signed(value, SINGLE_DIGITS, 'E') + " ";
    }

    @Support
    public static String precise(double value) {
        return signed(value, DOUBLE_DIGITS, 'D') + " ";
    }

    /** The same as {@code STR$} gives it. */
    @Support
    public static String preciseText(double value) {
        return signed(value, DOUBLE_DIGITS, 'D');
    }

    /** TeleBASIC's layout: a blank on each side, and three decimals for a fraction. */
    @Support
    public static String threeDecimals(double value) {
        return " " + (value == Math.rint(value) || !Double.isFinite(value) ? bare(value) : fixed(value, 3)) + " ";
    }

    /** Nothing but the sign and the digits that matter. */
    @Support
    public static String bare(double value) {
        if (value == Math.rint(value) && Math.abs(value) <= 0x1p53) {
            return Long.toString((long) value);
        }
        BigDecimal rounded = rounded(value, SAFE_DIGITS);
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent < -5 || exponent >= SAFE_DIGITS
                ? Decimals.scientific(rounded, 'e', 2)
                : rounded.toPlainString();
    }

    /** With so many decimals, rounded as the exact value lies. */
    public static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** The number is written out if that takes no more than {@code digits} places. */
    public static String signed(double value, int digits, char exponentLetter) {
        String sign = value < 0 ? "-" : " ";
        double magnitude = Math.abs(value);
        if (magnitude == Math.rint(magnitude) && magnitude < (digits == SINGLE_DIGITS ? 1e7 : 1e15)) {
            return sign + (long) magnitude;
        }
        BigDecimal rounded = rounded(magnitude, digits);
        if (rounded.scale() > digits || rounded.precision() - rounded.scale() > digits) {
            return sign + Decimals.scientific(rounded, exponentLetter, 2);
        }
        String plain = rounded.toPlainString();
        return sign + (plain.startsWith("0.") ? plain.substring(1) : plain);
    }

    /** Raises for what arithmetic has left too large to be a number. */
    public static BigDecimal rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            throw Faults.numbered(BasilError.OVERFLOW);
        }
        return new BigDecimal(Text.of(value)).round(new MathContext(digits)).stripTrailingZeros();
    }
}
