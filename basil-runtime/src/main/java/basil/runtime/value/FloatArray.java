package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** An array of Floats. */
public final class FloatArray extends BasilArray {
    private static final double[] NO_ELEMENTS = {};
    private static final double[][] NO_ROWS = {};

    private final double[][] rows;

    /** The only row, for one dimension; otherwise empty. */
    private final double[] vector;

    /** The rows, for two dimensions; otherwise empty. */
    private final double[][] table;

    /** Takes over the rows. Each is as long as the last extent, and there are as many as the others' product. */
    public FloatArray(double[][] rows, int... extents) {
        super(extents);
        this.rows = rows;
        this.vector = extents.length == 1 ? rows[0] : NO_ELEMENTS;
        this.table = extents.length == 2 ? rows : NO_ROWS;
    }

    @Support
    public static FloatArray dim(@Borrowed @Nullable Object... upperBounds) {
        int[] extents = extentsOf(upperBounds);
        return new FloatArray(new double[rowCount(extents)][extents[extents.length - 1]], extents);
    }

    /** The elements of an array of one dimension. This is its own storage, not a copy. */
    public double[] data() {
        return vector;
    }

    @Support
    @Means(Meaning.INDEXING)
    public double get(int i) {
        try {
            return vector[i];
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public double get(int i, int j) {
        try {
            return table[i][j];
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i, j);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public double get(int i, int j, int k) {
        return rows[rowOf(i, j, k)][k];
    }

    @Support
    @Means(Meaning.INDEXING)
    public double get(int i, int j, int k, int l) {
        return rows[rowOf(i, j, k, l)][l];
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, double value) {
        try {
            vector[i] = value;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, double value) {
        try {
            table[i][j] = value;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i, j);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, double value) {
        rows[rowOf(i, j, k)][k] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, int l, double value) {
        rows[rowOf(i, j, k, l)][l] = value;
    }

    @Support
    public double at(int offset) {
        return rows.length == 1 ? rows[0][offset] : rows[offset / rowLength()][offset % rowLength()];
    }

    @Override
    public FloatArray copy() {
        double[][] copied = rows.clone();
        for (int row = 0; row < copied.length; row++) {
            copied[row] = rows[row].clone();
        }
        return new FloatArray(copied, extents());
    }

    @Override
    public Object valueAt(int offset) {
        return at(offset);
    }

    @Override
    public void setValueAt(int offset, @Nullable Object value) {
        rows[offset / rowLength()][offset % rowLength()] = Conversions.toFloat(value);
    }

    @Override
    Object toElement(@Nullable Object value) {
        return Conversions.toFloat(value);
    }

    @Override
    String elementName() {
        return "Num";
    }

    @Override
    String elementPlural() {
        return "Floats";
    }
}
