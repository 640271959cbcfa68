package basil.runtime.dialect.smallbasic.value;

import basil.runtime.host.Context;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An array of any rank, row by row. While it holds only numbers they are not boxed; once one of them is a real, all are.
 */
public final class Matrix extends Aggregate {
    /** From here on an integer would print differently as a real. */
    private static final long LARGE = 100_000_000_000_000L;

    private static final int[] NO_BOUNDS = {};

    private int first;
    /** The lower bound and the length of each dimension, if there are several. Never changed in place. */
    private int[] bounds = NO_BOUNDS;

    /** A vector of zeros. */
    public Matrix(int first, int size) {
        this.first = first;
        this.size = size;
        this.numbers = new long[size];
    }

    public static Matrix of(Context context, List<?> items) {
        Matrix vector = new Matrix(Settings.of(context).base(), 0);
        for (Object item : items) {
            vector.add(item);
        }
        return vector;
    }

    public static Matrix grid(int first, int rows, int columns) {
        Matrix grid = new Matrix(first, 0);
        grid.reshape(new long[] {first, rows, first, columns});
        return grid;
    }

    /** The array in a variable, ready to be changed. Anything but an array gives a new empty one. */
    public static Matrix toChange(Context context, Object value) {
        return value instanceof Matrix matrix
                ? (Matrix) matrix.owned()
                : new Matrix(Settings.of(context).base(), 0);
    }

    public static Matrix required(String user, Object value) {
        if (value instanceof Matrix matrix) {
            return matrix;
        }
        throw Faults.expectedBy(user, "an array", value);
    }

    public int rank() {
        return Math.max(1, bounds.length / 2);
    }

    public int lower(int dimension) {
        return dimension == 0 ? first : bounds[2 * dimension];
    }

    public int length(int dimension) {
        return bounds.length == 0 ? size : bounds[2 * dimension + 1];
    }

    /** A vector counts as one row. */
    public int rows() {
        return rank() == 1 ? 1 : length(0);
    }

    public int columns() {
        return length(rank() - 1);
    }

    public Object get(int offset) {
        return valueAt(offset);
    }

    public double real(int offset) {
        if (storage == OBJECTS) {
            return Coercions.real(valueAt(offset));
        }
        return storage == FLOATS ? Double.longBitsToDouble(numbers[offset]) : (double) numbers[offset];
    }

    public void set(int offset, long value) {
        if (storage == FLOATS && value > -LARGE && value < LARGE) {
            storeFloat(offset, (double) value);
        } else {
            storeInt(offset, value);
        }
    }

    public void set(int offset, double value) {
        if (storage == INTS) {
            turnReal();
        }
        storeFloat(offset, value);
    }

    public void set(int offset, Object value) {
        if (storage != OBJECTS && value instanceof Long whole) {
            set(offset, whole.longValue());
        } else if (storage != OBJECTS && value instanceof Double real) {
            set(offset, real.doubleValue());
        } else {
            storeBoxed(offset, value);
        }
    }

    /** Like {@link #splice}, this leaves a vector. */
    public void add(Object value) {
        resize(size + 1L);
        set(size - 1, value);
    }

    /** Removes some elements, and makes room in their place for others, which the caller must set. */
    public void splice(int offset, int removed, int added) {
        int tail = size - offset - removed;
        resize((long) size + added);
        move(offset + removed, offset + added, tail);
        resize(size - removed);
    }

    /** Takes a lower bound and a length for each dimension. The elements keep their order. */
    public void reshape(long[] shape) {
        double count = 1;
        int[] checked = new int[shape.length];
        for (int i = 0; i < shape.length; i += 2) {
            if (Math.abs((double) shape[i]) + (double) shape[i + 1] > BasilArray.MAX_SIZE) {
                throw BasilArray.tooLarge();
            }
            checked[i] = (int) shape[i];
            checked[i + 1] = (int) shape[i + 1];
            count *= checked[i + 1];
        }
        resize((long) count);
        first = checked[0];
        bounds = checked.length > 2 ? checked : NO_BOUNDS;
    }

    /** The elements, to be stored elsewhere. */
    public List<Object> items() {
        List<Object> items = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            items.add(share(get(i)));
        }
        return items;
    }

    /** One index counts through all the elements, whatever the rank. */
    int offset(long index) {
        long offset = index - first;
        if (offset < 0 || offset >= size) {
            throw Faults.outOfRange(index, first, size);
        }
        return (int) offset;
    }

    int offset(long row, long column) {
        requireRank(2);
        // Programs index the column that LINEQN gives as if it were a row.
        if (bounds[3] == 1 && row == first && column != bounds[2]) {
            return within(0, column);
        }
        return within(0, row) * bounds[3] + within(1, column);
    }

    int offset(long[] indices) {
        requireRank(indices.length);
        int offset = 0;
        for (int i = 0; i < indices.length; i++) {
            offset = offset * length(i) + within(i, indices[i]);
        }
        return offset;
    }

    /** Zeros, in the same shape. */
    Matrix blank() {
        Matrix blank = new Matrix(first, size);
        blank.bounds = bounds;
        return blank;
    }

    @Override
    Matrix copy() {
        Matrix copy = new Matrix(first, 0);
        copy.bounds = bounds;
        copy.shareItems(this);
        return copy;
    }

    private int within(int dimension, long index) {
        long position = index - bounds[2 * dimension];
        if (position < 0 || position >= bounds[2 * dimension + 1]) {
            throw Faults.outOfRange(index, lower(dimension), length(dimension));
        }
        return (int) position;
    }

    private void requireRank(int rank) {
        if (bounds.length != 2 * rank) {
            throw new BasilError(
                    "The array has " + rank() + (rank() == 1 ? " dimension" : " dimensions") + ", not " + rank);
        }
    }

    /** New elements are zero, because the numbers past the size are kept so. */
    private void resize(long wanted) {
        if (wanted > BasilArray.MAX_SIZE) {
            throw BasilArray.tooLarge();
        }
        int count = (int) wanted;
        if (count > capacity()) {
            grow(count);
        }
        if (storage == OBJECTS) {
            Arrays.fill(objects, Math.min(size, count), Math.max(size, count), 0L);
        } else if (count < size) {
            Arrays.fill(numbers, count, size, 0L);
        }
        size = count;
        bounds = NO_BOUNDS;
    }

    /** Does nothing if an integer is too large for that. */
    private void turnReal() {
        for (int i = 0; i < size; i++) {
            if (numbers[i] <= -LARGE || numbers[i] >= LARGE) {
                return;
            }
        }
        for (int i = 0; i < size; i++) {
            numbers[i] = Double.doubleToRawLongBits((double) numbers[i]);
        }
        storage = FLOATS;
    }
}
