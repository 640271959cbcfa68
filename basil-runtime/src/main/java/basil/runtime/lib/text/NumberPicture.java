package basil.runtime.lib.text;

import basil.runtime.value.BasilError;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A pattern such as {@code $#,##0.00}. */
final class NumberPicture {
    private NumberPicture() {}

    static String apply(String picture, Number number) {
        int start = 0;
        while (start < picture.length() && !startsDigits(picture, start)) {
            start++;
        }
        if (start == picture.length()) {
            throw new BasilError("FORMAT$ needs a 0 or a # in the picture " + Values.quote(picture));
        }
        int end = start;
        while (end < picture.length() && startsDigits(picture, end)) {
            end++;
        }
        String prefix = picture.substring(0, start);
        String suffix = picture.substring(end);
        if (!Decimals.isFinite(number)) {
            return prefix + Text.of(number) + suffix;
        }
        String places = picture.substring(start, end);
        int point = places.indexOf('.');
        String whole = point < 0 ? places : places.substring(0, point);
        String fraction = point < 0 ? "" : places.substring(point + 1);
        if (fraction.contains(".") || fraction.contains(",")) {
            throw new BasilError("FORMAT$ allows only 0 and # after the point in " + Values.quote(picture));
        }
        BigDecimal value = Decimals.of(number)
                .movePointRight(picture.contains("%") ? 2 : 0)
                .setScale(fraction.length(), RoundingMode.HALF_UP);
        return (value.signum() < 0 ? "-" : "") + prefix + digits(value.abs(), whole, fraction) + suffix;
    }

    /** A point or a comma belongs to the number only if a digit place follows. */
    private static boolean startsDigits(String picture, int offset) {
        char c = picture.charAt(offset);
        boolean isMark = (c == '.' || c == ',') && offset + 1 < picture.length();
        char place = isMark ? picture.charAt(offset + 1) : c;
        return place == '0' || place == '#';
    }

    private static String digits(BigDecimal magnitude, String whole, String fraction) {
        int decimals = Math.max(magnitude.stripTrailingZeros().scale(), fraction.lastIndexOf('0') + 1);
        String digits = magnitude.setScale(decimals, RoundingMode.UNNECESSARY).toPlainString();
        String places = whole.replace(",", "");
        int wanted = places.contains("0") ? places.length() - places.indexOf('0') : 0;
        int present = decimals == 0 ? digits.length() : digits.length() - decimals - 1;
        if (wanted == 0 && digits.startsWith("0.")) {
            return digits.substring(1);
        }
        String padded = "0".repeat(Math.max(0, wanted - present)) + digits;
        return whole.contains(",") ? Decimals.grouped(padded) : padded;
    }
}
