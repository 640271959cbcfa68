package basil.runtime.lib.text;

import basil.runtime.value.Text;
import java.math.BigDecimal;

/** The digits of a number, for both kinds of pattern. They start from its shortest text, as {@code ROUND} does. */
final class Decimals {
    private Decimals() {}

    static boolean isFinite(Number number) {
        return Double.isFinite(number.doubleValue());
    }

    static BigDecimal of(Number finite) {
        return new BigDecimal(Text.of(finite));
    }

    /** Puts commas into the digits before the point. */
    static String grouped(String digits) {
        StringBuilder text = new StringBuilder(digits);
        int point = digits.indexOf('.');
        for (int i = (point < 0 ? digits.length() : point) - 3; i > 0; i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }
}
