package basil.runtime.lib.text;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.value.BasilError;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Values laid out by a pattern. */
@Pure
public final class Formatting {
    private Formatting() {}

    /**
     * Lays values out as text, the same in every locale. Numbers round as with {@code ROUND}.
     *
     * <p>{@code FORMAT$(number, picture$)} writes one number. In the picture, {@code 0} is a digit that is always
     * shown, {@code #} a digit that is shown if needed, {@code .} the decimal point, and {@code ,} asks for groups of
     * three. Text around the digits is copied, and a {@code %} in it multiplies the number by 100.
     *
     * <p>{@code FORMAT$(template$, values...)} replaces each placeholder with the next value. A placeholder is
     * {@code %}, then optional flags, a width and a {@code .precision}, then a letter. {@code %%} is a percent sign.
     *
     * <ul>
     *   <li>Letters: {@code s} any value, cut to the precision; {@code d} a number, truncated; {@code f} fixed
     *       decimals, 6 unless given; {@code e} with an exponent; {@code x} and {@code X} hexadecimal.
     *   <li>Flags: {@code -} aligns left, {@code 0} pads with zeros, {@code +} always shows the sign, {@code ,} groups
     *       by three.
     * </ul>
     *
     * <pre>{@code
     * PRINTLN FORMAT$(1234.5, "$#,##0.00")
     * PRINTLN FORMAT$(0.256, "0.#%")
     * PRINTLN FORMAT$("%-6s|%4d|%8.2f", "dill", 12, 3.14159)
     * --- out
     * $1,234.50
     * 25.6%
     * dill  |  12|    3.14
     * }</pre>
     */
    @Builtin("FORMAT$")
    public static String format(@Borrowed @Nullable Object first, @Borrowed @Nullable Object... more) {
        if (first instanceof String template) {
            return new Placeholders(template, more).fill();
        } else if (first instanceof Number number
                && Values.isNumber(number)
                && more.length == 1
                && more[0] instanceof String picture) {
            return pictured(picture, number);
        }
        throw new BasilError("FORMAT$ takes a number and a picture such as \"0.00\", or a template and its values");
    }

    private static String pictured(String picture, Number number) {
        int start = 0;
        while (start < picture.length() && !startsDigits(picture, start)) {
            start++;
        }
        int end = start;
        while (end < picture.length() && startsDigits(picture, end)) {
            end++;
        }
        String prefix = picture.substring(0, start);
        String places = picture.substring(start, end);
        String suffix = picture.substring(end);
        if (places.isEmpty()) {
            throw new BasilError("FORMAT$ needs a 0 or a # in the picture " + Values.quote(picture));
        } else if (!Double.isFinite(number.doubleValue())) {
            return prefix + Text.of(number) + suffix;
        } else if (places.contains(".") && Editing.skipAny(places, places.indexOf('.') + 1, "0#") < places.length()) {
            throw new BasilError("FORMAT$ allows only 0 and # after the point in " + Values.quote(picture));
        }
        NumberPicture layout = NumberPicture.of(places);
        BigDecimal value = layout.round(Decimals.shortest(number).movePointRight(picture.contains("%") ? 2 : 0));
        return (value.signum() < 0 ? "-" : "") + prefix + layout.digits(value) + suffix;
    }

    /** A point or a comma belongs to the number only if a digit place follows. */
    private static boolean startsDigits(String picture, int offset) {
        char c = picture.charAt(offset);
        boolean isMark = (c == '.' || c == ',') && offset + 1 < picture.length();
        char place = isMark ? picture.charAt(offset + 1) : c;
        return place == '0' || place == '#';
    }
}
