package basil.runtime.value;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary: String keys in insertion order. The typed accessors serve code that inference has typed. This class has no
 * fields, so that a {@link FixedDict} is as small as a Java object with the same ones.
 */
public abstract sealed class DictValue implements Keyed permits BasilDict, FixedDict {
    DictValue() {}

    @Support
    public static DictValue empty() {
        return new BasilDict();
    }

    /** An empty dictionary that is about to be given so many keys. */
    @Support
    public static DictValue withRoom(int count) {
        return new BasilDict(KeyTable.withRoom(count), new Object[count]);
    }

    @Support
    @Override
    public abstract @Nullable Object get(@Nullable Object key);

    @Support
    public long getInt(@Nullable Object key) {
        return Conversions.toInt(get(key));
    }

    @Support
    public double getFloat(@Nullable Object key) {
        return Conversions.toFloat(get(key));
    }

    /** A value as it is held, for an append whose result goes to {@link #put}. */
    @Support
    public @Nullable Object held(@Nullable Object key) {
        return get(key);
    }

    @Support
    public void put(@Nullable Object key, long value) {
        throw unchangeable();
    }

    @Support
    public void put(@Nullable Object key, double value) {
        throw unchangeable();
    }

    @Support
    @Override
    public void put(@Nullable Object key, @Nullable Object value) {
        throw unchangeable();
    }

    /** One step of a dictionary literal. */
    @Support
    public DictValue with(@Nullable Object key, @Nullable Object value) {
        throw unchangeable();
    }

    /** Takes an entry out and gives its value. Raises if the key is missing. */
    public @Nullable Object remove(@Nullable Object key) {
        throw unchangeable();
    }

    final BasilError missing(String key) {
        return new MissingKey("dictionary", this, key);
    }

    private IllegalStateException unchangeable() {
        return new IllegalStateException(
                "only compiled code may change a " + getClass().getName());
    }
}
