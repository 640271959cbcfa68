package basil.runtime.lib.text;

import basil.runtime.value.BasilError;
import basil.runtime.value.Conversions;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The template of {@code FORMAT$}, which must match its values. */
final class Placeholders extends Printf {
    private static final int DEFAULT_DECIMALS = 6;
    private static final int MAX_WIDTH = 1_000_000;
    private static final String NO_LETTER = "expects one of s, d, f, e, x, X and % after a %";

    private final @Nullable Object[] values;
    private int used;

    Placeholders(String template, @Nullable Object[] values) {
        super(template);
        this.values = values;
    }

    String fill() {
        String text = fill("-0+,");
        if (used < values.length) {
            throw fault("has more values than placeholders");
        }
        return text;
    }

    @Override
    protected String convert(String flags, String widthText, @Nullable String precisionText, char letter) {
        int width = count(widthText);
        int precision = precisionText == null ? -1 : count(precisionText);
        if ("sdfexX".indexOf(letter) < 0) {
            throw fault(NO_LETTER);
        } else if (used == values.length) {
            throw fault("has more placeholders than values");
        }
        Object value = values[used++];
        if (letter == 's') {
            return padded(cut(Text.of(value), precision), flags, width, -1);
        } else if (!Values.isNumeric(value)) {
            throw BasilError.expectedBy("FORMAT$", "a number for %" + letter, value);
        }
        Number number = value instanceof Number given ? given : Long.valueOf(Conversions.toInt(value));
        if (!Double.isFinite(number.doubleValue())) {
            return padded(Text.of(value), flags, width, -1);
        }
        String text = number(number, letter, flags, precision < 0 ? DEFAULT_DECIMALS : precision);
        return padded(text, flags, width, text.startsWith("-") || text.startsWith("+") ? 1 : 0);
    }

    private static String number(Number number, char letter, String flags, int decimals) {
        if (letter == 'x' || letter == 'X') {
            long bits = Conversions.toInt(number);
            return sign(false, flags) + (letter == 'x' ? Long.toHexString(bits) : NumberText.hex(bits));
        }
        BigDecimal value = Decimals.shortest(number);
        if (letter == 'e') {
            BigDecimal rounded = Decimals.withMantissa(value.abs(), decimals, RoundingMode.HALF_UP);
            return sign(value.signum() < 0, flags) + Decimals.scientific(rounded, 'e', 2);
        }
        int shown = letter == 'd' ? 0 : decimals;
        value = value.setScale(shown, letter == 'd' ? RoundingMode.DOWN : RoundingMode.HALF_UP);
        String digits = new NumberPicture(1, shown, shown, flags.indexOf(',') >= 0).digits(value);
        return sign(value.signum() < 0, flags).concat(digits);
    }

    private int count(String written) {
        int count = 0;
        for (int i = 0; i < written.length(); i++) {
            count = count * 10 + (written.charAt(i) - '0');
            if (count < 0 || count > MAX_WIDTH) {
                throw fault(written.equals("*") ? NO_LETTER : "allows no width or precision above " + MAX_WIDTH);
            }
        }
        return count;
    }

    private BasilError fault(String problem) {
        return new BasilError("FORMAT$ " + problem + " in " + Values.quote(template));
    }
}
