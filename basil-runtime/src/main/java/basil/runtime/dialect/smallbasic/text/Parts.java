package basil.runtime.dialect.smallbasic.text;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.dialect.smallbasic.value.Aggregate;
import basil.runtime.host.CodePoints;
import basil.runtime.host.Context;
import basil.runtime.lib.text.Editing;
import basil.runtime.lib.text.Substrings;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finding, cutting and replacing. Positions count characters from 1. */
public final class Parts {
    private Parts() {}

    /**
     * The first character, or the first few.
     *
     * <pre>{@code
     * print left("thyme"); left("thyme", 3)
     * --- out
     * tthy
     * }</pre>
     */
    @Builtin(value = "LEFT", dialects = "smallbasic")
    public static String left(Context context, String text) {
        return left(context, text, 1);
    }

    @Builtin(value = "LEFT", dialects = "smallbasic")
    @Means(Meaning.PREFIX)
    public static String left(Context context, String text, long count) {
        return Substrings.left(context, text, count);
    }

    /**
     * The last character, or the last few.
     *
     * <pre>{@code
     * print right("thyme"); right("thyme", 3)
     * --- out
     * eyme
     * }</pre>
     */
    @Builtin(value = "RIGHT", dialects = "smallbasic")
    public static String right(Context context, String text) {
        return right(context, text, 1);
    }

    @Builtin(value = "RIGHT", dialects = "smallbasic")
    @Means(Meaning.SUFFIX)
    public static String right(Context context, String text, long count) {
        return Substrings.right(context, text, count);
    }

    /**
     * The text without its last character.
     *
     * <pre>{@code
     * print chop("pots")
     * --- out
     * pot
     * }</pre>
     */
    @Builtin(value = "CHOP", dialects = "smallbasic")
    public static String chop(Context context, String text) {
        return left(context, text, context.codePoints().count(text) - 1L);
    }

    /**
     * The position of the first occurrence of a part, from a start if one is given; 0 if there is none.
     *
     * <pre>{@code
     * print instr("banana", "an"); instr(3, "banana", "an")
     * --- out
     * 24
     * }</pre>
     */
    @Builtin(value = "INSTR", dialects = "smallbasic")
    public static long first(Context context, String text, String part) {
        return first(context, 1, text, part);
    }

    @Builtin(value = "INSTR", dialects = "smallbasic")
    public static long first(Context context, long start, String text, String part) {
        CodePoints points = context.codePoints();
        int count = points.count(text);
        int found = start > count || part.isEmpty()
                ? -1
                : text.indexOf(part, points.offset(text, count, (int) Math.max(1, start) - 1));
        return found < 0 ? 0 : points.index(text, count, found) + 1;
    }

    /**
     * The position of the last occurrence of a part, if that is not before the start; otherwise 0.
     *
     * <pre>{@code
     * print rinstr("banana", "an"); rinstr(5, "banana", "an")
     * --- out
     * 40
     * }</pre>
     */
    @Builtin(value = "RINSTR", dialects = "smallbasic")
    public static long last(String text, String part) {
        return last(1, text, part);
    }

    @Builtin(value = "RINSTR", dialects = "smallbasic")
    public static long last(long start, String text, String part) {
        int found = part.isEmpty() ? -1 : text.lastIndexOf(part);
        long position = found < 0 ? 0 : text.codePointCount(0, found) + 1;
        return position < start ? 0 : position;
    }

    /**
     * What stands before the first occurrence of a part; empty if there is none.
     *
     * <pre>{@code
     * print leftof("a.b.c", ".")
     * --- out
     * a
     * }</pre>
     */
    @Builtin(value = "LEFTOF", dialects = "smallbasic")
    public static String beforeFirst(String text, String part) {
        return text.substring(0, Math.max(0, text.indexOf(part)));
    }

    /**
     * What stands before the last occurrence of a part; empty if there is none.
     *
     * <pre>{@code
     * print leftoflast("a.b.c", ".")
     * --- out
     * a.b
     * }</pre>
     */
    @Builtin(value = "LEFTOFLAST", dialects = "smallbasic")
    public static String beforeLast(String text, String part) {
        return text.substring(0, Math.max(0, text.lastIndexOf(part)));
    }

    /**
     * What stands after the first occurrence of a part; empty if there is none.
     *
     * <pre>{@code
     * print rightof("a.b.c", ".")
     * --- out
     * b.c
     * }</pre>
     */
    @Builtin(value = "RIGHTOF", dialects = "smallbasic")
    public static String afterFirst(String text, String part) {
        return text.contains(part) ? text.substring(text.indexOf(part) + part.length()) : "";
    }

    /**
     * What stands after the last occurrence of a part; empty if there is none.
     *
     * <pre>{@code
     * print rightoflast("a.b.c", ".")
     * --- out
     * c
     * }</pre>
     */
    @Builtin(value = "RIGHTOFLAST", dialects = "smallbasic")
    public static String afterLast(String text, String part) {
        return text.contains(part) ? text.substring(text.lastIndexOf(part) + part.length()) : "";
    }

    /**
     * Writes a part over the text at a position, in place of as many characters as it has, or of {@code count}.
     *
     * <pre>{@code
     * print replace("parsley", 4, "ti"); " "; replace("parsley", 4, "t", 3)
     * --- out
     * partiey party
     * }</pre>
     */
    @Builtin(value = "REPLACE", dialects = "smallbasic")
    public static String overwrite(Context context, String text, long position, String part) {
        return overwrite(context, text, position, part, part.codePointCount(0, part.length()));
    }

    @Builtin(value = "REPLACE", dialects = "smallbasic")
    public static String overwrite(Context context, String text, long position, String part, long count) {
        long start = Math.max(1, Math.min(position, Integer.MAX_VALUE));
        return left(context, text, start - 1)
                + part
                + Substrings.middle(context, text, start + Math.max(0, Math.min(count, Integer.MAX_VALUE)));
    }

    /**
     * Replaces or removes every occurrence of a part.
     *
     * <pre>{@code
     * print translate("a-B-b", "b", "x", true); translate("a-b", "-")
     * --- out
     * a-x-xab
     * }</pre>
     */
    @Builtin(value = "TRANSLATE", dialects = "smallbasic")
    public static String translate(String text, String part) {
        return translate(text, part, "");
    }

    @Builtin(value = "TRANSLATE", dialects = "smallbasic")
    public static String translate(String text, String part, String replacement) {
        return part.isEmpty() ? text : text.replace(part, replacement);
    }

    @Builtin(value = "TRANSLATE", dialects = "smallbasic")
    public static String translate(String text, String part, String replacement, boolean ignoresCase) {
        return !ignoresCase || part.isEmpty()
                ? translate(text, part, replacement)
                : Pattern.compile(part, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                        .matcher(text)
                        .replaceAll(Matcher.quoteReplacement(replacement));
    }

    @Builtin(value = "TRIM", dialects = "smallbasic")
    public static String trim(String value) {
        return Editing.trim(value);
    }

    /**
     * Text without the blanks at its ends. Any other value is left as it is.
     *
     * <pre>{@code
     * print "<"; trim("  dill "); ">"
     * --- out
     * <dill>
     * }</pre>
     */
    @Builtin(value = "TRIM", dialects = "smallbasic")
    public static Object trim(Object value) {
        return value instanceof String text ? trim(text) : Aggregate.share(value);
    }

    /**
     * Trims a text, and makes one blank of every run of them.
     *
     * <pre>{@code
     * print squeeze(" sweet   bay ")
     * --- out
     * sweet bay
     * }</pre>
     */
    @Builtin(value = "SQUEEZE", dialects = "smallbasic")
    public static String squeeze(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
