package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** An array of Ints. */
public final class IntArray extends BasilArray {
    private static final long[] NO_ELEMENTS = {};
    private static final long[][] NO_ROWS = {};

    private final long[][] rows;

    /** The only row, for one dimension; otherwise empty. */
    private final long[] vector;

    /** The rows, for two dimensions; otherwise empty. */
    private final long[][] table;

    /** Takes over the rows. Each is as long as the last extent, and there are as many as the others' product. */
    public IntArray(long[][] rows, int... extents) {
        super(extents);
        this.rows = rows;
        this.vector = extents.length == 1 ? rows[0] : NO_ELEMENTS;
        this.table = extents.length == 2 ? rows : NO_ROWS;
    }

    @Support
    public static IntArray dim(@Borrowed @Nullable Object... upperBounds) {
        int[] extents = extentsOf(upperBounds);
        return new IntArray(new long[rowCount(extents)][extents[extents.length - 1]], extents);
    }

    /** The elements of an array of one dimension. This is its own storage, not a copy. */
    public long[] data() {
        return vector;
    }

    @Support
    @Means(Meaning.INDEXING)
    public long get(int i) {
        try {
            return vector[i];
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public long get(int i, int j) {
        try {
            return table[i][j];
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i, j);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public long get(int i, int j, int k) {
        return rows[rowOf(i, j, k)][k];
    }

    @Support
    @Means(Meaning.INDEXING)
    public long get(int i, int j, int k, int l) {
        return rows[rowOf(i, j, k, l)][l];
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, long value) {
        try {
            vector[i] = value;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, long value) {
        try {
            table[i][j] = value;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i, j);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, long value) {
        rows[rowOf(i, j, k)][k] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, int l, long value) {
        rows[rowOf(i, j, k, l)][l] = value;
    }

    @Support
    public long at(int offset) {
        return rows.length == 1 ? rows[0][offset] : rows[offset / rowLength()][offset % rowLength()];
    }

    @Override
    public IntArray copy() {
        long[][] copied = rows.clone();
        for (int row = 0; row < copied.length; row++) {
            copied[row] = rows[row].clone();
        }
        return new IntArray(copied, extents());
    }

    @Override
    public Object valueAt(int offset) {
        return at(offset);
    }

    @Override
    public void setValueAt(int offset, @Nullable Object value) {
        rows[offset / rowLength()][offset % rowLength()] = Conversions.toInt(value);
    }

    @Override
    Object toElement(@Nullable Object value) {
        return Conversions.toInt(value);
    }

    @Override
    String elementName() {
        return "Int";
    }

    @Override
    String elementPlural() {
        return "Ints";
    }
}
