package basil.runtime.lib.text;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.host.CodePoints;
import basil.runtime.host.Context;
import basil.runtime.value.Access;
import basil.runtime.value.BasilError;
import basil.runtime.value.Comparison;
import basil.runtime.value.Conversions;
import basil.runtime.value.Sequences;
import org.jspecify.annotations.Nullable;

/** Where a part lies in a String, or an item in a list. */
@Pure
public final class Positions {
    private Positions() {}

    /**
     * The position of the first {@code part} in a String, as {@code MID$} counts it, or 0 if it is not there. In a list
     * or an array of one dimension, it is the position of the first item that is equal to {@code part}. Positions count
     * from 1, so an array's element 0 is at position 1.
     *
     * <p>The search begins at {@code start%}, and a start below 1 counts as 1. An empty String is found at the start, if
     * that is at most one past the end.
     *
     * <pre>{@code
     * PRINTLN FIND("cinnamon", "n") + " " + FIND("cinnamon", "n", 5) + " " + FIND("cinnamon", "z")
     * PRINTLN FIND(["mint", "sage"], "sage")
     * --- out
     * 3 8 0
     * 2
     * }</pre>
     */
    @Builtin("FIND")
    @Means(Meaning.SIZE)
    public static int find(Context context, String whole, String part) {
        return positionAt(context, whole, whole.indexOf(part));
    }

    @Builtin("FIND")
    @Means(Meaning.SIZE)
    public static int find(Context context, @Borrowed @Nullable Object whole, @Borrowed @Nullable Object part) {
        return find(context, whole, part, 1);
    }

    @Builtin("FIND")
    @Means(Meaning.SIZE)
    public static int find(
            Context context, @Borrowed @Nullable Object whole, @Borrowed @Nullable Object part, long start) {
        long skipped = Math.max(start, 1) - 1;
        if (whole instanceof String text) {
            String wanted = Conversions.toText(part);
            CodePoints codePoints = context.codePoints();
            int length = codePoints.count(text);
            return skipped > length
                    ? 0
                    : positionAt(context, text, text.indexOf(wanted, codePoints.offset(text, length, (int) skipped)));
        }
        Object items = Sequences.readable(whole);
        if (items == null) {
            throw BasilError.expectedBy("FIND", "a String, a list or an array of one dimension", whole);
        }
        int count = Access.count(items);
        for (int i = (int) Math.min(skipped, count); i < count; i++) {
            if (Comparison.equal(Access.nth(items, i), part)) {
                return i + 1;
            }
        }
        return 0;
    }

    /**
     * The position of the last {@code part$}, as {@code MID$} counts it, or 0 if it is not there. An empty part is found
     * one past the end.
     *
     * <pre>{@code
     * LET file$ = "seeds.2024.csv"
     * PRINTLN MID$(file$, FINDLAST(file$, ".") + 1)
     * --- out
     * csv
     * }</pre>
     */
    @Builtin("FINDLAST")
    @Means(Meaning.SIZE)
    public static int findLast(Context context, String text, String part) {
        return positionAt(context, text, text.lastIndexOf(part));
    }

    /**
     * Whether a text begins with a part. Letter case counts, and every text begins with {@code ""}.
     *
     * <pre>{@code
     * PRINTLN STARTSWITH("peppermint", "pepper")
     * --- out
     * true
     * }</pre>
     */
    @Builtin("STARTSWITH")
    public static boolean startsWith(String text, String part) {
        return text.startsWith(part);
    }

    /**
     * Whether a text ends with a part. Letter case counts, and every text ends with {@code ""}.
     *
     * <pre>{@code
     * PRINTLN ENDSWITH("seeds.csv", ".csv")
     * --- out
     * true
     * }</pre>
     */
    @Builtin("ENDSWITH")
    public static boolean endsWith(String text, String part) {
        return text.endsWith(part);
    }

    private static int positionAt(Context context, String text, int offset) {
        if (offset <= 0) {
            return offset + 1;
        }
        CodePoints codePoints = context.codePoints();
        return codePoints.index(text, codePoints.count(text), offset) + 1;
    }
}
