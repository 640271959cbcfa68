package basil.runtime.lib.text;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.host.CodePoints;
import basil.runtime.host.Context;
import basil.runtime.value.Access;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.Foreign;
import basil.runtime.value.StringArray;
import basil.runtime.value.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From one String to many and back. */
@Pure
public final class Pieces {
    private Pieces() {}

    /**
     * Cuts a text into an array of Strings, indexed from 0.
     *
     * <ul>
     *   <li>With a separator, it cuts at each one and keeps empty pieces, so there is always at least one.
     *   <li>With {@code ""} as the separator, it gives the single characters.
     *   <li>Without one, it gives the words between runs of white space.
     * </ul>
     *
     * <pre>{@code
     * LET fields$ = SPLIT$("mint,,thyme", ",")
     * PRINTLN LEN(fields$) + " " + fields$(2)
     * PRINTLN JOIN$(SPLIT$("  two   words "), "|")
     * --- out
     * 3 thyme
     * two|words
     * }</pre>
     */
    @Builtin("SPLIT$")
    public static StringArray split(String text) {
        List<String> words = new ArrayList<>();
        int start = Editing.skipSpace(text, 0);
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && !Editing.isSpace(text.charAt(end))) {
                end++;
            }
            words.add(text.substring(start, end));
            start = Editing.skipSpace(text, end);
        }
        return StringArray.of(words);
    }

    @Builtin("SPLIT$")
    public static StringArray split(Context context, String text, String separator) {
        return separator.isEmpty() ? characters(context.codePoints(), text) : StringArray.of(cut(text, separator));
    }

    /** The separator must not be empty. */
    static List<String> cut(String text, String separator) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            pieces.add(text.substring(start, end));
            start = end + separator.length();
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /**
     * The items of a list or the elements of an array as one text, with the separator, if any, between them. Each item
     * appears as {@code PRINT} shows it.
     *
     * <pre>{@code
     * PRINTLN JOIN$(["salt", 2, TRUE], ", ")
     * --- out
     * salt, 2, true
     * }</pre>
     */
    @Builtin("JOIN$")
    public static String join(@Borrowed @Nullable Object items) {
        return join(items, "");
    }

    @Builtin("JOIN$")
    public static String join(@Borrowed @Nullable Object items, String separator) {
        if (items instanceof StringArray texts && texts.rank() == 1) {
            return String.join(separator, texts.data());
        } else if (items instanceof Collection || Foreign.isArray(items)) {
            return join(Foreign.readable(items), separator);
        } else if (!(items instanceof BasilList || items instanceof BasilArray)) {
            throw BasilError.expectedBy("JOIN$", "a list or an array", items);
        }
        String[] texts = new String[Access.count(items)];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = Text.of(Access.nth(items, i));
        }
        return String.join(separator, texts);
    }

    private static StringArray characters(CodePoints codePoints, String text) {
        String[] characters = new String[text.codePointCount(0, text.length())];
        int offset = 0;
        for (int i = 0; i < characters.length; i++) {
            characters[i] = codePoints.character(text.codePointAt(offset));
            offset += characters[i].length();
        }
        return new StringArray(new String[][] {characters}, characters.length);
    }
}
