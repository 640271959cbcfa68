package basil.runtime.value;

import basil.runtime.catalogue.Support;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A dictionary: String keys in insertion order. The typed accessors serve code that inference has typed. */
public sealed class BasilDict implements Keyed permits FixedDict, RowDict {
    /** A value in a box that can be refilled, so that counting under a key allocates nothing. */
    private static final class Cell {
        private static final Object INT = new Object();
        private static final Object FLOAT = new Object();

        /** The value, or a marker that says what {@code bits} holds. */
        private @Nullable Object value;

        private long bits;

        void set(Object marker, long number) {
            // Storing a reference is costly under some collectors.
            if (value != marker) {
                value = marker;
            }
            bits = number;
        }

        @Nullable
        Object get() {
            if (value == INT) {
                return bits;
            }
            return value == FLOAT ? Double.valueOf(Double.longBitsToDouble(bits)) : Rope.value(value);
        }
    }

    private static final Map<String, Cell> NO_ENTRIES = new LinkedHashMap<>();

    /** Most dictionaries are small. */
    private static final int FIRST_CAPACITY = 4;

    /** Shared, and never written to, until there is a first entry. */
    private Map<String, Cell> entries = NO_ENTRIES;

    public BasilDict() {}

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
        return existing(key).get();
    }

    @Support
    public long getInt(@Nullable Object key) {
        return existing(key).bits;
    }

    @Support
    public double getFloat(@Nullable Object key) {
        Cell cell = existing(key);
        return cell.value == Cell.FLOAT ? Double.longBitsToDouble(cell.bits) : Conversions.toFloat(cell.get());
    }

    /** A value as it is held, for an append whose result goes to {@link #put}. */
    @Support
    public @Nullable Object held(@Nullable Object key) {
        Cell cell = existing(key);
        return cell.value instanceof Rope ? cell.value : cell.get();
    }

    @Support
    public void put(@Nullable Object key, long value) {
        cellFor(key).set(Cell.INT, value);
    }

    @Support
    public void put(@Nullable Object key, double value) {
        cellFor(key).set(Cell.FLOAT, Double.doubleToRawLongBits(value));
    }

    @Support
    @Override
    public void put(@Nullable Object key, @Nullable Object value) {
        if (value instanceof Long number) {
            put(key, number.longValue());
        } else if (value instanceof Double number) {
            put(key, number.doubleValue());
        } else {
            cellFor(key).value = value;
        }
    }

    /** Takes an entry out and gives its value. Raises if the key is missing. */
    public @Nullable Object remove(@Nullable Object key) {
        Object value = existing(key).get();
        entries.remove(Keyed.asKey(key));
        return value;
    }

    /** Called before the table is used, for a subclass that may not have filled it yet. */
    void useTable() {}

    static BasilError missing(String key) {
        return new BasilError("The dictionary has no key " + Values.quote(key));
    }

    private Cell existing(@Nullable Object key) {
        useTable();
        Cell cell = entries.get(Keyed.asKey(key));
        if (cell == null) {
            throw missing(Keyed.asKey(key));
        }
        return cell;
    }

    private Cell cellFor(@Nullable Object key) {
        String name = Keyed.asKey(key);
        useTable();
        Cell cell = entries.get(name);
        if (cell == null) {
            cell = new Cell();
            entries = entries == NO_ENTRIES ? new LinkedHashMap<>(FIRST_CAPACITY) : entries;
            entries.put(name, cell);
        }
        return cell;
    }
}
