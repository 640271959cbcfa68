package basil.runtime.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values under keys, in a fixed order: a dictionary, or a record, whose keys are all Strings. */
public sealed interface Keyed permits DictValue, RecordValue {
    int size();

    /** A copy of the keys, each a String or a Long. */
    List<Object> keys();

    boolean has(String key);

    /** Whether a value of any kind is among the keys. */
    default boolean hasKey(@Nullable Object key) {
        return key instanceof String text && has(text);
    }

    /** Raises if the key is missing, or is of a kind that no key has. */
    @Nullable
    Object get(@Nullable Object key);

    void put(@Nullable Object key, @Nullable Object value);

    /** One of the same class, with the same entries. */
    Keyed copy();

    /** A new list of the keys. */
    default BasilList keyList() {
        return new BasilList(keys());
    }

    /** A new list of the values, in the order of the keys. */
    default BasilList values() {
        BasilList values = new BasilList();
        for (Object key : keys()) {
            values.add(get(key));
        }
        return values;
    }
}
