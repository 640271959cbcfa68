package basil.runtime.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values under String keys, in a fixed order: a dictionary or a record. */
public sealed interface Keyed permits DictValue, RecordValue {
    int size();

    /** A copy of the keys. */
    List<String> keys();

    boolean has(String key);

    /** Raises if the key is missing or no String. */
    @Nullable
    Object get(@Nullable Object key);

    void put(@Nullable Object key, @Nullable Object value);

    /** One of the same class, with the same entries. */
    Keyed copy();

    /** A new list of the values, in the order of the keys. */
    default BasilList values() {
        BasilList values = new BasilList();
        for (Object key : keys()) {
            values.add(get(key));
        }
        return values;
    }

    static String asKey(@Nullable Object key) {
        if (key instanceof String text) {
            return text;
        }
        throw BasilError.expected("a String as the key", key);
    }
}
