package basil.runtime.dialect.smallbasic.text;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Escapes;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.host.Context;
import basil.runtime.lib.text.Characters;
import java.util.Locale;

/** Values to text and back. */
public final class Spellings {
    private Spellings() {}

    /**
     * A value as {@code PRINT} shows it.
     *
     * <pre>{@code
     * print len(str(1 / 4))
     * --- out
     * 4
     * }</pre>
     */
    @Builtin(value = "STR", dialects = "smallbasic")
    public static String text(Object value) {
        return Notation.of(value);
    }

    /**
     * The number at the start of a text; 0 if there is none.
     *
     * <pre>{@code
     * print val("12 pots") + val("0x10")
     * --- out
     * 28
     * }</pre>
     */
    @Builtin(value = "VAL", dialects = "smallbasic")
    public static Number value(Object text) {
        return Coercions.number(text);
    }

    /**
     * An integer in base 16.
     *
     * <pre>{@code
     * print hex(254)
     * --- out
     * FE
     * }</pre>
     */
    @Builtin(value = "HEX", dialects = "smallbasic")
    public static String hexadecimal(long number) {
        return Long.toHexString(number).toUpperCase(Locale.ROOT);
    }

    /**
     * An integer in base 8.
     *
     * <pre>{@code
     * print oct(65)
     * --- out
     * 101
     * }</pre>
     */
    @Builtin(value = "OCT", dialects = "smallbasic")
    public static String octal(long number) {
        return Long.toOctalString(number);
    }

    /**
     * An integer in base 2. A small negative one shows 32 bits.
     *
     * <pre>{@code
     * print bin(10)
     * --- out
     * 1010
     * }</pre>
     */
    @Builtin(value = "BIN", dialects = "smallbasic")
    public static String binary(long number) {
        return (int) number == number ? Integer.toBinaryString((int) number) : Long.toBinaryString(number);
    }

    /**
     * Repeats a text, or the character with a code.
     *
     * <pre>{@code
     * print string(2, "ab"); string(3, 42)
     * --- out
     * abab***
     * }</pre>
     */
    @Builtin(value = "STRING", dialects = "smallbasic")
    public static String repeat(Context context, long count, Object piece) {
        return Characters.repeat(
                count, piece instanceof String text ? text : Characters.character(context, Coercions.whole(piece)));
    }

    /**
     * Writes the control characters, quotes and backslashes of a text as escape sequences.
     *
     * <pre>{@code
     * print bcs("a" + chr(9))
     * --- out
     * a\t
     * }</pre>
     */
    @Builtin(value = "BCS", dialects = "smallbasic")
    public static String mask(String text) {
        return Escapes.mask(text);
    }

    /**
     * The reverse of {@code BCS}.
     *
     * <pre>{@code
     * print asc(cbs("\\n"))
     * --- out
     * 10
     * }</pre>
     */
    @Builtin(value = "CBS", dialects = "smallbasic")
    public static String unmask(String text) {
        return Escapes.resolve(text);
    }
}
