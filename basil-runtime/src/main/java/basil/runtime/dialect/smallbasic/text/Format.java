package basil.runtime.dialect.smallbasic.text;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.smallbasic.data.Inspection;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.lib.text.Decimals;
import basil.runtime.lib.text.NumberPicture;
import basil.runtime.lib.text.UsingTemplate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A format of {@code FORMAT} and {@code PRINT USING}. */
public final class Format extends UsingTemplate {
    private static final Pattern FIELD = Pattern.compile(
            "[&!]|\\\\[^\\\\]*\\\\|[+-]?(?=\\.?[#0])(?:[#0]|,(?=[#0]))*+(?:\\.[#0]+)?(?:\\^+|[+-](?![#0]))?");

    private final Matcher matcher;

    public Format(String format) {
        matcher = FIELD.matcher(format);
        read(format);
    }

    /**
     * A value in a format. In a number {@code #} is a digit or a blank, {@code 0} a digit or a zero, {@code .} the
     * point, {@code ,} a separator, {@code +} the sign, {@code -} a minus or a blank, and {@code ^} asks for an
     * exponent; one that does not fit shows stars. For text {@code &} is all of it, {@code !} its first character, and
     * two backslashes with the blanks between them are so many characters. {@code _} takes the next character
     * literally.
     *
     * <pre>{@code
     * print format("#,###.00", 1234.5); format(" (!)", "kg")
     * --- out
     * 1,234.50 (k)
     * }</pre>
     */
    @Builtin(value = "FORMAT", dialects = "smallbasic")
    public static String format(String format, Object value) {
        return new Format(format).fill(0, value);
    }

    /** The value at a position of a list, with the text that follows its field and, for the first field, precedes it. */
    public String fill(int position, Object value) {
        String field = field(position);
        if (field.isEmpty()) {
            return surrounded(position, "");
        } else if (isForText(field)) {
            return surrounded(position, fillText(field, Notation.of(value)));
        }
        return surrounded(
                position, Inspection.isNumber(value) ? fillNumber(field, Coercions.number(value)) : Notation.of(value));
    }

    @Override
    protected int fieldEnd(String format, int start) {
        return matcher.region(start, format.length()).lookingAt() ? matcher.end() : -1;
    }

    private static String fillNumber(String field, Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            return Notation.of(number);
        }
        BigDecimal value = number instanceof Long whole
                ? BigDecimal.valueOf(whole)
                : new BigDecimal(number.doubleValue(), new MathContext(15));
        String before = NumberPicture.sign(field.charAt(0), value.signum() < 0);
        String after = NumberPicture.sign(field.charAt(field.length() - 1), value.signum() < 0);
        String places = field.substring(before.length(), field.length() - after.length())
                .replace("^", "");
        if (field.endsWith("^")) {
            // Without a point in the field, the number gets the decimals that there is room for.
            int room = Math.max(0, field.length() - "0.E+0".length());
            int decimals = places.contains(".") ? NumberPicture.of(places).decimals() : room;
            String text = Decimals.scientific(Decimals.withMantissa(value, decimals, RoundingMode.HALF_UP), 'E', 1);
            return " ".repeat(Math.max(0, field.length() - text.length())) + text;
        }
        return before + overlaid(places, value, value.signum() < 0 && before.isEmpty() && after.isEmpty()) + after;
    }

    /** The digits take the places from the right, so a comma stays wherever it was written. */
    private static String overlaid(String places, BigDecimal value, boolean needsMinus) {
        int point = places.contains(".") ? places.indexOf('.') : places.length();
        NumberPicture picture = NumberPicture.of("0" + places.substring(point));
        String digits = picture.digits(value);
        String whole = digits.contains(".") ? digits.substring(0, digits.indexOf('.')) : digits;
        String fraction = digits.contains(".") ? digits.substring(whole.length()) : places.contains(".") ? "." : "";
        whole = (needsMinus && picture.round(value).signum() != 0 ? "-" : "")
                + (whole.equals("0") && point < (needsMinus ? 2 : 1) ? "" : whole);
        char[] out = places.substring(0, point).toCharArray();
        int left = whole.length();
        for (int i = point - 1; i >= 0; i--) {
            if (out[i] == ',' && (left > 0 ? whole.charAt(left - 1) != '-' : places.charAt(0) == '0')) {
                continue;
            }
            out[i] = left > 0 ? whole.charAt(--left) : out[i] == '0' || places.charAt(0) == '0' ? '0' : ' ';
        }
        return left > 0 ? places.replace('#', '*').replace('0', '*') : new String(out) + fraction;
    }
}
