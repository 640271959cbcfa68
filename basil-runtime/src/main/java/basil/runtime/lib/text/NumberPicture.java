package basil.runtime.lib.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The digit places of a picture such as {@code #,##0.0#}. Signs, fill and overflow are the dialect's affair. */
public record NumberPicture(int leastDigits, int leastDecimals, int decimals, boolean isGrouped) {
    /** A {@code 0} always shows a digit, a {@code #} does if it is needed, and a comma asks for groups of three. */
    public static NumberPicture of(String places) {
        int point = places.indexOf('.');
        String whole = (point < 0 ? places : places.substring(0, point)).replace(",", "");
        String fraction = point < 0 ? "" : places.substring(point + 1);
        int leastDigits = whole.contains("0") ? whole.length() - whole.indexOf('0') : 0;
        return new NumberPicture(leastDigits, fraction.lastIndexOf('0') + 1, fraction.length(), places.contains(","));
    }

    /** What a {@code +} or a {@code -} in a picture shows. Any other character is no place for the sign. */
    public static String sign(char place, boolean isNegative) {
        return place != '+' && place != '-' ? "" : isNegative ? "-" : place == '+' ? "+" : " ";
    }

    public BigDecimal round(BigDecimal number) {
        return number.setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Rounded and without a sign. There is a point only if decimals follow. */
    public String digits(BigDecimal number) {
        String plain = round(number).abs().toPlainString();
        if (leastDigits == 1 && leastDecimals == decimals && !isGrouped) {
            return plain;
        }
        StringBuilder text = new StringBuilder(plain);
        int point = text.length() - (decimals > 0 ? decimals + 1 : 0);
        int shown = decimals;
        while (shown > leastDecimals && text.charAt(point + shown) == '0') {
            shown--;
        }
        text.setLength(shown > 0 ? point + 1 + shown : point);
        if (point < leastDigits) {
            text.insert(0, "0".repeat(leastDigits - point));
        }
        for (int comma = Math.max(point, leastDigits) - 3; isGrouped && comma > 0; comma -= 3) {
            text.insert(comma, ',');
        }
        return text.substring(leastDigits == 0 && shown > 0 && text.charAt(0) == '0' ? 1 : 0);
    }
}
