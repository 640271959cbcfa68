package basil.runtime.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary that shares its keys with others of its kind and holds only its values. When it gains or loses a key, it
 * moves them to a table of its own and carries on as any other dictionary.
 */
final class RowDict extends BasilDict {
    /** Null once the values have moved. */
    private String @Nullable [] keys;

    private final @Nullable Object[] values;

    RowDict(String[] keys, @Nullable Object[] values) {

        this.keys = keys;
        this.values = values;
    }

    @Override
    public int size() {
        return keys == null ? super.size() : keys.length;
    }

    @Override
    public List<String> keys() {
        return keys == null ? super.keys() : new ArrayList<>(Arrays.asList(keys));
    }

    @Override
    public boolean has(String key) {
        return keys == null ? super.has(key) : find(key) >= 0;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        int position = find(Keyed.asKey(key));
        if (position < 0 && keys != null) {
            throw missing(Keyed.asKey(key));
        }
        return position < 0 ? super.get(key) : values[position];
    }

    @Override
    public void put(@Nullable Object key, @Nullable Object value) {
        int position = find(Keyed.asKey(key));
        if (position < 0 || value instanceof Rope) {
            super.put(key, value);
        } else {
            values[position] = value;
        }
    }

    @Override
    void useTable() {
        String[] shared = keys;
        if (shared != null) {
            keys = null;

            for (int i = 0; i < shared.length; i++) {
                put(shared[i], values[i]);
                values[i] = null;
            }
        }
    }

    private int find(String key) {
        int hash = key.hashCode();
        for (int i = 0; keys != null && i < keys.length; i++) {
            if (keys[i].hashCode() == hash && keys[i].equals(key)) {
                return i;
            }
        }
        return -1;
    }
}
