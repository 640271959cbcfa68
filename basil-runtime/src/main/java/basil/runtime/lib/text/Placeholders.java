package basil.runtime.lib.text;

import basil.runtime.value.BasilError;
import basil.runtime.value.Conversions;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Fills a template such as {@code %-6s %8.2f}. */
final class Placeholders {
    private static final int DEFAULT_DECIMALS = 6;
    private static final int MAX_WIDTH = 1_000_000;

    private final String template;
    private final @Nullable Object[] values;
    private int offset;
    private int used;

    Placeholders(String template, @Nullable Object[] values) {
        this.template = template;
        this.values = values;
    }

    String fill() {
        StringBuilder text = new StringBuilder();
        while (offset < template.length()) {
            char c = template.charAt(offset++);
            if (c != '%' || skip('%')) {
                text.append(c);
            } else {
                text.append(placeholder());
            }
        }
        if (used < values.length) {
            throw fault("has more values than placeholders");
        }
        return text.toString();
    }

    private String placeholder() {
        int start = offset;
        while (nextIsOneOf("-0+,")) {
            offset++;
        }
        String flags = template.substring(start, offset);
        int width = count();
        int precision = skip('.') ? count() : -1;
        if (!nextIsOneOf("sdfexX")) {
            throw fault("expects one of s, d, f, e, x, X and % after a %");
        } else if (used == values.length) {
            throw fault("has more placeholders than values");
        }
        char letter = template.charAt(offset++);
        Object value = values[used++];
        if (letter == 's') {
            return padded(cut(Text.of(value), precision), flags, width);
        } else if (Values.isNumeric(value)) {
            Number number = value instanceof Number given ? given : Long.valueOf(Conversions.toInt(value));
            String text = Decimals.isFinite(number) ? number(number, letter, flags, width, precision) : Text.of(value);
            return padded(text, flags, width);
        }
        throw BasilError.expectedBy("FORMAT$", "a number for %" + letter, value);
    }

    private static String number(Number number, char letter, String flags, int width, int precision) {
        int decimals = precision < 0 ? DEFAULT_DECIMALS : precision;
        String text = switch (letter) {
            case 'd' -> Decimals.of(number).setScale(0, RoundingMode.DOWN).toPlainString();
            case 'f' ->
                Decimals.of(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
            case 'e' -> scientific(Decimals.of(number), decimals);
            case 'x' -> Long.toHexString(Conversions.toInt(number));
            default -> NumberText.hex(Conversions.toInt(number));
        };
        boolean isNegative = text.startsWith("-");
        String sign = isNegative ? "-" : flags.contains("+") ? "+" : "";
        String digits = text.substring(isNegative ? 1 : 0);
        if (flags.contains(",") && (letter == 'd' || letter == 'f')) {
            digits = Decimals.grouped(digits);
        }
        int zeros = flags.contains("0") && !flags.contains("-") ? width - sign.length() - digits.length() : 0;
        return sign + "0".repeat(Math.max(0, zeros)) + digits;
    }

    private static String scientific(BigDecimal number, int decimals) {
        BigDecimal rounded = number.round(new MathContext(decimals + 1, RoundingMode.HALF_UP));
        int exponent = rounded.precision() - rounded.scale() - 1;
        BigDecimal mantissa = rounded.movePointLeft(exponent).setScale(decimals, RoundingMode.HALF_UP);
        return mantissa.toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static String cut(String text, int precision) {
        boolean fits = precision < 0 || text.codePointCount(0, text.length()) <= precision;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, precision));
    }

    private static String padded(String text, String flags, int width) {
        String blanks = " ".repeat(Math.max(0, width - text.codePointCount(0, text.length())));
        return flags.contains("-") ? text + blanks : blanks + text;
    }

    private int count() {
        int count = 0;
        while (nextIsOneOf("0123456789")) {
            count = count * 10 + (template.charAt(offset++) - '0');
            if (count > MAX_WIDTH) {
                throw fault("allows no width or precision above " + MAX_WIDTH);
            }
        }
        return count;
    }

    private boolean nextIsOneOf(String characters) {
        return offset < template.length() && characters.indexOf(template.charAt(offset)) >= 0;
    }

    private boolean skip(char wanted) {
        boolean found = offset < template.length() && template.charAt(offset) == wanted;
        offset += found ? 1 : 0;
        return found;
    }

    private BasilError fault(String problem) {
        return new BasilError("FORMAT$ " + problem + " in " + Values.quote(template));
    }
}
