package basil.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * A row of values, stored unboxed while they allow it. An offset is a place in the arrays, and is not checked; the
 * items lie from {@code start} on. A list extends this rather than holding one, which saves a load on every access.
 */
public abstract class ItemStore {
    static final byte INTS = 0;
    static final byte FLOATS = 1;
    static final byte OBJECTS = 2;

    /** Ints and Floats together in {@code numbers}: an Int of up to 48 bits lies inside a NaN that no Float has. */
    static final byte NUMBERS = 3;

    /** As {@link #OBJECTS}, and some may be ropes. */
    static final byte ROPES = 4;

    /** A smaller store doubles, which leaves less garbage, and a larger one grows by half, which wastes less room. */
    private static final int DOUBLING = 1024;

    private static final int TAG_BITS = 16;
    private static final long INT_TAG = 0xFFFDL << (Long.SIZE - TAG_BITS);
    private static final long[] NO_NUMBERS = {};
    private static final @Nullable Object[] NO_OBJECTS = {};

    byte storage = INTS;
    int size;
    int start;

    /** Ints, or the bits of Floats. */
    long[] numbers = NO_NUMBERS;

    @Nullable
    Object[] objects = NO_OBJECTS;

    final @Nullable Object load(int offset) {
        if (storage == OBJECTS) {
            return objects[offset];
        } else if (storage == INTS) {
            return numbers[offset];
        } else if (storage == FLOATS) {
            return Double.longBitsToDouble(numbers[offset]);
        }
        return loadMixed(offset);
    }

    /** Boxes the other items too. */
    final void storeBoxed(int offset, @Nullable Object item) {
        if (!isBoxed()) {
            box();
        }
        objects[offset] = item;
    }

    final int capacity() {
        return isBoxed() ? objects.length : numbers.length;
    }

    /** Raises the capacity to at least {@code count}. */
    final void grow(int count) {
        relocate(0, Math.max(count, (int)
                Math.min(BasilArray.MAX_SIZE, size < DOUBLING ? Math.max(4, 2 * size) : size + size / 2L)));
    }

    final void move(int from, int to, int count) {
        Object items = isBoxed() ? objects : numbers;
        System.arraycopy(items, from, items, to, count);
    }

    /** Fills this store, which must be new. */
    final void copyItems(ItemStore original) {
        shareArrays(original);
        relocate(0, size);
    }

    final void shareArrays(ItemStore original) {
        storage = original.storage;
        size = original.size;
        start = original.start;
        numbers = original.numbers;
        objects = original.objects;
    }

    /** Moves the items to new arrays. */
    final void relocate(int newStart, int capacity) {
        if (isBoxed()) {
            @Nullable Object[] moved = new Object[capacity];
            System.arraycopy(objects, start, moved, newStart, size);
            objects = moved;
        } else {
            long[] moved = new long[capacity];
            System.arraycopy(numbers, start, moved, newStart, size);
            numbers = moved;
        }
        start = newStart;
    }

    final boolean isBoxed() {
        return storage == OBJECTS || storage == ROPES;
    }

    /** A Float from {@link #NUMBERS}, or an Int as one. */
    static double mixedAsFloat(long bits) {
        return isTagged(bits) ? (double) (bits << TAG_BITS >> TAG_BITS) : Double.longBitsToDouble(bits);
    }

    static boolean fitsMixed(long item) {
        return item << TAG_BITS >> TAG_BITS == item;
    }

    static long mixed(long item) {
        return INT_TAG | (item << TAG_BITS >>> TAG_BITS);
    }

    /** Every NaN becomes the usual one. */
    static long mixed(double item) {
        return Double.doubleToLongBits(item);
    }

    /** Turns to {@link #NUMBERS} if the items allow it. Says whether the storage is that now. */
    final boolean mix(boolean isShared) {
        if (storage != INTS && storage != FLOATS) {
            return storage == NUMBERS;
        }
        for (int i = start; storage == INTS && i < start + size; i++) {
            if (!fitsMixed(numbers[i])) {
                return false;
            }
        }
        long[] mixed = isShared ? new long[numbers.length] : numbers;
        for (int i = start; i < start + size; i++) {

            mixed[i] = storage == INTS ? mixed(numbers[i]) : mixed(Double.longBitsToDouble(numbers[i]));
        }
        numbers = mixed;
        storage = NUMBERS;
        return true;
    }

    private static boolean isTagged(long bits) {
        return (bits ^ INT_TAG) >>> (Long.SIZE - TAG_BITS) == 0;
    }

    private @Nullable Object loadMixed(int offset) {
        if (storage == ROPES) {
            return Rope.value(objects[offset]);
        } else if (isTagged(numbers[offset])) {
            return numbers[offset] << TAG_BITS >> TAG_BITS;
        }
        return Double.longBitsToDouble(numbers[offset]);
    }

    private void box() {
        @Nullable Object[] items = new Object[numbers.length];
        for (int i = start; i < start + size; i++) {
            items[i] = load(i);
        }
        objects = items;
        numbers = NO_NUMBERS;
        storage = OBJECTS;
    }
}
