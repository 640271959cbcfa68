package basil.runtime.lib.text;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.host.Context;
import java.util.Locale;

/** A String with something changed: its case, its ends or a part. */
@Pure
public final class Editing {
    private Editing() {}

    /**
     * The text in upper case, by Unicode's rules and whatever the locale.
     *
     * <pre>{@code
     * PRINTLN UCASE$("Süßholz")
     * --- out
     * SÜSSHOLZ
     * }</pre>
     */
    @Builtin(value = "UCASE$", core = true)
    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /**
     * The text in lower case, by Unicode's rules and whatever the locale.
     *
     * <pre>{@code
     * PRINTLN LCASE$("CRÈME Fraîche")
     * --- out
     * crème fraîche
     * }</pre>
     */
    @Builtin(value = "LCASE$", core = true)
    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /**
     * The text without white space at either end: blanks, tabs, line breaks and Unicode's other spaces.
     *
     * <pre>{@code
     * PRINTLN "[" + TRIM$("\t sweet basil \n") + "]"
     * --- out
     * [sweet basil]
     * }</pre>
     */
    @Builtin(value = "TRIM$", core = true)
    public static String trim(String text) {
        int start = skipSpace(text, 0);
        return text.substring(start, endBeforeSpace(text, start));
    }

    /**
     * The text without white space at its start.
     *
     * <pre>{@code
     * PRINTLN "[" + LTRIM$("  sage  ") + "]"
     * --- out
     * [sage  ]
     * }</pre>
     */
    @Builtin("LTRIM$")
    public static String trimStart(String text) {
        return text.substring(skipSpace(text, 0));
    }

    /**
     * The text without white space at its end.
     *
     * <pre>{@code
     * PRINTLN "[" + RTRIM$("  sage  ") + "]"
     * --- out
     * [  sage]
     * }</pre>
     */
    @Builtin("RTRIM$")
    public static String trimEnd(String text) {
        return text.substring(0, endBeforeSpace(text, 0));
    }

    /**
     * The text with every {@code part$} replaced, from left to right. An empty part changes nothing.
     *
     * <pre>{@code
     * PRINTLN REPLACE$("2024/05/17", "/", "-")
     * --- out
     * 2024-05-17
     * }</pre>
     */
    @Builtin("REPLACE$")
    public static String replace(String text, String part, String replacement) {
        return part.isEmpty() ? text : text.replace(part, replacement);
    }

    /**
     * The text without any {@code part$}, taken out from left to right. An empty part changes nothing.
     *
     * <pre>{@code
     * PRINTLN REMOVE$("1 200 000", " ")
     * --- out
     * 1200000
     * }</pre>
     */
    @Builtin("REMOVE$")
    public static String remove(String text, String part) {
        return replace(text, part, "");
    }

    /**
     * The text with {@code part$} put in after {@code offset%} characters. An offset below 1 puts it at the start, and
     * one past the end at the end.
     *
     * <pre>{@code
     * PRINTLN INSERT$("lemongrass", " ", 5)
     * --- out
     * lemon grass
     * }</pre>
     */
    @Builtin("INSERT$")
    public static String insert(Context context, String text, String part, long offset) {
        String before = Substrings.left(context, text, offset);
        return before + part + text.substring(before.length());
    }

    /** Unicode's White_Space. {@code Character.isWhitespace} leaves out the no-break spaces. */
    static boolean isSpace(char c) {
        if (c < 0x85) {
            return c == ' ' || (c >= '\t' && c <= '\r');
        }
        return c == 0x85 || Character.isSpaceChar(c);
    }

    static int skipSpace(String text, int from) {
        int offset = from;
        while (offset < text.length() && isSpace(text.charAt(offset))) {
            offset++;
        }
        return offset;
    }

    /** The first offset, from {@code from} on, that holds none of the characters. */
    public static int skipAny(String text, int from, String characters) {
        int offset = from;
        while (offset < text.length() && characters.indexOf(text.charAt(offset)) >= 0) {
            offset++;
        }
        return offset;
    }

    private static int endBeforeSpace(String text, int least) {
        int end = text.length();
        while (end > least && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }
}
