package basil.runtime.dialect.smallbasic.value;

import basil.runtime.lib.text.Decimals;
import basil.runtime.lib.text.NumberText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers to and from text. */
public final class Numerals {
    private Numerals() {}

    private static final int DECIMALS = 14;
    private static final MathContext FULL = new MathContext(16, RoundingMode.HALF_UP);
    private static final MathContext SAFE = new MathContext(15, RoundingMode.HALF_UP);
    /** A number that is this short at 15 digits has only noise in its 16th. */
    private static final int SHORT = 11;

    public static String of(double value) {
        double magnitude = Math.abs(value);
        if (magnitude <= 1e14 && value == Math.rint(value)) {
            return Long.toString((long) value);
        } else if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value < 0 ? "-INF" : "INF";
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal safe = exact.round(SAFE).stripTrailingZeros();
        if (magnitude > 1e14 || magnitude < 1e-8) {
            return Decimals.scientific(safe, 'E', 1);
        }
        BigDecimal shown = safe.precision() <= SHORT ? safe : magnitude < 100 ? exact : exact.round(FULL);
        return shown.setScale(DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The number that the whole text spells, blanks around it aside; null if it is none. */
    public static @Nullable Number parse(String text) {
        String bare = text.strip();
        int start = NumberText.skipSign(bare, 0);
        int end = end(bare, start);
        return end > start && end == bare.length() ? signed(bare, start, end) : null;
    }

    /** The number at the start of a text; 0 if there is none, or if a letter follows it. */
    public static Number leading(String text) {
        String bare = text.strip();
        int start = NumberText.skipSign(bare, 0);
        int end = end(bare, start);
        boolean runsIntoWord = end < bare.length() && Character.isLetter(bare.charAt(end));
        return end > start && !runsIntoWord ? signed(bare, start, end) : (Number) 0L;
    }

    /** Where the unsigned number at {@code start} ends; {@code start} if there is none. */
    public static int end(String text, int start) {
        int radix = radixAt(text, start);
        if (radix != 10) {
            return NumberText.skipDigits(text, start + 2, radix);
        }
        int end = NumberText.skipMantissa(text, start);
        if (end > start && end < text.length() && Character.toUpperCase(text.charAt(end)) == 'E') {
            int exponent = NumberText.skipSign(text, end + 1);
            int after = NumberText.skipMantissa(text, exponent);
            return after > exponent ? after : end;
        }
        return end;
    }

    /** An integer that is too large becomes a real, and an exponent may have a fraction. */
    public static Number value(String numeral) {
        int radix = radixAt(numeral, 0);
        if (radix != 10) {
            BigInteger bits = new BigInteger(numeral.substring(2), radix);
            return bits.bitLength() <= Long.SIZE ? (Number) bits.longValue() : (Number) bits.doubleValue();
        } else if (NumberText.skipDigits(numeral, 0, 10) == numeral.length()) {
            try {
                return Long.parseLong(numeral);
            } catch (NumberFormatException tooLarge) {
                return Double.parseDouble(numeral);
            }
        }
        int e = Math.max(numeral.indexOf('e'), numeral.indexOf('E'));
        if (e > 0 && numeral.indexOf('.', e) > 0) {
            return Double.parseDouble(numeral.substring(0, e))
                    * Math.pow(10, Double.parseDouble(numeral.substring(e + 1)));
        }
        return Double.parseDouble(numeral);
    }

    private static Number signed(String text, int start, int end) {
        Number number = value(text.substring(start, end));
        return text.charAt(0) == '-' ? (Number) Operators.negate(number) : number;
    }

    private static int radixAt(String text, int start) {
        if (start + 2 >= text.length() || (text.charAt(start) != '0' && text.charAt(start) != '&')) {
            return 10;
        }
        int radix = switch (Character.toUpperCase(text.charAt(start + 1))) {
            case 'X', 'H' -> 16;
            case 'O' -> 8;
            case 'B' -> 2;
            default -> 10;
        };
        return NumberText.skipDigits(text, start + 2, radix) > start + 2 ? radix : 10;
    }
}
