package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.dialect.numbered.Texts;
import basil.runtime.host.Context;
import basil.runtime.lib.text.Characters;
import basil.runtime.value.Conversions;
import org.jspecify.annotations.Nullable;

/** Plain string functions. */
@Pure
public final class TeleText {
    private TeleText() {}

    /**
     * The code of the first character, as {@code CHR$} takes it, or 0 for an empty string.
     *
     * <pre>{@code
     * 10 PRINT ASC("a") NUM("")
     * --- out
     *  97  0
     * }</pre>
     */
    @Builtin(value = "ASC", aliases = "NUM", dialects = "tele")
    public static int code(String text) {
        return text.isEmpty() ? 0 : Texts.code(text);
    }

    /**
     * Where {@code part} first stands in {@code text}, from {@code start} on. Both count from 0, and -1 means nowhere.
     *
     * <pre>{@code
     * 10 PRINT INSTR("BANANA", "NA", 3) INSTR("BANANA", "X")
     * --- out
     *  4  -1
     * }</pre>
     */
    @Builtin(value = "INSTR", dialects = "tele")
    public static int index(Context context, String text, String part, long start) {
        return Texts.position(context, Math.min(Integer.MAX_VALUE, Math.max(0, start)) + 1, text, part) - 1;
    }

    @Builtin(value = "INSTR", dialects = "tele")
    public static int index(Context context, String text, String part) {
        return index(context, text, part, 0);
    }

    /**
     * Where {@code part} first stands in {@code text}, from 1, or 0.
     *
     * <pre>{@code
     * 10 PRINT POS("BANANA", "NA")
     * --- out
     *  3
     * }</pre>
     */
    @Builtin(value = "POS", dialects = "tele")
    public static int position(Context context, String text, String part) {
        return Texts.position(context, text, part);
    }

    /**
     * So many line breaks.
     *
     * <pre>{@code
     * 10 PRINT "TOP" LIN(2) "BOTTOM"
     * --- out
     * TOP
     *
     * BOTTOM
     * }</pre>
     */
    @Builtin(value = "LIN", dialects = "tele")
    public static String lineBreaks(long count) {
        return Characters.repeat(count, "\n");
    }

    /**
     * A string repeated, or the character with a code.
     *
     * <pre>{@code
     * 10 PRINT STRING$(3, "ab")
     * --- out
     * ababab
     * }</pre>
     */
    @Builtin(value = "STRING$", dialects = "tele")
    public static String repeat(Context context, long count, @Borrowed @Nullable Object piece) {
        return Characters.repeat(
                count, piece instanceof String text ? text : Texts.character(context, Conversions.toInt(piece)));
    }

    /**
     * The string backwards.
     *
     * <pre>{@code
     * 10 PRINT TH_REV$("stressed")
     * --- out
     * desserts
     * }</pre>
     */
    @Builtin(value = "TH_REV$", dialects = "tele")
    public static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
