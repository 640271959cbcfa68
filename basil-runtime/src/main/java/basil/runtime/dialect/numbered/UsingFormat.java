package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Support;
import basil.runtime.lib.text.Decimals;
import basil.runtime.lib.text.Editing;
import basil.runtime.lib.text.NumberPicture;
import basil.runtime.lib.text.NumberText;
import basil.runtime.lib.text.UsingTemplate;
import basil.runtime.value.Values;
import java.math.BigDecimal;
import java.math.MathContext;

/** One {@code PRINT USING}, with Microsoft's fields, such as {@code **$#,###.##-}. */
public final class UsingFormat extends UsingTemplate {
    private String format = "";
    private int position;

    @Support
    public void begin(String text) {
        format = text;
        position = 0;
        read(text);
    }

    /** Each of these gives the value in its field, with the plain text before and after it. */
    @Support
    public String text(String value) {
        String filled = fillText(nextField(true), value);
        return surrounded(position++, filled);
    }

    @Support
    public String number(double value) {
        String filled = fillNumber(nextField(false), value);
        return surrounded(position++, filled);
    }

    private String nextField(boolean isText) {
        String field = field(position);
        if (field.isEmpty()) {
            throw Faults.illegal("the format " + Values.quote(format) + " has no field");
        } else if (isForText(field) != isText) {
            String kinds = isText ? "a number, not a string" : "a string, not a number";
            throw Faults.of(13, "the next field of " + Values.quote(format) + " is for " + kinds);
        }
        return field;
    }

    @Override
    protected int fieldEnd(String text, int start) {
        char first = text.charAt(start);
        if (first == '!' || first == '&') {
            return start + 1;
        } else if (first == '\\') {
            int end = Editing.skipAny(text, start + 1, " ");
            return text.startsWith("\\", end) ? end + 1 : -1;
        } else if (first != '+' && first != '*' && first != '$' && first != '#' && first != '.') {
            return -1;
        }
        int end = unsignedEnd(text, first == '+' ? start + 1 : start);
        return end < 0 || first == '+' ? end : NumberText.skipSign(text, end);
    }

    private static int unsignedEnd(String text, int start) {
        int fill = text.startsWith("**$", start)
                ? 3
                : text.startsWith("**", start) || text.startsWith("$$", start) ? 2 : 0;
        if (fill == 0 && !text.startsWith("#", start) && !text.startsWith(".#", start)) {
            return -1;
        }
        int end = Editing.skipAny(text, start + fill, "#,");
        end = text.startsWith(".", end) ? Editing.skipAny(text, end + 1, "#") : end;
        return text.startsWith("^^^^", end) ? end + 4 : end;
    }

    /** A number that does not fit is shown whole, after a percent sign. */
    private static String fillNumber(String field, double value) {
        BigDecimal magnitude = Numerals.rounded(Math.abs(value), Numerals.DOUBLE_DIGITS - 1);
        String leading = NumberPicture.sign(field.charAt(0), value < 0);
        String suffix = NumberPicture.sign(field.charAt(field.length() - 1), value < 0);
        boolean hasSignPlace = !leading.isEmpty() || !suffix.isEmpty();
        String dollar = field.indexOf('$') >= 0 ? "$" : "";
        String prefix = (!hasSignPlace && value < 0 ? "-" : leading) + dollar;
        int point = Editing.skipAny(field, leading.length(), "*$#,");
        boolean hasPoint = field.startsWith(".", point);
        int decimals = hasPoint ? Editing.skipAny(field, point + 1, "#") - point - 1 : 0;
        boolean isScientific = field.indexOf('^') >= 0;
        if (isScientific) {
            // Every place holds a digit, apart from the dollar and one for a sign that does not trail.
            int places = Math.max(decimals > 0 ? 0 : 1, point - (suffix.isEmpty() ? 1 : 0) - dollar.length());
            BigDecimal rounded = magnitude.round(new MathContext(places + decimals));
            int exponent = rounded.signum() == 0 ? 0 : Decimals.exponent(rounded) + 1 - places;
            magnitude = rounded.scaleByPowerOfTen(-exponent);
            suffix = Decimals.power('E', exponent, 2) + suffix;
        }
        String digits =
                new NumberPicture(1, decimals, decimals, field.indexOf(',') >= 0 && !isScientific).digits(magnitude);
        String text = prefix + digits + (decimals == 0 && hasPoint ? "." : "") + suffix;
        if (text.length() > field.length() && digits.startsWith("0.")) {
            text = prefix + digits.substring(1) + suffix;
        }
        int room = field.length() - text.length();
        return room < 0 ? "%" + text : (field.indexOf('*') >= 0 ? "*" : " ").repeat(room) + text;
    }
}
