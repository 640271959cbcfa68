package basil.runtime.value;

import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A list that grows. Every index counts from 1.
 *
 * <p>While all items are Ints, or all are Floats, they are stored unboxed. The typed accessors serve code for which
 * inference has proved the type of the items; they work whatever the storage.
 */
public final class BasilList {
    private static final long[] NO_NUMBERS = {};
    private static final @Nullable Object[] NO_OBJECTS = {};

    private static final byte INTS = 0;
    private static final byte FLOATS = 1;
    private static final byte OBJECTS = 2;

    private byte storage = INTS;
    private int size;

    /** Ints, or the bits of Floats. */
    private long[] numbers = NO_NUMBERS;

    private @Nullable Object[] objects = NO_OBJECTS;

    public BasilList() {}

    public BasilList(Collection<? extends @Nullable Object> initial) {
        for (Object item : initial) {
            add(item);
        }
    }

    @Support
    public static BasilList empty() {
        return new BasilList();
    }

    /** One step of a list literal. */
    @Support
    public BasilList with(@Nullable Object item) {
        add(item);
        return this;
    }

    @Support
    @Means(Meaning.SIZE)
    public int size() {
        return size;
    }

    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object get(int index) {
        return at(offset(index, size));
    }

    @Support
    @Means(Meaning.INDEXING)
    public long getInt(int index) {
        return atInt(offset(index, size));
    }

    @Support
    @Means(Meaning.INDEXING)
    public double getFloat(int index) {
        return atFloat(offset(index, size));
    }

    /** The item at a position that counts from 0 and is known to exist. */
    @Support
    public @Nullable Object at(int offset) {
        if (storage == OBJECTS) {
            return objects[offset];
        } else if (storage == INTS) {
            return numbers[offset];
        }
        return Double.longBitsToDouble(numbers[offset]);
    }

    @Support
    public long atInt(int offset) {
        return storage == INTS ? numbers[offset] : Conversions.toInt(at(offset));
    }

    @Support
    public double atFloat(int offset) {
        return storage == FLOATS ? Double.longBitsToDouble(numbers[offset]) : Conversions.toFloat(at(offset));
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int index, long item) {
        store(offset(index, size), INTS, item);
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int index, double item) {
        store(offset(index, size), FLOATS, Double.doubleToRawLongBits(item));
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int index, @Nullable Object item) {
        store(offset(index, size), item);
    }

    public void addInt(long item) {
        store(extend(INTS), INTS, item);
    }

    public void addFloat(double item) {
        store(extend(FLOATS), FLOATS, Double.doubleToRawLongBits(item));
    }

    public void add(@Nullable Object item) {
        store(extend(storageFor(item)), item);
    }

    /** Puts an item at {@code index}, which may be one past the end, and moves the rest up. */
    public void insert(int index, @Nullable Object item) {
        int offset = offset(index, size + 1);
        int moved = extend(storageFor(item)) - offset;
        System.arraycopy(array(), offset, array(), offset + 1, moved);
        store(offset, item);
    }

    public @Nullable Object remove(int index) {
        Object item = get(index);
        System.arraycopy(array(), index, array(), index - 1, size - index);
        size--;
        if (storage == OBJECTS) {
            objects[size] = null;
        }
        return item;
    }

    /** A stable sort. If {@code order} raises, the list stays as it was. */
    public void sort(Comparator<@Nullable Object> order) {
        @Nullable Object[] sorted = boxed(size);
        Arrays.sort(sorted, order);
        for (int i = 0; i < size; i++) {
            store(i, sorted[i]);
        }
    }

    /** Sorts in ascending order, NaN last, if the items are stored unboxed. Says whether they are. */
    public boolean sortNumbers() {
        if (storage == FLOATS) {
            double[] floats = new double[size];
            for (int i = 0; i < size; i++) {
                floats[i] = atFloat(i);
            }
            Arrays.sort(floats);
            for (int i = 0; i < size; i++) {
                numbers[i] = Double.doubleToRawLongBits(floats[i]);
            }
        } else if (storage == INTS) {
            Arrays.sort(numbers, 0, size);
        }
        return storage != OBJECTS;
    }

    @Support
    public BasilList copy() {
        BasilList copy = new BasilList();
        copy.storage = storage;
        copy.size = size;
        if (storage == OBJECTS) {
            copy.objects = Arrays.copyOf(objects, size);
        } else {
            copy.numbers = Arrays.copyOf(numbers, size);
        }
        return copy;
    }

    private static byte storageFor(@Nullable Object item) {
        return item instanceof Long ? INTS : item instanceof Double ? FLOATS : OBJECTS;
    }

    private Object array() {
        return storage == OBJECTS ? objects : numbers;
    }

    /** Makes room for one more item, and gives its offset. An empty list takes on the storage that suits it. */
    private int extend(byte suitable) {
        if (size == 0) {
            storage = suitable;
        }
        if (size == (storage == OBJECTS ? objects.length : numbers.length)) {
            grow();
        }
        return size++;
    }

    private void grow() {
        if (size == BasilArray.MAX_SIZE) {
            throw new BasilError("The list is too long: the limit is " + BasilArray.MAX_SIZE + " items");
        }
        int capacity = (int) Math.min(BasilArray.MAX_SIZE, Math.max(4, size + (long) size / 2 + 1));
        if (storage == OBJECTS) {
            objects = Arrays.copyOf(objects, capacity);
        } else {
            numbers = Arrays.copyOf(numbers, capacity);
        }
    }

    private void store(int offset, byte kind, long bits) {
        if (storage == kind) {
            numbers[offset] = bits;
        } else if (kind == INTS) {
            storeBoxed(offset, bits);
        } else {
            storeBoxed(offset, Double.longBitsToDouble(bits));
        }
    }

    private void store(int offset, @Nullable Object item) {
        if (storage == INTS && item instanceof Long number) {
            numbers[offset] = number;
        } else if (storage == FLOATS && item instanceof Double number) {
            numbers[offset] = Double.doubleToRawLongBits(number);
        } else {
            storeBoxed(offset, item);
        }
    }

    private void storeBoxed(int offset, @Nullable Object item) {
        if (storage != OBJECTS) {
            objects = boxed(numbers.length);
            numbers = NO_NUMBERS;
            storage = OBJECTS;
        }
        objects[offset] = item;
    }

    private @Nullable Object[] boxed(int capacity) {
        @Nullable Object[] items = new Object[capacity];
        for (int i = 0; i < size; i++) {
            items[i] = at(i);
        }
        return items;
    }

    private static int offset(int index, int last) {
        if (index < 1 || index > last) {
            throw Conversions.badIndex(index, 1, last);
        }
        return index - 1;
    }
}
