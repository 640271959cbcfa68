package basil.runtime.dialect.smallbasic.value;

import basil.runtime.host.Context;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.Headroom;
import java.util.ArrayList;
import java.util.List;

/** An array of any rank, row by row. */
public final class Matrix extends ElementStore {
    private static final int[] NO_BOUNDS = {};

    private int first;
    /** The lower bound and the length of each dimension, if there are several. Never changed in place. */
    private int[] bounds = NO_BOUNDS;

    /** The bounds once more if there are two dimensions; otherwise the height is 0. */
    private int height;

    private int firstColumn;
    private int width;

    /** A vector of zeros. */
    public Matrix(int first, int size) {
        super(size);
        this.first = first;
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

    /** The last index of the first dimension; the first index if there is none. */
    public long upper() {
        return (long) first + Math.max(0, length(0) - 1);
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

    /** Like {@link #splice}, this leaves a vector. */
    public void add(Object value) {
        Headroom.check();
        set(extend(), value);
    }

    /** Adds an element, which the caller must set, and gives its offset. */
    public int extend() {
        if (size < capacity() && bounds.length == 0 && first < BasilArray.MAX_SIZE - size) {
            return size++;
        }
        resize(size + 1L);
        return size - 1;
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
        setSize((long) count);
        first = checked[0];
        setBounds(checked.length > 2 ? checked : NO_BOUNDS);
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
        int offset = (int) index - first;
        if ((int) index == index && offset >= 0 && offset < size) {
            return offset;
        }
        throw Faults.outOfRange(index, first, size);
    }

    int offset(long row, long column) {
        int down = (int) row - first;
        int across = (int) column - firstColumn;
        if ((int) row == row && (int) column == column && down >= 0 && down < height && across >= 0 && across < width) {
            return down * width + across;
        }
        return strayOffset(row, column);
    }

    int offset(long plane, long row, long column) {
        requireRank(3);
        return (within(0, plane) * bounds[3] + within(1, row)) * bounds[5] + within(2, column);
    }

    /** An offset, or -1 in place of an error; here and in the next two. */
    int find(int index) {
        int offset = index - first;
        return offset >= 0 && offset < size ? offset : -1;
    }

    int find(int row, int column) {
        int down = row - first;
        int across = column - firstColumn;
        return down >= 0 && down < height && across >= 0 && across < width ? down * width + across : -1;
    }

    int find(int plane, int row, int column) {
        int[] all = bounds;
        if (all.length != 6) {
            return -1;
        }
        int deep = plane - all[0];
        int down = row - all[2];
        int across = column - all[4];
        return deep >= 0 && deep < all[1] && down >= 0 && down < all[3] && across >= 0 && across < all[5]
                ? (deep * all[3] + down) * all[5] + across
                : -1;
    }

    private int strayOffset(long row, long column) {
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
        blank.setBounds(bounds);
        return blank;
    }

    @Override
    Matrix copy() {
        Matrix copy = new Matrix(first, 0);
        copy.setBounds(bounds);
        copyTo(copy);
        return copy;
    }

    private void setBounds(int[] checked) {
        bounds = checked;
        height = checked.length == 4 ? checked[1] : 0;
        firstColumn = checked.length == 4 ? checked[2] : 0;
        width = checked.length == 4 ? checked[3] : 0;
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

    /** The last index stays within the greatest size too, so that it fits an {@code int}. */
    private void resize(long wanted) {
        if (first + wanted > BasilArray.MAX_SIZE) {
            throw BasilArray.tooLarge();
        }
        setSize(wanted);
        setBounds(NO_BOUNDS);
    }
}
