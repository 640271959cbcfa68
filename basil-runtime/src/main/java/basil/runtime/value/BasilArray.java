package basil.runtime.value;

import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An array of one to four dimensions. Every index counts from 0.
 *
 * <p>Each subclass has accessors by number of indices. They are plain accesses to JVM arrays, row by row, because those
 * are what the JIT can free of checks and vectorise. A wrong number of indices needs no test of its own: the array that
 * such an accessor uses is empty.
 */
public abstract sealed class BasilArray permits FloatArray, IntArray, StringArray, ObjectArray {
    public static final int MAX_RANK = 4;

    /** The most elements that an array can have. */
    public static final int MAX_SIZE = 2_000_000_000;

    private final int[] extents;
    private final int size;

    /** What errors call the index 0. */
    private int firstIndex;

    BasilArray(int[] extents) {
        this.extents = extents;
        this.size = rowCount(extents) * rowLength();
    }

    /** The extents for {@code DIM}'s upper bounds. */
    static int[] extentsOf(@Nullable Object[] upperBounds) {
        int[] extents = new int[upperBounds.length];
        long size = 1;
        for (int i = 0; i < extents.length; i++) {
            double written = Conversions.toFloat(upperBounds[i]);
            double bound = written < 0 ? Math.ceil(written) : Math.floor(written);
            if (!(bound >= 0)) {
                throw new BasilError("An array's upper bound must be 0 or more, not " + Text.of(upperBounds[i]));
            }
            extents[i] = (int) (bound + 1);
            size *= extents[i];
            if (size > MAX_SIZE) {
                throw tooLarge();
            }
        }
        return extents;
    }

    /** For an array of more than {@link #MAX_SIZE} elements. */
    public static BasilError tooLarge() {
        return new BasilError("The array is too large: the limit is " + MAX_SIZE + " elements");
    }

    static int rowCount(int[] extents) {
        int count = 1;
        for (int i = 0; i < extents.length - 1; i++) {
            count *= extents[i];
        }
        return count;
    }

    /** Says that the program subtracts 1 from each index that it was written with. */
    public final void countFromOne() {
        firstIndex = 1;
    }

    final int rowLength() {
        return extents[extents.length - 1];
    }

    public final int rank() {
        return extents.length;
    }

    /** The number of indices in a dimension, which counts from 0. */
    public final int extent(int dimension) {
        return extents[dimension];
    }

    @Support
    @Means(Meaning.SIZE)
    public final int size() {
        return size;
    }

    /** The element at a position in storage order. */
    public abstract @Nullable Object valueAt(int offset);

    /** Stores at a position in storage order. */
    public abstract void setValueAt(int offset, @Nullable Object value);

    /** An array of the same type and extents, with the same elements. */
    public abstract BasilArray copy();

    /** They never change, so arrays may share them. */
    final int[] extents() {
        return extents;
    }

    /** The value as this array would hold it. Raises if it cannot. */
    abstract @Nullable Object toElement(@Nullable Object value);

    /** The element type as the array's text shows it. */
    abstract String elementName();

    /** The element type in an error message. */
    abstract String elementPlural();

    /** The extents, as in {@code 3x4}. */
    public final String shape() {
        StringJoiner shape = new StringJoiner("x");
        for (int extent : extents) {
            shape.add(Integer.toString(extent));
        }
        return shape.toString();
    }

    @Override
    public final String toString() {
        return "<array " + elementName() + " " + shape() + ">";
    }

    /** Checks all the indices, and gives the row that they name. */
    final int rowOf(int i, int j, int k) {
        if (extents.length != 3 || isOutside(i, 0) || isOutside(j, 1) || isOutside(k, 2)) {
            throw outOfBounds(i, j, k);
        }
        return i * extents[1] + j;
    }

    final int rowOf(int i, int j, int k, int l) {
        if (extents.length != 4 || isOutside(i, 0) || isOutside(j, 1) || isOutside(k, 2) || isOutside(l, 3)) {
            throw outOfBounds(i, j, k, l);
        }
        return (i * extents[1] + j) * extents[2] + k;
    }

    /** The position that the first {@code count} of {@code indices} name. */
    final int offset(@Nullable Object[] indices, int count) {
        int offset = 0;
        for (int dimension = 0; dimension < count; dimension++) {
            int index = Conversions.toIndex(indices[dimension]);
            if (count != extents.length) {
                throw wrongRank(count);
            } else if (isOutside(index, dimension)) {
                throw badIndex(index, dimension);
            }
            offset = offset * extents[dimension] + index;
        }
        return offset;
    }

    final BasilError outOfBounds(int... indices) {
        if (indices.length != extents.length) {
            return wrongRank(indices.length);
        }
        int dimension = 0;
        while (!isOutside(indices[dimension], dimension)) {
            dimension++;
        }
        return badIndex(indices[dimension], dimension);
    }

    private BasilError badIndex(int index, int dimension) {
        int shown = index > Conversions.NO_INDEX ? index + firstIndex : index;
        return Conversions.badIndex(shown, firstIndex, extents[dimension] - 1 + firstIndex);
    }

    private boolean isOutside(int index, int dimension) {
        return index < 0 || index >= extents[dimension];
    }

    private BasilError wrongRank(int given) {
        return new BasilError(
                "The array takes " + rank() + (rank() == 1 ? " index" : " indices") + ", not " + given,
                BasilError.SUBSCRIPT);
    }
}
