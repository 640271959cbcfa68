package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** An array of Floats. */
public final class FloatArray extends BasilArray {
    private static final double[] NOT_A_VECTOR = {};

    private final double[] data;

    /** The same as {@code data} for one dimension, and otherwise empty. */
    private final double[] vector;

    /** Takes over {@code data}, whose length is the product of {@code extents}. */
    public FloatArray(double[] data, int... extents) {
        super(extents);
        this.data = data;
        this.vector = extents.length == 1 ? data : NOT_A_VECTOR;
    }

    @Support
    public static FloatArray dim(@Borrowed @Nullable Object... upperBounds) {
        int[] extents = extentsOf(upperBounds);
        return new FloatArray(new double[sizeOf(extents)], extents);
    }

    /** The elements in storage order. This is the array's own storage, not a copy. */
    public double[] data() {
        return data;
    }

    @Support
    @Means(Meaning.INDEXING)
    public double get(int i) {
        if (i < 0 || i >= vector.length) {
            throw outOfBounds(i);
        }
        return vector[i];
    }

    @Support
    @Means(Meaning.INDEXING)
    public double get(int i, int j) {
        return data[offset(i, j)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public double get(int i, int j, int k) {
        return data[offset(i, j, k)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public double get(int i, int j, int k, int l) {
        return data[offset(i, j, k, l)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, double value) {
        if (i < 0 || i >= vector.length) {
            throw outOfBounds(i);
        }
        vector[i] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, double value) {
        data[offset(i, j)] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, double value) {
        data[offset(i, j, k)] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, int l, double value) {
        data[offset(i, j, k, l)] = value;
    }

    @Support
    public double at(int offset) {
        return data[offset];
    }

    @Override
    public int size() {
        return data.length;
    }

    @Override
    public Object valueAt(int offset) {
        return data[offset];
    }

    @Override
    public void setValueAt(int offset, @Nullable Object value) {
        data[offset] = Conversions.toFloat(value);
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
