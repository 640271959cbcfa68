package basil.runtime.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of a compiled class of dictionaries, which has a field for each of their keys. The compiler makes one
 * only where it has seen every store, so the runtime only ever reads such a dictionary.
 */
public abstract class FixedDict extends DictValue implements Cloneable {
    protected FixedDict() {
        Headroom.check();
    }

    /** The String that is the key of a field; null for the position after the last. */
    public abstract @Nullable Object keyAt(int field);

    public abstract @Nullable Object getProperty(int field);

    @Override
    public int size() {
        int count = 0;
        while (keyAt(count) != null) {
            count++;
        }
        return count;
    }

    @Override
    public final List<Object> keys() {
        List<Object> keys = new ArrayList<>();
        for (int i = 0, count = size(); i < count; i++) {
            keys.add(String.valueOf(keyAt(fieldAt(i))));
        }
        return keys;
    }

    @Override
    public final boolean has(String key) {
        return find(key) >= 0;
    }

    @Override
    public final @Nullable Object get(@Nullable Object key) {
        int field = key instanceof String text ? find(text) : -1;
        if (field < 0) {
            throw missing(key);
        }
        return getProperty(field);
    }

    @Override
    public final FixedDict copy() {
        Headroom.check();
        keepRopes();
        try {
            return (FixedDict) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** A class with a field that may hold a rope overrides this to {@linkplain Rope#keep keep} it. */
    public void keepRopes() {}

    /** The field of the key at a position in the order of insertion. */
    int fieldAt(int position) {
        return position;
    }

    boolean isPresent(int field) {
        return true;
    }

    private int find(String key) {
        for (int field = 0; keyAt(field) != null; field++) {
            if (key.equals(keyAt(field))) {
                return isPresent(field) ? field : -1;
            }
        }
        return -1;
    }
}
