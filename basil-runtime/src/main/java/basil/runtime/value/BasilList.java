package basil.runtime.value;

import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A list that grows. Every index counts from 1. The typed accessors serve code for which inference has proved the type
 * of the items; they work whatever the storage.
 */
public final class BasilList extends ItemStore {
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
        return load(offset(index, size));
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
        return load(offset);
    }

    @Support
    public long atInt(int offset) {
        return storage == INTS ? numbers[offset] : Conversions.toInt(load(offset));
    }

    @Support
    public double atFloat(int offset) {
        return storage == FLOATS ? Double.longBitsToDouble(numbers[offset]) : Conversions.toFloat(load(offset));
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int index, long item) {
        storeInt(offset(index, size), item);
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int index, double item) {
        storeFloat(offset(index, size), item);
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int index, @Nullable Object item) {
        store(offset(index, size), item);
    }

    public void addInt(long item) {
        storeInt(extend(INTS), item);
    }

    public void addFloat(double item) {
        storeFloat(extend(FLOATS), item);
    }

    public void add(@Nullable Object item) {
        store(extend(storageFor(item)), item);
    }

    /** Puts an item at {@code index}, which may be one past the end, and moves the rest up. */
    public void insert(int index, @Nullable Object item) {
        int offset = offset(index, size + 1);
        move(offset, offset + 1, extend(storageFor(item)) - offset);
        store(offset, item);
    }

    public @Nullable Object remove(int index) {
        Object item = get(index);
        move(index, index - 1, size - index);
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
        copy.copyItems(this);
        return copy;
    }

    private static byte storageFor(@Nullable Object item) {
        return item instanceof Long ? INTS : item instanceof Double ? FLOATS : OBJECTS;
    }

    /** Makes room for one more item, and gives its offset. An empty list takes on the storage that suits it. */
    private int extend(byte suitable) {
        if (size == 0) {
            storage = suitable;
        }
        if (size == capacity()) {
            if (size == BasilArray.MAX_SIZE) {
                throw new BasilError("The list is too long: the limit is " + BasilArray.MAX_SIZE + " items");
            }
            grow(size + 1);
        }
        return size++;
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

    private static int offset(int index, int last) {
        if (index < 1 || index > last) {
            throw Conversions.badIndex(index, 1, last);
        }
        return index - 1;
    }
}
