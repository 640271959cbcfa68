package basil.runtime.lib.containers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Element;
import basil.runtime.catalogue.Pure;
import basil.runtime.catalogue.Support;
import basil.runtime.value.Access;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.Comparison;
import basil.runtime.value.Conversions;
import basil.runtime.value.DictValue;
import basil.runtime.value.Foreign;
import basil.runtime.value.Keyed;
import basil.runtime.value.RecordValue;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a container holds. */
@Pure
public final class Searches {
    private Searches() {}

    /**
     * Whether a String has this part, a list or an array an item that is equal to it, or a dictionary this key.
     *
     * <pre>{@code
     * PRINTLN CONTAINS("peppermint", "pepper")
     * PRINTLN CONTAINS([2, 3, 5], 4)
     * --- out
     * true
     * false
     * }</pre>
     */
    @Builtin("CONTAINS")
    public static boolean contains(String whole, String part) {
        return part.length() == 1 ? whole.indexOf(part.charAt(0)) >= 0 : whole.contains(part);
    }

    @Builtin("CONTAINS")
    public static boolean contains(@Borrowed @Nullable Object whole, @Borrowed @Nullable Object part) {
        if (whole instanceof String text) {
            return text.contains(Conversions.toText(part));
        } else if (whole instanceof Keyed keyed) {
            return part instanceof String key && keyed.has(key);
        } else if (whole instanceof Map || whole instanceof Set) {
            return Foreign.objects().has(whole, part);
        } else if (Foreign.isContainer(whole)) {
            return contains(Foreign.readable(whole), part);
        } else if (!(whole instanceof BasilList || whole instanceof BasilArray)) {
            throw BasilError.expectedBy("CONTAINS", "a String, a list, an array or a dictionary", whole);
        }
        int count = Access.count(whole);
        for (int i = 0; i < count; i++) {
            if (Comparison.equal(Access.nth(whole, i), part)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether a dictionary has a key, or a record a field. Reading a missing key raises, so ask first.
     *
     * <pre>{@code
     * LET count@ = {}
     * FOR EACH word$ IN SPLIT$("to be or not to be")
     *   IF NOT HASKEY(count@, word$) THEN count@[word$] = 0
     *   count@[word$] = count@[word$] + 1
     * NEXT
     * PRINTLN count@
     * --- out
     * {"to": 2, "be": 2, "or": 1, "not": 1}
     * }</pre>
     */
    @Builtin("HASKEY")
    public static boolean hasKey(@Borrowed @Nullable Object dictionary, String key) {
        if (dictionary instanceof DictValue dict) {
            return dict.has(key);
        }
        return dictionary instanceof Map
                ? contains(dictionary, key)
                : keyed("HASKEY", dictionary).has(key);
    }

    @Builtin("HASKEY")
    public static boolean hasKey(@Borrowed @Nullable Object dictionary, long key) {
        return dictionary instanceof DictValue dict ? dict.has(Text.of(key)) : hasKey(dictionary, (Object) key);
    }

    @Builtin("HASKEY")
    public static boolean hasKey(@Borrowed @Nullable Object dictionary, double key) {
        return dictionary instanceof DictValue dict ? dict.has(Text.of(key)) : hasKey(dictionary, (Object) key);
    }

    @Builtin("HASKEY")
    public static boolean hasKey(@Borrowed @Nullable Object dictionary, @Borrowed @Nullable Object key) {
        if (!(dictionary instanceof DictValue) && dictionary instanceof Map) {
            return contains(dictionary, key) || (Values.isNumeric(key) && contains(dictionary, Text.of(key)));
        }
        return hasKey(dictionary, Conversions.toText(key));
    }

    /**
     * A new list of a dictionary's keys in the order of their insertion, or of a record's fields.
     *
     * <pre>{@code
     * PRINTLN KEYS({"sage": 2, "dill": 5})
     * --- out
     * [sage, dill]
     * }</pre>
     */
    @Builtin("KEYS")
    public static BasilList keys(@Borrowed @Nullable Object dictionary) {
        return dictionary instanceof Map
                ? (BasilList) Foreign.objects().snapshot(dictionary)
                : new BasilList(keyed("KEYS", dictionary).keys());
    }

    /**
     * A new list of a dictionary's values, or a record's, in the order of {@code KEYS}.
     *
     * <pre>{@code
     * PRINTLN VALUES({"sage": 2, "dill": 5})
     * --- out
     * [2, 5]
     * }</pre>
     */
    @Builtin("VALUES")
    @Support
    @Element(Element.Result.LIST)
    public static BasilList values(@Borrowed @Nullable Object dictionary) {
        return dictionary instanceof Map
                ? (BasilList) Foreign.objects().values(dictionary)
                : keyed("VALUES", dictionary).values();
    }

    private static Keyed keyed(String builtin, @Nullable Object value) {
        if (value instanceof DictValue dict) {
            return dict;
        } else if (value instanceof RecordValue record) {
            return record;
        }
        throw BasilError.expectedBy(builtin, "a dictionary", value);
    }
}
