package basil.runtime.lib.text;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.Conversions;
import basil.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/** Between characters and their codes, and runs of one piece. */
@Pure
public final class Characters {
    /** A String of UTF-16 units cannot be longer on any JVM. */
    private static final long MAX_LENGTH = Integer.MAX_VALUE / 2;

    private Characters() {}

    /**
     * The character with a Unicode code point, or {@code ""} if there is no such character.
     *
     * <pre>{@code
     * PRINTLN CHR$(66) + CHR$(233) + CHR$(-1)
     * --- out
     * Bé
     * }</pre>
     */
    @Builtin(value = "CHR$", core = true)
    @Means(Meaning.CHARACTER)
    public static String character(Context context, long code) {
        boolean isSurrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
        if (code < 0 || code > Character.MAX_CODE_POINT || isSurrogate) {
            return "";
        }
        return context.codePoints().character((int) code);
    }

    /**
     * The Unicode code point of the first character, or 0 for {@code ""}.
     *
     * <pre>{@code
     * PRINTLN ASC%("Bay")
     * PRINTLN ASC%("€")
     * --- out
     * 66
     * 8364
     * }</pre>
     */
    @Builtin(value = "ASC%", core = true)
    @Means(Meaning.FIRST_CODE)
    public static int code(String text) {
        return text.isEmpty() ? 0 : text.codePointAt(0);
    }

    /**
     * The same as {@code ASC%}, under its classic name.
     *
     * <pre>{@code
     * PRINTLN ASC("7") - ASC("0")
     * --- out
     * 7
     * }</pre>
     */
    @Builtin("ASC")
    @Means(Meaning.FIRST_CODE)
    public static int classicCode(String text) {
        return code(text);
    }

    /**
     * A piece of text repeated {@code count%} times. A number as the piece stands for the character with that code. A
     * count below 1 gives {@code ""}.
     *
     * <pre>{@code
     * PRINTLN STRING$(3, "=-") + STRING$(2, 62)
     * --- out
     * =-=-=->>
     * }</pre>
     */
    @Builtin("STRING$")
    public static String repeat(long count, String piece) {
        return repeat("STRING$", count, piece);
    }

    @Builtin("STRING$")
    public static String repeat(Context context, long count, @Borrowed @Nullable Object piece) {
        if (Values.isNumber(piece)) {
            return repeat(count, character(context, Conversions.toInt(piece)));
        } else if (piece instanceof String text) {
            return repeat(count, text);
        }
        throw BasilError.expectedBy("STRING$", "a String or a character code", piece);
    }

    /**
     * A String of {@code count%} blanks. A count below 1 gives {@code ""}.
     *
     * <pre>{@code
     * LET name$ = "dill"
     * PRINTLN name$ + SPACE$(8 - LEN(name$)) + "|"
     * --- out
     * dill    |
     * }</pre>
     */
    @Builtin("SPACE$")
    public static String blanks(long count) {
        return repeat("SPACE$", count, " ");
    }

    private static String repeat(String builtin, long count, String piece) {
        if (count <= 0 || piece.isEmpty()) {
            return "";
        } else if (count > MAX_LENGTH / piece.length()) {
            throw new BasilError(builtin + " cannot make a String of more than " + MAX_LENGTH + " characters");
        }
        return piece.repeat((int) count);
    }
}
