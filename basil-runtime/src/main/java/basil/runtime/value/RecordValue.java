package basil.runtime.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An instance of a {@code TYPE}. It prints and compares like a dictionary whose keys are its fields. */
public abstract non-sealed class RecordValue extends BasilObject implements Keyed, Cloneable {
    protected RecordValue() {
        Headroom.check();
    }

    @Override
    public final int size() {
        return members().properties().size();
    }

    @Override
    public final List<Object> keys() {
        return new ArrayList<>(members().properties());
    }

    @Override
    public final boolean has(String key) {
        return members().propertyIndex(key) >= 0;
    }

    @Override
    public final @Nullable Object get(@Nullable Object key) {
        return getProperty(members().requireProperty(nameOf(key)));
    }

    @Override
    public final void put(@Nullable Object key, @Nullable Object value) {
        setProperty(members().requireProperty(nameOf(key)), value);
    }

    @Override
    public final RecordValue copy() {
        Headroom.check();
        keepRopes();
        try {
            return (RecordValue) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** A class with a field that may hold a rope overrides this to {@linkplain Rope#keep keep} it. */
    public void keepRopes() {}

    private static String nameOf(@Nullable Object key) {
        if (key instanceof String text) {
            return text;
        }
        throw BasilError.expected("a String as the key", key);
    }
}
