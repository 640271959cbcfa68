package basil.runtime.lib.text;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.catalogue.Support;
import basil.runtime.host.CodePoints;
import basil.runtime.host.Context;

/** Parts of a String by position. */
@Pure
public final class Substrings {
    private Substrings() {}

    /**
     * The characters from position {@code start%}, which counts from 1: {@code count%} of them, or all the rest. A
     * start below 1 counts as 1. A start past the end, or a count below 1, gives {@code ""}.
     *
     * <pre>{@code
     * PRINTLN MID$("rosemary", 5)
     * PRINTLN MID$("rosemary", 2, 3)
     * --- out
     * mary
     * ose
     * }</pre>
     */
    @Builtin(value = "MID$", core = true)
    public static String middle(Context context, String text, long start) {
        return middle(context, text, start, Long.MAX_VALUE);
    }

    @Builtin(value = "MID$", core = true)
    @Support
    @Means(Meaning.SUBSTRING)
    public static String middle(Context context, String text, long start, long count) {
        CodePoints codePoints = context.codePoints();
        int length = codePoints.count(text);
        int from = start < 1 ? 0 : clamp(start - 1, length);
        return codePoints.slice(text, length, from, from + clamp(count, length - from));
    }

    /**
     * The first {@code count%} characters, or the whole text if it is shorter. A count below 1 gives {@code ""}.
     *
     * <pre>{@code
     * PRINTLN LEFT$("rosemary", 4)
     * --- out
     * rose
     * }</pre>
     */
    @Builtin(value = "LEFT$", core = true)
    @Means(Meaning.PREFIX)
    public static String left(Context context, String text, long count) {
        return middle(context, text, 1, count);
    }

    /**
     * The last {@code count%} characters, or the whole text if it is shorter. A count below 1 gives {@code ""}.
     *
     * <pre>{@code
     * PRINTLN RIGHT$("rosemary", 4)
     * --- out
     * mary
     * }</pre>
     */
    @Builtin(value = "RIGHT$", core = true)
    @Means(Meaning.SUFFIX)
    public static String right(Context context, String text, long count) {
        CodePoints codePoints = context.codePoints();
        int length = codePoints.count(text);
        return codePoints.slice(text, length, length - clamp(count, length), length);
    }

    /**
     * The position of the first {@code part$} in {@code text$}, at or after {@code start%}. Unlike in {@code MID$},
     * positions count from 0.
     *
     * <p>The result is also 0 when the part is not there, so ask {@code CONTAINS} whether it is.
     *
     * <pre>{@code
     * PRINTLN INSTR("cinnamon", "n")
     * PRINTLN INSTR("cinnamon", "n", 4)
     * PRINTLN INSTR("cinnamon", "c") + " " + INSTR("cinnamon", "z")
     * --- out
     * 2
     * 7
     * 0 0
     * }</pre>
     */
    @Builtin(value = "INSTR", core = true)
    @Means(Meaning.SIZE)
    public static int position(Context context, String text, String part) {
        int offset = text.indexOf(part);
        CodePoints codePoints = context.codePoints();
        return offset <= 0 ? 0 : codePoints.index(text, codePoints.count(text), offset);
    }

    @Builtin(value = "INSTR", core = true)
    @Means(Meaning.SIZE)
    public static int position(Context context, String text, String part, long start) {
        CodePoints codePoints = context.codePoints();
        int length = codePoints.count(text);
        int offset = text.indexOf(part, codePoints.offset(text, length, clamp(start, length)));
        return offset <= 0 ? 0 : codePoints.index(text, length, offset);
    }

    private static int clamp(long value, int most) {
        return value < 0 ? 0 : value > most ? most : (int) value;
    }
}
