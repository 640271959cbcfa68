package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** An array of Ints. */
public final class IntArray extends BasilArray {
    private static final long[] NOT_A_VECTOR = {};

    private final long[] data;

    /** The same as {@code data} for one dimension, and otherwise empty. */
    private final long[] vector;

    /** Takes over {@code data}, whose length is the product of {@code extents}. */
    public IntArray(long[] data, int... extents) {
        super(extents);
        this.data = data;
        this.vector = extents.length == 1 ? data : NOT_A_VECTOR;
    }

    @Support
    public static IntArray dim(@Borrowed @Nullable Object... upperBounds) {
        int[] extents = extentsOf(upperBounds);
        return new IntArray(new long[sizeOf(extents)], extents);
    }

    /** The elements in storage order. This is the array's own storage, not a copy. */
    public long[] data() {
        return data;
    }

    @Support
    @Means(Meaning.INDEXING)
    public long get(int i) {
        if (i < 0 || i >= vector.length) {
            throw outOfBounds(i);
        }
        return vector[i];
    }

    @Support
    @Means(Meaning.INDEXING)
    public long get(int i, int j) {
        return data[offset(i, j)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public long get(int i, int j, int k) {
        return data[offset(i, j, k)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public long get(int i, int j, int k, int l) {
        return data[offset(i, j, k, l)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, long value) {
        if (i < 0 || i >= vector.length) {
            throw outOfBounds(i);
        }
        vector[i] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, long value) {
        data[offset(i, j)] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, long value) {
        data[offset(i, j, k)] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, int l, long value) {
        data[offset(i, j, k, l)] = value;
    }

    @Support
    public long at(int offset) {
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
        data[offset] = Conversions.toInt(value);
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
