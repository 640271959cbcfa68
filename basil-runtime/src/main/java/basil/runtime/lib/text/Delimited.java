package basil.runtime.lib.text;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.DictValue;
import basil.runtime.value.Foreign;
import basil.runtime.value.Keyed;
import basil.runtime.value.Sequences;
import basil.runtime.value.Text;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** From text with separators to a list or a dictionary, and back. */
@Pure
public final class Delimited {
    private Delimited() {}

    /**
     * Cuts a text at each separator into a list of Strings. Empty pieces are kept, so there is always at least one. An
     * empty separator raises.
     *
     * <p>With {@code pairSeparator$} it gives a dictionary: each piece is cut at the first of those into a key and a
     * value. A piece without one has the value {@code ""}, an empty piece is left out, and of two equal keys the later wins.
     *
     * <pre>{@code
     * PRINTLN EXPLODE("mint,sage,dill", ",")[2]
     * PRINTLN EXPLODE("herb=dill&pots=4", "&", "=")
     * --- out
     * sage
     * {"herb": dill, "pots": 4}
     * }</pre>
     */
    @Builtin("EXPLODE")
    @Means(Meaning.NEW_TEXTS)
    public static BasilList explode(String text, String separator) {
        requireText(separator);
        return new BasilList(Pieces.cut(text, separator));
    }

    @Builtin("EXPLODE")
    public static DictValue explode(String text, String separator, String pairSeparator) {
        requireText(separator);
        requireText(pairSeparator);
        DictValue pairs = new BasilDict();
        for (String piece : Pieces.cut(text, separator)) {
            int middle = piece.indexOf(pairSeparator);
            if (middle >= 0) {
                pairs.put(piece.substring(0, middle), piece.substring(middle + pairSeparator.length()));
            } else if (!piece.isEmpty()) {
                pairs.put(piece, "");
            }
        }
        return pairs;
    }

    /**
     * The items of a list or of an array of one dimension as one text, with the separator between them. Each appears as
     * {@code PRINT} shows it, and nothing is quoted or escaped.
     *
     * <p>With {@code pairSeparator$} it takes a dictionary, a record or an array of two columns, and writes that between
     * each key and its value.
     *
     * <pre>{@code
     * PRINTLN IMPLODE$(["mint", "sage"], " and ")
     * PRINTLN IMPLODE$({"herb": "dill", "pots": 4}, "&", "=")
     * --- out
     * mint and sage
     * herb=dill&pots=4
     * }</pre>
     */
    @Builtin("IMPLODE$")
    public static String implode(@Borrowed @Nullable Object items, String separator) {
        Object sequence = Sequences.readable(items);
        if (sequence == null) {
            throw BasilError.expectedBy("IMPLODE$ with one separator", "a list or an array of one dimension", items);
        }
        return Pieces.join(sequence, separator);
    }

    @Builtin("IMPLODE$")
    public static String implode(@Borrowed @Nullable Object pairs, String separator, String pairSeparator) {
        StringJoiner text = new StringJoiner(separator);
        if (Foreign.readable(pairs) instanceof Keyed keyed) {
            for (Object key : keyed.keys()) {
                text.add(Text.of(key) + pairSeparator + Text.of(keyed.get(key)));
            }
        } else if (pairs instanceof BasilArray table && table.rank() == 2 && table.extent(1) == 2) {
            for (int i = 0; i < table.size(); i += 2) {
                text.add(Text.of(table.valueAt(i)) + pairSeparator + Text.of(table.valueAt(i + 1)));
            }
        } else {
            throw BasilError.expectedBy(
                    "IMPLODE$ with two separators", "a dictionary or an array of two columns", pairs);
        }
        return text.toString();
    }

    private static void requireText(String separator) {
        if (separator.isEmpty()) {
            throw new BasilError(
                    "EXPLODE cannot cut at an empty separator; for single characters, use SPLIT$(text, \"\")");
        }
    }
}
