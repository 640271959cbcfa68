package basil.runtime.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A row of values, stored unboxed while all are Ints or all are Floats. Offsets count from 0 and are not checked. A
 * container extends this rather than holding one, which saves a load on every access.
 */
public abstract class ItemStore {
    protected static final byte INTS = 0;
    protected static final byte FLOATS = 1;
    protected static final byte OBJECTS = 2;

    private static final long[] NO_NUMBERS = {};
    private static final @Nullable Object[] NO_OBJECTS = {};

    protected byte storage = INTS;
    protected int size;

    /** Ints, or the bits of Floats. */
    protected long[] numbers = NO_NUMBERS;

    protected @Nullable Object[] objects = NO_OBJECTS;

    protected final @Nullable Object load(int offset) {
        if (storage == OBJECTS) {
            return objects[offset];
        } else if (storage == INTS) {
            return numbers[offset];
        }
        return Double.longBitsToDouble(numbers[offset]);
    }

    protected final void storeInt(int offset, long item) {
        if (storage == INTS) {
            numbers[offset] = item;
        } else {
            storeBoxed(offset, item);
        }
    }

    protected final void storeFloat(int offset, double item) {
        if (storage == FLOATS) {
            numbers[offset] = Double.doubleToRawLongBits(item);
        } else {
            storeBoxed(offset, item);
        }
    }

    /** Boxes the other items too. */
    protected final void storeBoxed(int offset, @Nullable Object item) {
        if (storage != OBJECTS) {
            objects = boxed(numbers.length);
            numbers = NO_NUMBERS;
            storage = OBJECTS;
        }
        objects[offset] = item;
    }

    protected final int capacity() {
        return storage == OBJECTS ? objects.length : numbers.length;
    }

    /** Raises the capacity to at least {@code count}. */
    protected final void grow(int count) {
        int capacity = Math.max(count, (int) Math.min(BasilArray.MAX_SIZE, size + size / 2 + 4L));
        if (storage == OBJECTS) {
            objects = Arrays.copyOf(objects, capacity);
        } else {
            numbers = Arrays.copyOf(numbers, capacity);
        }
    }

    protected final void move(int from, int to, int count) {
        Object items = storage == OBJECTS ? objects : numbers;
        System.arraycopy(items, from, items, to, count);
    }

    /** Fills this store, which must be new. */
    protected final void copyItems(ItemStore original) {
        storage = original.storage;
        size = original.size;
        if (storage == OBJECTS) {
            objects = Arrays.copyOf(original.objects, size);
        } else {
            numbers = Arrays.copyOf(original.numbers, size);
        }
    }

    final @Nullable Object[] boxed(int capacity) {
        @Nullable Object[] items = new Object[capacity];
        for (int i = 0; i < size; i++) {
            items[i] = load(i);
        }
        return items;
    }
}
