package basil.runtime.value;

import basil.runtime.catalogue.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A dictionary that can take any keys. Its values lie beside them in arrays, and its numbers are not boxed. */
public final class BasilDict extends DictValue {
    /** In place of a value, these say what {@code numbers} holds. */
    private static final Object INT = new Object();

    private static final Object FLOAT = new Object();
    private static final @Nullable Object[] NO_VALUES = {};
    private static final long[] NO_NUMBERS = {};

    private KeyTable keys;
    private @Nullable Object[] values;

    /** Empty, or as long as the values. */
    private long[] numbers = NO_NUMBERS;

    public BasilDict() {
        this(KeyTable.EMPTY, NO_VALUES);
    }

    /** Takes over the values, of which there may be more than keys. */
    BasilDict(KeyTable keys, @Nullable Object[] values) {
        this.keys = keys;
        this.values = values;
    }

    public static BasilDict empty() {
        return new BasilDict();
    }

    /** An empty dictionary, as compiled code holds it. */
    @Support
    public static DictValue create() {
        return new BasilDict();
    }

    /** An empty dictionary that is about to be given so many keys. */
    @Support
    public static DictValue withRoom(int count) {
        return new BasilDict(KeyTable.withRoom(count), new Object[count]);
    }

    @Override
    public BasilDict with(@Nullable Object key, @Nullable Object value) {
        put(key, value);
        return this;
    }

    @Override
    public int size() {
        return keys.size();
    }

    @Override
    public List<Object> keys() {
        BasilList list = keys.keys();
        List<Object> boxed = new ArrayList<>(list.size());
        for (int position = 0; position < list.size(); position++) {
            boxed.add(Objects.requireNonNull(list.at(position)));
        }
        return boxed;
    }

    @Override
    public BasilList keyList() {
        return keys.keys();
    }

    @Override
    public BasilList values() {
        BasilList list = new BasilList();
        for (int entry = 0; list.size() < size(); entry++) {
            if (values[entry] == INT) {
                list.addInt(numbers[entry]);
            } else if (values[entry] == FLOAT) {
                list.addFloat(Double.longBitsToDouble(numbers[entry]));
            } else if (keys.isPresent(entry)) {
                list.add(Rope.value(values[entry]));
            }
        }
        return list;
    }

    @Override
    public BasilDict copy() {
        Headroom.check();
        BasilDict copy = new BasilDict(keys.copy(), values.clone());
        copy.numbers = numbers.length == 0 ? NO_NUMBERS : numbers.clone();
        for (Object held : values) {
            Rope.keep(held);
        }
        return copy;
    }

    BasilList walk() {
        return keys.walk();
    }

    @Override
    public boolean has(String key) {
        return keys.find(key) != KeyTable.ABSENT;
    }

    @Override
    public boolean has(long key) {
        return find(key) != KeyTable.ABSENT;
    }

    @Override
    public boolean hasNumberKeys() {
        return keys.countNumbers() > 0;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return valueOf(existing(key));
    }

    @Override
    public @Nullable Object get(long key) {
        return valueOf(existing(key));
    }

    @Override
    public long getInt(@Nullable Object key) {
        return intOf(existing(key));
    }

    @Override
    public long getInt(long key) {
        return intOf(existing(key));
    }

    @Override
    public double getFloat(@Nullable Object key) {
        return floatOf(existing(key));
    }

    @Override
    public double getFloat(long key) {
        return floatOf(existing(key));
    }

    @Override
    public @Nullable Object held(@Nullable Object key) {
        return heldIn(existing(key));
    }

    @Override
    public @Nullable Object held(long key) {
        return heldIn(existing(key));
    }

    @Override
    public void put(@Nullable Object key, long value) {
        putNumber(claim(key), INT, value);
    }

    @Override
    public void put(@Nullable Object key, double value) {
        putNumber(claim(key), FLOAT, Double.doubleToRawLongBits(value));
    }

    @Override
    public void put(@Nullable Object key, @Nullable Object value) {
        putValue(claim(key), value);
    }

    @Override
    public void put(long key, long value) {
        putNumber(claim(key), INT, value);
    }

    @Override
    public void put(long key, double value) {
        putNumber(claim(key), FLOAT, Double.doubleToRawLongBits(value));
    }

    @Override
    public void put(long key, @Nullable Object value) {
        putValue(claim(key), value);
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
        int entry = existing(key);
        Object value = valueOf(entry);
        own();
        keys.remove(entry);
        values[entry] = null;
        if (keys.isSparse()) {
            keys.compact(values, numbers);
            fit();
        }
        return value;
    }

    long intOf(int entry) {
        return values[entry] == INT ? numbers[entry] : Conversions.toInt(valueOf(entry));
    }

    double floatOf(int entry) {
        if (values[entry] == FLOAT) {
            return Double.longBitsToDouble(numbers[entry]);
        }
        return values[entry] == INT ? (double) numbers[entry] : Conversions.toFloat(Rope.value(values[entry]));
    }

    private @Nullable Object heldIn(int entry) {
        return values[entry] instanceof Rope ? values[entry] : valueOf(entry);
    }

    @Nullable
    Object valueOf(int entry) {
        Object value = values[entry];
        if (value == INT) {
            return numbers[entry];
        }
        return value == FLOAT ? Double.valueOf(Double.longBitsToDouble(numbers[entry])) : Rope.value(value);
    }

    private void putValue(int entry, @Nullable Object value) {
        if (value instanceof Long number) {
            putNumber(entry, INT, number);
        } else if (value instanceof Double number) {
            putNumber(entry, FLOAT, Double.doubleToRawLongBits(number));
        } else {
            store(entry, value);
        }
    }

    private void putNumber(int entry, Object kind, long bits) {
        if (numbers.length == 0) {
            numbers = new long[values.length];
        }
        numbers[entry] = bits;
        store(entry, kind);
    }

    /** Storing a reference is costly under some collectors. */
    private void store(int entry, @Nullable Object value) {
        if (values[entry] != value) {
            values[entry] = value;
        }
    }

    /** The entry of a key, or {@link KeyTable#ABSENT}. Raises if the value can be no key at all. */
    int find(@Nullable Object key) {
        return key instanceof String text ? keys.find(text) : keys.find(wholeKey(key));
    }

    int find(long key) {
        return keys.find(key);
    }

    private int existing(@Nullable Object key) {
        int entry = find(key);
        if (entry == KeyTable.ABSENT) {
            throw missing(key);
        }
        return entry;
    }

    private int existing(long key) {
        int entry = find(key);
        if (entry == KeyTable.ABSENT) {
            throw missing(key);
        }
        return entry;
    }

    private int claim(@Nullable Object key) {
        if (!(key instanceof String name)) {
            return claim(wholeKey(key));
        }
        int entry = keys.find(name);
        return entry != KeyTable.ABSENT ? entry : readyToAdd().add(name);
    }

    private int claim(long key) {
        int entry = keys.find(key);
        return entry != KeyTable.ABSENT ? entry : readyToAdd().add(key);
    }

    /** The table, ready for one more key. */
    private KeyTable readyToAdd() {
        Headroom.check();
        own();
        if (keys.isFull()) {
            keys.compact(values, numbers);
            fit();
        }
        return keys;
    }

    private void own() {
        KeyTable owned = keys.owned();
        if (!owned.equals(keys)) {
            keys = owned;
            fit();
        }
    }

    /** Makes the arrays as long as that of the keys. */
    private void fit() {
        values = Arrays.copyOf(values, keys.capacity());
        numbers = numbers.length == 0 ? NO_NUMBERS : Arrays.copyOf(numbers, keys.capacity());
    }
}
