package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.numbered.NumberScanner;
import basil.runtime.dialect.numbered.Numerals;
import basil.runtime.dialect.numbered.Texts;
import basil.runtime.host.Context;
import basil.runtime.lib.numbers.RandomNumbers;
import basil.runtime.lib.text.Substrings;
import basil.runtime.value.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code TH_SPRINTF$}. */
public final class Sprintf {
    private static final Pattern FIELD =
            Pattern.compile("%([-+ 0#]*)(\\d{1,6}|\\*)?(?:\\.(\\d{0,3}|\\*))?([%csSdibuoxanrefghyzDUOFBRXEGHA])");

    private final Context context;
    private final @Nullable Object[] values;
    private int next;

    private Sprintf(Context context, @Nullable Object[] values) {
        this.context = context;
        this.values = values;
    }

    /**
     * The format with each field filled from the next value. A field is {@code %}, any of the flags {@code -+0#} and
     * blank, a width, a point with a precision, and a letter.
     *
     * <p>Text: {@code s}, {@code S} (on the left), {@code c} (from a code), {@code n} (the value whose number is the
     * width), {@code r} and {@code R} (a random one of the values).
     *
     * <p>Whole numbers: {@code d i D}, {@code u U}, {@code b B}, {@code o O}, {@code x X}, and {@code y} (from
     * hexadecimal).
     *
     * <p>Fractions: {@code f F}, {@code e E}, {@code g G}, {@code a A}, {@code h H} (the bits of a single in
     * hexadecimal), and {@code z} (from those). {@code %%} is a percent sign.
     *
     * <pre>{@code
     * 10 PRINT TH_SPRINTF$("%6S|%5.1f|%04X|%2n", "kale", 2.25, 255)
     * --- out
     * kale  |  2.2|00FF|2.25
     * }</pre>
     */
    @Builtin(value = "TH_SPRINTF$", dialects = "tele")
    public static String format(Context context, String format, @Borrowed @Nullable Object... values) {
        Sprintf sprintf = new Sprintf(context, values);
        return FIELD.matcher(format)
                .replaceAll(field -> Matcher.quoteReplacement(sprintf.fill(
                        field.group(1),
                        field.group(2),
                        field.group(3),
                        field.group(4).charAt(0))));
    }

    private String fill(String flags, @Nullable String widthText, @Nullable String precisionText, char letter) {
        int width = widthText == null ? 0 : count(widthText, 1_000_000);
        int precision = precisionText == null ? -1 : count(precisionText, 1000);
        if (letter == '%' || letter == 'n') {
            return letter == '%' ? "%" : text(at(Math.max(1, width) - 1));
        }
        boolean isText = "csSrR".indexOf(letter) >= 0;
        String body = isText ? words(letter, precision) : number(flags, precision, letter);
        int padding = Math.max(0, Math.abs(width) - body.codePointCount(0, body.length()));
        if (flags.contains("-") || width < 0 || letter == 'S' || letter == 'R') {
            return body + " ".repeat(padding);
        } else if (!flags.contains("0")) {
            return " ".repeat(padding) + body;
        }
        int lead = isText ? 0 : body.matches("(?i)0[xb].*") ? 2 : body.matches("[-+ ].*") ? 1 : 0;
        return body.substring(0, lead) + "0".repeat(padding) + body.substring(lead);
    }

    private String words(char letter, int precision) {
        String text = switch (letter) {
            case 'c' -> Texts.character(context, Math.max(0, (long) nextNumber()));
            case 'r', 'R' -> text(at((int) (RandomNumbers.next(context) * values.length)));
            default -> text(at(next++));
        };
        return precision < 0 ? text : Substrings.left(context, text, precision);
    }

    private String number(String flags, int precision, char letter) {
        if (letter == 'y' || letter == 'z') {
            String digits = text(at(next++)).strip().replaceFirst("(?i)^0x", "").replaceFirst("(?s)\\P{XDigit}.*", "");
            BigInteger bits = new BigInteger("0" + digits, 16);
            return letter == 'y'
                    ? bits.toString()
                    : Numerals.bare(
                            digits.length() > 8
                                    ? Double.longBitsToDouble(bits.longValue())
                                    : Float.intBitsToFloat(bits.intValue()));
        }
        double value = nextNumber();
        char kind = Character.toLowerCase(letter);
        String sign = flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        String text = switch (kind) {
            case 'd', 'i' ->
                ((long) value < 0 ? "-" : sign)
                        + padded(Long.toString((long) value).replace("-", ""), precision);
            case 'u', 'b', 'o', 'x' -> unsigned((long) value, kind, precision, flags.contains("#"));
            case 'h' -> padded(Integer.toHexString(Float.floatToIntBits((float) value)), 8);
            default -> (value < 0 ? "-" : sign) + fraction(Math.abs(value), kind, precision < 0 ? 6 : precision);
        };
        return Character.isUpperCase(letter) ? text.toUpperCase(Locale.ROOT) : text;
    }

    private static String unsigned(long value, char kind, int precision, boolean showsBase) {
        int radix = kind == 'u' ? 10 : kind == 'b' ? 2 : kind == 'o' ? 8 : 16;
        String base = !showsBase || value == 0 || kind == 'u' ? "" : kind == 'o' ? "0" : "0" + kind;
        return base + padded(Long.toUnsignedString(value, radix), precision);
    }

    private static String fraction(double magnitude, char kind, int precision) {
        if (!Double.isFinite(magnitude)) {
            return Text.of(magnitude);
        } else if (kind == 'a') {
            return Double.toHexString(magnitude).replace(".0p", "p").replaceFirst("p(?!-)", "p+");
        } else if (kind == 'f') {
            return Numerals.fixed(magnitude, precision);
        }
        int digits = kind == 'e' ? precision + 1 : Math.max(1, precision);
        BigDecimal rounded = new BigDecimal(magnitude).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        int exponent = magnitude == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        if (kind == 'g' && exponent >= -4 && exponent < digits) {
            return rounded.stripTrailingZeros().toPlainString();
        }
        BigDecimal mantissa = rounded.scaleByPowerOfTen(-exponent);
        return (kind == 'g' ? mantissa.stripTrailingZeros() : mantissa.setScale(precision, RoundingMode.UNNECESSARY))
                        .toPlainString()
                + Numerals.exponent('e', exponent);
    }

    private static String padded(String digits, int least) {
        return "0".repeat(Math.max(0, least - digits.length())) + digits;
    }

    private int count(String written, int most) {
        return written.equals("*")
                ? (int) Math.max(-most, Math.min(most, nextNumber()))
                : Integer.parseInt("0" + written);
    }

    private double nextNumber() {
        Object value = at(next++);
        return value instanceof Number number ? number.doubleValue() : NumberScanner.prefix(text(value));
    }

    private @Nullable Object at(int index) {
        return index < values.length ? values[index] : null;
    }

    private static String text(@Nullable Object value) {
        return value instanceof Number number
                ? Numerals.bare(number.doubleValue())
                : value == null ? "" : value.toString();
    }
}
