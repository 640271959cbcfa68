package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.catalogue.Support;
import basil.runtime.host.CodePoints;
import basil.runtime.host.Context;
import basil.runtime.lib.text.Characters;
import basil.runtime.lib.text.Substrings;
import basil.runtime.value.Conversions;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The string functions that raise for an impossible argument, where Basil's make do. */
@Pure
public final class Texts {
    private Texts() {}

    /**
     * So many characters from {@code start}, which counts from 1, or all the rest. As a statement,
     * {@code MID$(A$, start, count) = B$} overwrites them.
     *
     * <pre>{@code
     * 10 A$ = "PARSLEY": PRINT MID$(A$, 4, 2)
     * 20 MID$(A$, 1) = "B": PRINT A$
     * --- out
     * SL
     * BARSLEY
     * }</pre>
     */
    @Builtin(value = "MID$", dialects = "classic")
    public static String middle(Context context, String text, long start, long count) {
        return Substrings.middle(
                context, text, Faults.requireAtLeast("MID$", start, 1), Faults.requireAtLeast("MID$", count, 0));
    }

    @Builtin(value = "MID$", dialects = "classic")
    public static String middle(Context context, String text, long start) {
        return middle(context, text, start, Long.MAX_VALUE);
    }

    /**
     * The first characters. A negative count is an error.
     *
     * <pre>{@code
     * 10 PRINT LEFT$("PARSLEY", 3)
     * --- out
     * PAR
     * }</pre>
     */
    @Builtin(value = "LEFT$", dialects = "classic")
    public static String left(Context context, String text, long count) {
        return Substrings.left(context, text, Faults.requireAtLeast("LEFT$", count, 0));
    }

    /**
     * The last characters. A negative count is an error.
     *
     * <pre>{@code
     * 10 PRINT RIGHT$("PARSLEY", 3)
     * --- out
     * LEY
     * }</pre>
     */
    @Builtin(value = "RIGHT$", dialects = "classic")
    public static String right(Context context, String text, long count) {
        return Substrings.right(context, text, Faults.requireAtLeast("RIGHT$", count, 0));
    }

    /**
     * Where {@code part} first stands in {@code text}, from {@code start} on. Both count from 1, and 0 means nowhere.
     *
     * <pre>{@code
     * 10 PRINT INSTR("BANANA", "NA"); INSTR(4, "BANANA", "NA")
     * --- out
     *  3  5
     * }</pre>
     */
    @Builtin(
            value = "INSTR",
            dialects = {"classic", "viper"})
    public static int position(Context context, long start, String text, String part) {
        CodePoints codePoints = context.codePoints();
        int length = codePoints.count(text);
        if (Faults.requireAtLeast("INSTR", start, 1) > length) {
            return 0;
        }
        int offset = text.indexOf(part, codePoints.offset(text, length, (int) start - 1));
        return offset < 0 ? 0 : codePoints.index(text, length, offset) + 1;
    }

    @Builtin(
            value = "INSTR",
            dialects = {"classic", "viper"})
    public static int position(Context context, String text, String part) {
        return position(context, 1, text, part);
    }

    /**
     * The character with a code. 128 to 255 are those of the IBM PC, such as its lines for boxes; higher codes are
     * Unicode.
     *
     * <pre>{@code
     * 10 PRINT CHR$(218); CHR$(65); CHR$(191)
     * --- out
     * ┌A┐
     * }</pre>
     */
    @Builtin(
            value = "CHR$",
            dialects = {"classic", "tele"})
    public static String character(Context context, long code) {
        return Faults.requireAtLeast("CHR$", code, 0) >= 128 && code < 256
                ? context.codePoints().character(Pc.UPPER_HALF.charAt((int) code - 128))
                : Characters.character(context, code);
    }

    /**
     * The code of the first character, as {@code CHR$} takes it. An empty string is an error.
     *
     * <pre>{@code
     * 10 PRINT ASC("A"); ASC(CHR$(219))
     * --- out
     *  65  219
     * }</pre>
     */
    @Builtin(value = "ASC", dialects = "classic")
    public static int code(String text) {
        if (text.isEmpty()) {
            throw Faults.illegal("ASC needs at least one character");
        }
        int code = text.codePointAt(0);
        int upper = code < 128 ? -1 : Pc.UPPER_HALF.indexOf(code);
        return upper < 0 ? code : 128 + upper;
    }

    /**
     * So many of one character: the first of a string, or the one with a code.
     *
     * <pre>{@code
     * 10 PRINT STRING$(3, "AB"); STRING$(2, 42)
     * --- out
     * AAA**
     * }</pre>
     */
    @Builtin(
            value = "STRING$",
            dialects = {"classic", "viper"})
    public static String repeat(Context context, long count, @Borrowed @Nullable Object piece) {
        String one =
                piece instanceof String text ? left(context, text, 1) : character(context, Conversions.toInt(piece));
        return Characters.repeat(Faults.requireAtLeast("STRING$", count, 0), one);
    }

    /**
     * The number that a string starts with, or 0. Blanks are ignored, and {@code &H} and {@code &O} work.
     *
     * <pre>{@code
     * 10 PRINT VAL("12 APPLES"); VAL("&H1F")
     * --- out
     *  12  31
     * }</pre>
     */
    @Builtin(
            value = "VAL",
            dialects = {"classic", "tele"})
    @Support
    public static double value(String text) {
        return NumberScanner.prefix(text);
    }

    /**
     * A number as {@code PRINT} shows it, with the blank or sign before it and no blank after.
     *
     * <pre>{@code
     * 10 PRINT "<" + STR$(.5) + STR$(-2) + ">"
     * --- out
     * < .5-2>
     * }</pre>
     */
    @Builtin(value = "STR$", dialects = "classic")
    public static String text(double number) {
        return Numerals.signed(number, Numerals.SINGLE_DIGITS, 'E');
    }

    /**
     * A number as text, with up to 15 digits and no blanks.
     *
     * <pre>{@code
     * 10 PRINT "<" + STR$(1 / 8) + ">"
     * --- out
     * <0.125>
     * }</pre>
     */
    @Builtin(
            value = "STR$",
            dialects = {"tele", "viper"})
    public static String bareText(double number) {
        return Numerals.bare(number);
    }

    /**
     * A whole number in base 16. A negative one is in two's complement, of 16 bits if it fits.
     *
     * <pre>{@code
     * 10 PRINT HEX$(255); " "; HEX$(-1)
     * --- out
     * FF FFFF
     * }</pre>
     */
    @Builtin(
            value = "HEX$",
            dialects = {"classic", "tele", "viper"})
    public static String hexadecimal(long number) {
        return Long.toHexString(unsigned(number)).toUpperCase(Locale.ROOT);
    }

    /**
     * A whole number in base 8.
     *
     * <pre>{@code
     * 10 PRINT OCT$(64)
     * --- out
     * 100
     * }</pre>
     */
    @Builtin(
            value = "OCT$",
            dialects = {"classic", "tele", "viper"})
    public static String octal(long number) {
        return Long.toOctalString(unsigned(number));
    }

    /**
     * A whole number in base 2.
     *
     * <pre>{@code
     * 10 PRINT BIN$(10)
     * --- out
     * 1010
     * }</pre>
     */
    @Builtin(
            value = "BIN$",
            dialects = {"classic", "tele", "viper"})
    public static String binary(long number) {
        return Long.toBinaryString(unsigned(number));
    }

    private static long unsigned(long number) {
        return number < 0 && number >= Short.MIN_VALUE ? number & 0xFFFF : number;
    }

    /** Loaded only for a program that needs it. */
    private static final class Pc {
        static final String UPPER_HALF = upperHalf();

        private static String upperHalf() {
            byte[] codes = new byte[128];
            for (int i = 0; i < codes.length; i++) {
                codes[i] = (byte) (128 + i);
            }
            return new String(codes, Charset.forName("IBM437"));
        }
    }
}
