package basil.runtime.value;

import basil.runtime.catalogue.Support;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A dictionary: String keys in insertion order. */
public final class BasilDict implements Keyed {
    private final Map<String, @Nullable Object> entries = new LinkedHashMap<>();

    @Support
    public static BasilDict empty() {
        return new BasilDict();
    }

    /** One step of a dictionary literal. */
    @Support
    public BasilDict with(@Nullable Object key, @Nullable Object value) {
        put(key, value);
        return this;
    }

    @Override
    public int size() {
        return entries.size();
    }

    @Override
    public List<String> keys() {
        return new ArrayList<>(entries.keySet());
    }

    @Override
    public boolean has(String key) {
        return entries.containsKey(key);
    }

    @Support
    @Override
    public @Nullable Object get(@Nullable Object key) {
        String name = Keyed.asKey(key);
        Object value = entries.get(name);
        if (value == null && !entries.containsKey(name)) {
            throw missing(name);
        }
        return value;
    }

    @Support
    @Override
    public void put(@Nullable Object key, @Nullable Object value) {
        entries.put(Keyed.asKey(key), value);
    }

    /** Takes an entry out and gives its value. Raises if the key is missing. */
    public @Nullable Object remove(@Nullable Object key) {
        Object value = get(key);
        entries.remove(Keyed.asKey(key));
        return value;
    }

    private static BasilError missing(String key) {
        return new BasilError("The dictionary has no key " + Values.quote(key));
    }
}
