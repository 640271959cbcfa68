package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.numbered.NumberScanner;
import basil.runtime.dialect.numbered.Numerals;
import basil.runtime.dialect.numbered.Texts;
import basil.runtime.host.Context;
import basil.runtime.lib.numbers.RandomNumbers;
import basil.runtime.lib.text.Decimals;
import basil.runtime.lib.text.Printf;
import basil.runtime.value.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code TH_SPRINTF$}. */
public final class Sprintf extends Printf {
    private static final String LETTERS = "%csSdibuoxanrefghyzDUOFBRXEGHA";

    private final Context context;
    private final @Nullable Object[] values;
    private int next;

    private Sprintf(Context context, String format, @Nullable Object[] values) {
        super(format);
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
        return new Sprintf(context, format, values).fill("-+ 0#");
    }

    @Override
    protected @Nullable String convert(String flags, String widthText, @Nullable String precisionText, char letter) {
        if (LETTERS.indexOf(letter) < 0
                || widthText.length() > 6
                || (precisionText != null && precisionText.length() > 3)) {
            return null;
        }
        int width = count(widthText, 1_000_000);
        int precision = precisionText == null ? -1 : count(precisionText, 1000);
        if (letter == '%' || letter == 'n') {
            return letter == '%' ? "%" : text(at(Math.max(1, width) - 1));
        }
        boolean isText = "csSrR".indexOf(letter) >= 0;
        String body = isText ? cut(words(letter), precision) : number(flags, precision, letter);
        boolean isLeft = width < 0 || letter == 'S' || letter == 'R';
        int lead =
                isText || !flags.contains("0") ? 0 : body.matches("(?i)0[xb].*") ? 2 : body.matches("[-+ ].*") ? 1 : 0;
        return padded(body, isLeft ? "-" : flags, Math.abs(width), lead);
    }

    private String words(char letter) {
        return switch (letter) {
            case 'c' -> Texts.character(context, Math.max(0, (long) nextNumber()));
            case 'r', 'R' -> text(at((int) (RandomNumbers.next(context) * values.length)));
            default -> text(at(next++));
        };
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
        String text = switch (kind) {
            case 'd', 'i' ->
                sign((long) value < 0, flags)
                        + Decimals.zeroPadded(Long.toString((long) value).replace("-", ""), precision);
            case 'u', 'b', 'o', 'x' -> unsigned((long) value, kind, precision, flags.contains("#"));
            case 'h' -> Decimals.zeroPadded(Integer.toHexString(Float.floatToIntBits((float) value)), 8);
            default -> sign(value < 0, flags) + fraction(Math.abs(value), kind, precision < 0 ? 6 : precision);
        };
        return Character.isUpperCase(letter) ? text.toUpperCase(Locale.ROOT) : text;
    }

    private static String unsigned(long value, char kind, int precision, boolean showsBase) {
        int radix = kind == 'u' ? 10 : kind == 'b' ? 2 : kind == 'o' ? 8 : 16;
        String base = !showsBase || value == 0 || kind == 'u' ? "" : kind == 'o' ? "0" : "0" + kind;
        return base + Decimals.zeroPadded(Long.toUnsignedString(value, radix), precision);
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
        BigDecimal rounded = Decimals.withMantissa(new BigDecimal(magnitude), digits - 1, RoundingMode.HALF_EVEN);
        BigDecimal shown = kind == 'g' ? rounded.stripTrailingZeros() : rounded;
        boolean isPlain = kind == 'g' && Decimals.exponent(shown) >= -4 && Decimals.exponent(shown) < digits;
        return isPlain ? shown.toPlainString() : Decimals.scientific(shown, 'e', 2);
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
