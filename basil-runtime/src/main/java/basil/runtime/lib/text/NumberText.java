package basil.runtime.lib.text;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.value.Text;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Between numbers and their digits. */
@Pure
public final class NumberText {
    /** A whole number of this many digits is exact as a double. */
    private static final int EXACT_DIGITS = 15;

    private NumberText() {}

    /**
     * Any value as the text that {@code PRINT} shows. A positive number has no leading blank.
     *
     * <pre>{@code
     * PRINTLN STR$(12) + STR$(0.5)
     * --- out
     * 120.5
     * }</pre>
     */
    @Builtin("STR$")
    public static String text(long value) {
        return Text.of(value);
    }

    @Builtin("STR$")
    public static String text(double value) {
        return Text.of(value);
    }

    @Builtin("STR$")
    public static String text(@Borrowed @Nullable Object value) {
        return Text.of(value);
    }

    /**
     * A whole number in upper-case hexadecimal digits. A negative one appears as its 64-bit two's complement.
     *
     * <pre>{@code
     * PRINTLN HEX$(48879)
     * PRINTLN HEX$(-1)
     * --- out
     * BEEF
     * FFFFFFFFFFFFFFFF
     * }</pre>
     */
    @Builtin("HEX$")
    public static String hex(long number) {
        return Long.toHexString(number).toUpperCase(Locale.ROOT);
    }

    /**
     * The number at the start of a text, or 0 if there is none. White space before it and anything after it are
     * ignored. It may have a sign, a fraction and an exponent, or be hexadecimal after {@code 0x} or {@code &H}.
     *
     * <p>So {@code 1,234.5} gives 1. {@code TONUMBER} reads such numbers, and raises for a text that is not one.
     *
     * <pre>{@code
     * PRINTLN VAL(" -1.5e2 grams") + 1
     * PRINTLN VAL("0xFF")
     * PRINTLN VAL("none")
     * --- out
     * -149
     * 255
     * 0
     * }</pre>
     */
    @Builtin("VAL")
    public static double value(String text) {
        int start = Editing.skipSpace(text, 0);
        int digits = skipSign(text, start);
        double magnitude = isHex(text, digits) ? hexadecimal(text, digits + 2) : decimal(text, digits);
        return at(text, start) == '-' ? -magnitude : magnitude;
    }

    /**
     * Whether a value is a finite number, or a String that holds one decimal number and nothing else. That may have white
     * space around it, a sign, a fraction and an exponent, so {@code VAL} and {@code TONUMBER} both read it whole. Digits
     * in groups, as in {@code 1,234}, and hexadecimal ones give {@code FALSE}.
     *
     * <pre>{@code
     * PRINTLN ISNUMBER(" -1.5e2 ")
     * PRINTLN ISNUMBER("12 pots")
     * --- out
     * true
     * false
     * }</pre>
     */
    @Builtin("ISNUMBER")
    public static boolean isNumber(@Borrowed @Nullable Object value) {
        if (!(value instanceof String text)) {
            return value instanceof Long || (value instanceof Double number && Double.isFinite(number));
        }
        int digits = skipSign(text, Editing.skipSpace(text, 0));
        int end = skipMantissa(text, digits);
        int last = (at(text, end) | 0x20) == 'e' ? skipExponent(text, end) : end;
        return end > digits && Editing.skipSpace(text, last) == text.length() && Double.isFinite(decimal(text, digits));
    }

    private static boolean isHex(String text, int offset) {
        int second = at(text, offset + 1) | 0x20;
        return (second == 'x' && at(text, offset) == '0') || (second == 'h' && at(text, offset) == '&');
    }

    private static double hexadecimal(String text, int start) {
        return Double.parseDouble("0x0" + text.substring(start, skipDigits(text, start, 16)) + "p0");
    }

    private static double decimal(String text, int start) {
        int point = skipDigits(text, start, 10);
        int end = skipFraction(text, start, point);
        if (end == start) {
            return 0;
        }
        int last = (at(text, end) | 0x20) == 'e' ? skipExponent(text, end) : end;
        return last > end || end - start - (end > point ? 1 : 0) > EXACT_DIGITS
                ? Double.parseDouble(text.substring(start, last))
                : quotient(text, start, point, end);
    }

    /** Both the digits and the power of ten are exact, so one division rounds correctly. */
    private static double quotient(String text, int start, int point, int end) {
        long whole = 0;
        double scale = 1;
        for (int i = start; i < end; i++) {
            if (i != point) {
                whole = whole * 10 + (text.charAt(i) - '0');
                scale *= i > point ? 10 : 1;
            }
        }
        return (double) whole / scale;
    }

    /** Each of these gives the offset after one part of a numeral, or the same offset if that part is not there. */
    public static int skipSign(String text, int offset) {
        return at(text, offset) == '-' || at(text, offset) == '+' ? offset + 1 : offset;
    }

    public static int skipDigits(String text, int from, int radix) {
        int offset = from;
        while (isDigit(at(text, offset), radix)) {
            offset++;
        }
        return offset;
    }

    /** Digits, with at most one point before, among or after them. */
    public static int skipMantissa(String text, int start) {
        return skipFraction(text, start, skipDigits(text, start, 10));
    }

    /** The caller has recognised the letter. */
    public static int skipExponent(String text, int letter) {
        int digits = skipSign(text, letter + 1);
        int end = skipDigits(text, digits, 10);
        return end > digits ? end : letter;
    }

    private static int skipFraction(String text, int start, int point) {
        int end = at(text, point) == '.' ? skipDigits(text, point + 1, 10) : point;
        return point == start && end == start + 1 ? start : end;
    }

    private static boolean isDigit(char c, int radix) {
        return radix <= 10 ? c >= '0' && c < '0' + radix : c < 0x80 && Character.digit(c, radix) >= 0;
    }

    private static char at(String text, int offset) {
        return offset < text.length() ? text.charAt(offset) : 0;
    }
}
