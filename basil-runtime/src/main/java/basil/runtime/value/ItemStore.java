package basil.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * A row of values, stored unboxed while they allow it. An offset is a place in the arrays, and is not checked; the
 * items lie from {@code start} on. A list extends this rather than holding one, which saves a load on every access.
 */
public abstract class ItemStore {
    static final byte INTS = 0;

    /** Floats, and among them Ints of up to 48 bits, each inside a NaN that no stored Float has. */
    static final byte FLOATS = 1;

    static final byte OBJECTS = 2;

    /** As {@link #OBJECTS}, and some may be ropes. */
    static final byte ROPES = 3;

    /** A smaller store doubles, which leaves less garbage, and a larger one grows by half, which wastes less room. */
    private static final int DOUBLING = 1024;

    private static final int TAG_BITS = 16;
    private static final long INT_TAG = 0xFFFDL << (Long.SIZE - TAG_BITS);
    private static final long[] NO_INTS = {};
    private static final double[] NO_FLOATS = {};
    private static final @Nullable Object[] NO_OBJECTS = {};

    byte storage = INTS;
    int size;
    int start;

    /** Two of the three are empty, so a test of an array's bounds is also one of the storage. */
    long[] ints = NO_INTS;

    double[] floats = NO_FLOATS;

    @Nullable
    Object[] objects = NO_OBJECTS;

    final @Nullable Object load(int offset) {
        if (storage == OBJECTS) {
            return objects[offset];
        } else if (storage == INTS) {
            return ints[offset];
        } else if (storage == ROPES) {
            return Rope.value(objects[offset]);
        }
        double number = floats[offset];
        if (isTagged(number)) {
            return payload(number);
        }
        return number;
    }

    static byte storageFor(@Nullable Object item) {
        return item instanceof Long ? INTS : item instanceof Double ? FLOATS : OBJECTS;
    }

    final void putInt(int offset, long item) {
        if (storage == INTS) {
            ints[offset] = item;
        } else if (storage == FLOATS && fitsInFloat(item)) {
            floats[offset] = tagged(item);
        } else {
            storeBoxed(offset, item);
        }
    }

    final void putFloat(int offset, double item) {
        if (storage == FLOATS || mix()) {
            // A NaN from Java might look like an Int.
            floats[offset] = Double.isNaN(item) ? Double.NaN : item;
        } else {
            storeBoxed(offset, item);
        }
    }

    final void put(int offset, @Nullable Object item) {
        if (storage == OBJECTS) {
            objects[offset] = item;
        } else if (item instanceof Long number) {
            putInt(offset, number);
        } else if (item instanceof Double number) {
            putFloat(offset, number);
        } else {
            storeBoxed(offset, item);
        }
    }

    /** Boxes the other items too. */
    private void storeBoxed(int offset, @Nullable Object item) {
        if (!isBoxed()) {
            box();
        }
        objects[offset] = item;
    }

    final int capacity() {
        return ints.length + floats.length + objects.length;
    }

    /** Prepares a store that is empty. One that has an array keeps it, so a stack of mixed values makes no new ones. */
    final void startAnew(byte suitable) {
        start = 0;
        if (capacity() == 0) {
            storage = suitable;
        }
    }

    /** Raises the capacity to at least {@code count}. */
    final void grow(int count) {
        relocate(0, Math.max(count, (int)
                Math.min(BasilArray.MAX_SIZE, size < DOUBLING ? Math.max(4, 2 * size) : size + size / 2L)));
    }

    final void move(int from, int to, int count) {
        System.arraycopy(array(), from, array(), to, count);
    }

    /** The one of the three that is in use. */
    final Object array() {
        return storage == INTS ? ints : storage == FLOATS ? floats : objects;
    }

    final void shareArrays(ItemStore original, int position, int count) {
        storage = original.storage;
        size = count;
        start = original.start + position;
        ints = original.ints;
        floats = original.floats;
        objects = original.objects;
        if (storage == ROPES) {
            keepRopes();
        }
    }

    private void keepRopes() {
        for (int i = start; i < start + size; i++) {
            Rope.keep(objects[i]);
        }
    }

    /** Moves the items to new arrays. */
    final void relocate(int newStart, int capacity) {
        if (storage == FLOATS) {
            double[] moved = new double[capacity];
            System.arraycopy(floats, start, moved, newStart, size);
            floats = moved;
        } else if (storage == INTS) {
            long[] moved = new long[capacity];
            System.arraycopy(ints, start, moved, newStart, size);
            ints = moved;
        } else {
            @Nullable Object[] moved = new Object[capacity];
            System.arraycopy(objects, start, moved, newStart, size);
            objects = moved;
        }
        start = newStart;
    }

    final boolean isBoxed() {
        return storage >= OBJECTS;
    }

    private static boolean fitsInFloat(long item) {
        return item << TAG_BITS >> TAG_BITS == item;
    }

    static double tagged(long item) {
        return Double.longBitsToDouble(INT_TAG | (item << TAG_BITS >>> TAG_BITS));
    }

    static boolean isTagged(double stored) {
        return Double.isNaN(stored) && (Double.doubleToRawLongBits(stored) ^ INT_TAG) >>> (Long.SIZE - TAG_BITS) == 0;
    }

    static long payload(double tagged) {
        return Double.doubleToRawLongBits(tagged) << TAG_BITS >> TAG_BITS;
    }

    /** Turns Ints to {@link #FLOATS} if they all fit. Says whether the storage is that now. */
    private boolean mix() {
        for (int i = start; storage == INTS && i < start + size; i++) {
            if (!fitsInFloat(ints[i])) {
                return false;
            }
        }
        if (storage == INTS) {
            floats = new double[ints.length];
            for (int i = start; i < start + size; i++) {
                floats[i] = tagged(ints[i]);
            }
            ints = NO_INTS;
            storage = FLOATS;
        }
        return storage == FLOATS;
    }

    private void box() {
        @Nullable Object[] items = new Object[capacity()];
        for (int i = start; i < start + size; i++) {
            items[i] = load(i);
        }
        objects = items;
        ints = NO_INTS;
        floats = NO_FLOATS;
        storage = OBJECTS;
    }
}
