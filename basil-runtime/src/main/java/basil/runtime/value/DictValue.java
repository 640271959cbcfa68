package basil.runtime.value;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary: keys that are Strings or whole numbers, in insertion order. The typed accessors serve code that inference has
 * typed. This class has no fields, so that a {@link FixedDict} is as small as a Java object with the same ones.
 * It names neither of its subclasses, so that a jar carries them only if its program makes a dictionary.
 */
public abstract non-sealed class DictValue implements Keyed {
    DictValue() {}

    @Support
    @Override
    public abstract @Nullable Object get(@Nullable Object key);

    @Support
    public @Nullable Object get(long key) {
        return get((Object) key);
    }

    @Support
    public final @Nullable Object get(double key) {
        return get(wholeKey(key));
    }

    @Support
    public long getInt(@Nullable Object key) {
        return Conversions.toInt(get(key));
    }

    @Support
    public long getInt(long key) {
        return getInt((Object) key);
    }

    @Support
    public final long getInt(double key) {
        return getInt(wholeKey(key));
    }

    @Support
    public double getFloat(@Nullable Object key) {
        return Conversions.toFloat(get(key));
    }

    @Support
    public double getFloat(long key) {
        return getFloat((Object) key);
    }

    @Support
    public final double getFloat(double key) {
        return getFloat(wholeKey(key));
    }

    /** A value as it is held, for an append whose result goes to {@link #put}. */
    @Support
    public @Nullable Object held(@Nullable Object key) {
        return get(key);
    }

    @Support
    public @Nullable Object held(long key) {
        return held((Object) key);
    }

    @Support
    public final @Nullable Object held(double key) {
        return held(wholeKey(key));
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

    @Support
    public void put(long key, long value) {
        throw unchangeable();
    }

    @Support
    public final void put(double key, long value) {
        put(wholeKey(key), value);
    }

    @Support
    public void put(long key, double value) {
        throw unchangeable();
    }

    @Support
    public final void put(double key, double value) {
        put(wholeKey(key), value);
    }

    @Support
    public void put(long key, @Nullable Object value) {
        throw unchangeable();
    }

    @Support
    public final void put(double key, @Nullable Object value) {
        put(wholeKey(key), value);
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

    public boolean has(long key) {
        return false;
    }

    public boolean hasNumberKeys() {
        return false;
    }

    @Override
    public final boolean hasKey(@Nullable Object key) {
        if (key instanceof String text) {
            return has(text);
        }
        return key instanceof Long number
                ? has(number.longValue())
                : key instanceof Double real && isWholeKey(real) && has(real.longValue());
    }

    /** Whether a Float equals an Int. The conversion of a larger one stops at the greatest Int, which no Float equals. */
    public static boolean isWholeKey(double key) {
        long whole = (long) key;
        return (double) whole == key && whole != Long.MAX_VALUE;
    }

    static long wholeKey(double key) {
        if (isWholeKey(key)) {
            return (long) key;
        }
        throw unfit(key);
    }

    /** For a key that is no String. */
    static long wholeKey(@Nullable Object key) {
        if (key instanceof Long number) {
            return number;
        } else if (key instanceof Double number) {
            return wholeKey(number.doubleValue());
        }
        throw unfit(key);
    }

    private static BasilError unfit(@Nullable Object key) {
        boolean isHuge = key instanceof Double number && Math.abs(number) >= 0x1p63;
        return BasilError.expected(
                isHuge ? "a number in the range of an Int as the key" : "a String or a whole number as the key", key);
    }

    /** Raises by itself if the value can be no key at all. */
    final BasilError missing(@Nullable Object key) {
        return new MissingKey("dictionary", this, key instanceof String ? key : (Object) wholeKey(key));
    }

    private IllegalStateException unchangeable() {
        return new IllegalStateException(
                "only compiled code may change a " + getClass().getName());
    }
}
