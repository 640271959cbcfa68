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
import basil.runtime.value.Lookups;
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
            return keyed.hasKey(part);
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
     * Whether a dictionary has a key, or a record a field. Reading a missing key raises, so ask first, or use
     * {@code LOOKUP}.
     *
     * <p>A key is a String or a whole number: {@code 1} and {@code 1.0} are one key, and {@code "1"} is another. If the
     * dictionary has no number among its keys, a number stands for its text here, so {@code HASKEY(d, 1)} then tests the key
     * {@code "1"}. {@code CONTAINS} never does that.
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
        if (!(dictionary instanceof DictValue dict)) {
            return hasKey(dictionary, (Object) key);
        }
        return dict.hasNumberKeys() ? dict.has(key) : dict.size() > 0 && dict.has(Text.of(key));
    }

    @Builtin("HASKEY")
    public static boolean hasKey(@Borrowed @Nullable Object dictionary, double key) {
        if (!(dictionary instanceof DictValue dict)) {
            return hasKey(dictionary, (Object) key);
        }
        return dict.hasNumberKeys()
                ? DictValue.isWholeKey(key) && dict.has((long) key)
                : dict.size() > 0 && dict.has(Text.of(key));
    }

    @Builtin("HASKEY")
    public static boolean hasKey(@Borrowed @Nullable Object dictionary, @Borrowed @Nullable Object key) {
        if (!(dictionary instanceof DictValue) && dictionary instanceof Map) {
            return contains(dictionary, key) || (Values.isNumeric(key) && contains(dictionary, Text.of(key)));
        } else if (Values.isNumber(key) && dictionary instanceof DictValue dict && dict.hasNumberKeys()) {
            return dict.hasKey(key);
        }
        return hasKey(dictionary, Conversions.toText(key));
    }

    /**
     * The value under a key of a dictionary, or in a field of a record, or {@code otherwise} if there is none. The key is a
     * String or a whole number, as between brackets. {@code otherwise} is evaluated in either case.
     *
     * <pre>{@code
     * LET seen@ = {}
     * FOR EACH status IN [200, 404, 200]
     *   seen@[status] = LOOKUP(seen@, status, 0) + 1
     * NEXT
     * PRINTLN seen@
     * --- out
     * {200: 2, 404: 1}
     * }</pre>
     */
    @Builtin("LOOKUP")
    @Element(Element.Result.ONE_OR_DEFAULT)
    public static @Nullable Object lookUp(
            @Borrowed @Nullable Object dictionary,
            @Borrowed @Nullable Object key,
            @Borrowed @Nullable Object otherwise) {
        if (dictionary instanceof DictValue dict) {
            return Lookups.value(dict, key, otherwise);
        } else if (dictionary instanceof Map) {
            return contains(dictionary, key) ? Foreign.objects().item(dictionary, key) : otherwise;
        }
        Keyed record = keyed("LOOKUP", dictionary);
        return key instanceof String name && !record.has(name) ? otherwise : record.get(key);
    }

    /**
     * A new list of a dictionary's keys in the order of their insertion, or of a record's fields. A number is an Int.
     *
     * <pre>{@code
     * PRINTLN KEYS({"sage": 2, "dill": 5})
     * --- out
     * [sage, dill]
     * }</pre>
     */
    @Builtin("KEYS")
    @Element(Element.Result.KEYS)
    public static BasilList keys(@Borrowed @Nullable Object dictionary) {
        return dictionary instanceof Map
                ? (BasilList) Foreign.objects().snapshot(dictionary)
                : keyed("KEYS", dictionary).keyList();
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
