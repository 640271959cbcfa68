package basil.runtime.dialect.numbered;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A numeric field of {@code PRINT USING}, such as {@code **$#,###.##-}.
 *
 * @param before the places before the point, without a leading plus
 * @param decimals -1 if there is no point
 * @param signMark {@code L} for a leading plus, the trailing mark, or 0 for neither
 */
record NumberField(
        int width,
        int before,
        int decimals,
        char signMark,
        boolean stars,
        boolean dollar,
        boolean commas,
        boolean scientific) {

    /** Null if no such field starts there. */
    static @Nullable NumberField at(String format, int start) {
        boolean leadingPlus = format.startsWith("+", start);
        int first = leadingPlus ? start + 1 : start;
        boolean stars = format.startsWith("**", first);
        boolean dollar = format.startsWith(stars ? "**$" : "$$", first);
        int at = first + (stars && dollar ? 3 : stars || dollar ? 2 : 0);
        if (at == first && !format.startsWith("#", at) && !format.startsWith(".#", at)) {
            return null;
        }
        while (format.startsWith("#", at) || format.startsWith(",", at)) {
            at++;
        }
        String whole = format.substring(first, at);
        int decimals = -1;
        for (char place = '.'; at < format.length() && format.charAt(at) == place; place = '#') {
            decimals++;
            at++;
        }
        boolean scientific = format.startsWith("^^^^", at);
        at += scientific ? 4 : 0;
        boolean trailing = !leadingPlus && (format.startsWith("+", at) || format.startsWith("-", at));
        char signMark = leadingPlus ? 'L' : trailing ? format.charAt(at++) : 0;
        return new NumberField(
                at - start, whole.length(), decimals, signMark, stars, dollar, whole.contains(","), scientific);
    }

    /** A number that does not fit is shown whole, after a percent sign. */
    String show(double value) {
        BigDecimal magnitude = Numerals.rounded(Math.abs(value), Numerals.DOUBLE_DIGITS - 1);
        String minus = value < 0 ? "-" : "";
        String plus = value < 0 ? "-" : "+";
        String prefix = (signMark == 'L' ? plus : signMark == 0 ? minus : "") + (dollar ? "$" : "");
        String suffix = signMark == '+' ? plus : signMark == '-' ? (value < 0 ? "-" : " ") : "";
        String digits = scientific ? withExponent(magnitude) : withPoint(magnitude);
        if (digits.startsWith("0.") && decimals > 0 && (prefix + digits + suffix).length() > width) {
            digits = digits.substring(1);
        }
        String text = prefix + digits + suffix;
        return text.length() > width ? "%" + text : (stars ? "*" : " ").repeat(width - text.length()) + text;
    }

    private String withPoint(BigDecimal magnitude) {
        StringBuilder digits = new StringBuilder(
                magnitude.setScale(Math.max(0, decimals), RoundingMode.HALF_UP).toPlainString());
        int point = decimals > 0 ? digits.length() - decimals - 1 : digits.length();
        for (int comma = point - 3; commas && !scientific && comma > 0; comma -= 3) {
            digits.insert(comma, ',');
        }
        return decimals == 0 ? digits + "." : digits.toString();
    }

    /** Every place holds a digit, apart from one for the sign if the field has no mark for it. */
    private String withExponent(BigDecimal magnitude) {
        int places = Math.max(decimals > 0 ? 0 : 1, before - (signMark == 0 ? 1 : 0) - (dollar ? 1 : 0));
        BigDecimal rounded = magnitude.round(new MathContext(places + Math.max(0, decimals)));
        int exponent = magnitude.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - places;
        return withPoint(rounded.scaleByPowerOfTen(-exponent)) + Numerals.exponent('E', exponent);
    }
}
