package basil.runtime.dialect.smallbasic.value;

import basil.runtime.host.Context;
import basil.runtime.value.BasilArray;
import java.util.Arrays;

/**
 * The elements of an array, by offset. While all are numbers they are not boxed; once one of them is a real, all are. An
 * array extends this rather than holding one, which saves a load on every access.
 */
public abstract sealed class ElementStore extends Aggregate permits Matrix {
    /** From here on an integer would print differently as a real. */
    private static final long LARGE = 100_000_000_000_000L;

    private static final long[] NO_INTS = {};
    private static final double[] NO_REALS = {};
    private static final Object[] NO_OBJECTS = {};

    private static final Object ZERO = 0L;

    private static final byte INTS = 0;
    private static final byte REALS = 1;
    private static final byte OBJECTS = 2;

    private byte storage = INTS;

    /** Two of the three are empty. */
    private long[] ints;

    private double[] reals = NO_REALS;
    private Object[] objects = NO_OBJECTS;

    /** So many zeros. */
    ElementStore(int size) {
        this.size = size;
        this.ints = size == 0 ? NO_INTS : new long[size];
    }

    @Override
    public Object valueAt(int offset) {
        if (storage == OBJECTS) {
            return flat(objects[offset]);
        } else if (storage == INTS) {
            return ints[offset];
        }
        return reals[offset];
    }

    public double real(int offset) {
        if (storage == REALS) {
            return reals[offset];
        }
        return storage == INTS ? (double) ints[offset] : Coercions.real(valueAt(offset));
    }

    /** An element that is known to be an integer. */
    long whole(int offset) {
        return storage == INTS ? ints[offset] : (Long) objects[offset];
    }

    /** An element that is known to be a number. */
    double word(Context context, int offset) {
        if (storage == REALS) {
            return reals[offset];
        }
        return storage == INTS ? Words.of(context, ints[offset]) : Words.of(context, objects[offset]);
    }

    public void set(int offset, long value) {
        if (storage == INTS) {
            ints[offset] = value;
        } else if (storage == REALS && value > -LARGE && value < LARGE) {
            reals[offset] = (double) value;
        } else {
            setBoxed(offset, value);
        }
    }

    public void set(int offset, double value) {
        if (storage == REALS) {
            reals[offset] = value;
        } else {
            setFirstReal(offset, value);
        }
    }

    public void set(int offset, Object value) {
        if (storage == OBJECTS) {
            objects[offset] = value;
        } else if (value instanceof Long whole) {
            set(offset, whole.longValue());
        } else if (value instanceof Double real) {
            set(offset, real.doubleValue());
        } else {
            setBoxed(offset, value);
        }
    }

    /** Sets an element unless the storage would have to change. */
    boolean replace(int offset, long value) {
        if (storage == INTS) {
            ints[offset] = value;
            return true;
        }
        return value > -LARGE && value < LARGE && replace(offset, (double) value);
    }

    boolean replace(int offset, double value) {
        if (storage == REALS) {
            reals[offset] = value;
            return true;
        }
        return false;
    }

    boolean replace(int offset, Object value) {
        if (storage == OBJECTS) {
            objects[offset] = value;
            return true;
        }
        return false;
    }

    /** The element if it is held as an object, be it a rope, and otherwise 0. */
    Object objectAt(int offset) {
        return storage == OBJECTS ? objects[offset] : ZERO;
    }

    int capacity() {
        return ints.length + reals.length + objects.length;
    }

    /** New elements are zero, because the numbers past the size are kept so. */
    void setSize(long wanted) {
        if (wanted > BasilArray.MAX_SIZE) {
            throw BasilArray.tooLarge();
        }
        int count = (int) wanted;
        if (count > capacity()) {
            int capacity = Math.max(count, (int) Math.min(BasilArray.MAX_SIZE, size + size / 2 + 4L));
            switch (storage) {
                case INTS -> ints = Arrays.copyOf(ints, capacity);
                case REALS -> reals = Arrays.copyOf(reals, capacity);
                default -> objects = Arrays.copyOf(objects, capacity);
            }
        }
        if (storage == OBJECTS) {
            Arrays.fill(objects, Math.min(size, count), Math.max(size, count), 0L);
        } else if (count < size && storage == INTS) {
            Arrays.fill(ints, count, size, 0L);
        } else if (count < size) {
            Arrays.fill(reals, count, size, 0.0);
        }
        size = count;
    }

    void move(int from, int to, int count) {
        Object items = storage == INTS ? ints : storage == REALS ? reals : objects;
        System.arraycopy(items, from, items, to, count);
    }

    /** Fills a store that is new. */
    void copyTo(ElementStore copy) {
        copy.size = size;
        copy.storage = storage;
        switch (storage) {
            case INTS -> copy.ints = Arrays.copyOf(ints, size);
            case REALS -> copy.reals = Arrays.copyOf(reals, size);
            default -> copy.objects = sharedCopy(objects, size);
        }
    }

    private void setFirstReal(int offset, double value) {
        if (storage == INTS && turnReal()) {
            reals[offset] = value;
        } else {
            setBoxed(offset, value);
        }
    }

    /** Boxes the other elements too. */
    private void setBoxed(int offset, Object value) {
        if (storage != OBJECTS) {
            Object[] boxed = new Object[capacity()];
            for (int i = 0; i < size; i++) {
                boxed[i] = valueAt(i);
            }
            objects = boxed;
            ints = NO_INTS;
            reals = NO_REALS;
            storage = OBJECTS;
        }
        objects[offset] = value;
    }

    /** False if an integer is too large for that. */
    private boolean turnReal() {
        long[] old = ints;
        int capacity = old.length;
        long anyBits = 0;
        for (int i = 0; i < size; i++) {
            if (old[i] <= -LARGE || old[i] >= LARGE) {
                return false;
            }
            anyBits |= old[i];
        }
        ints = NO_INTS;
        // A large array is mostly still blank, and then the collector can have it before its successor is made.
        old = anyBits == 0 ? NO_INTS : old;
        reals = new double[capacity];
        for (int i = 0; i < old.length; i++) {
            reals[i] = (double) old[i];
        }
        storage = REALS;
        return true;
    }
}
