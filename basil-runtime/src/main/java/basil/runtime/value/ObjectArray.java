package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** An array of objects. */
public final class ObjectArray extends BasilArray {
    private static final @Nullable Object[] NOT_A_VECTOR = {};

    private final String elementName;
    private final @Nullable Object[] data;

    /** The same as {@code data} for one dimension, and otherwise empty. */
    private final @Nullable Object[] vector;

    /** Takes over {@code data}, whose length is the product of {@code extents}. */
    public ObjectArray(String elementName, @Nullable Object[] data, int... extents) {
        super(extents);
        this.elementName = elementName;
        this.data = data;
        this.vector = extents.length == 1 ? data : NOT_A_VECTOR;
    }

    @Support
    public static ObjectArray dim(String elementName, @Borrowed @Nullable Object... upperBounds) {
        int[] extents = extentsOf(upperBounds);
        return new ObjectArray(elementName, new Object[sizeOf(extents)], extents);
    }

    /** The elements in storage order. This is the array's own storage, not a copy. */
    public @Nullable Object[] data() {
        return data;
    }

    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object get(int i) {
        if (i < 0 || i >= vector.length) {
            throw outOfBounds(i);
        }
        return vector[i];
    }

    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object get(int i, int j) {
        return data[offset(i, j)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object get(int i, int j, int k) {
        return data[offset(i, j, k)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object get(int i, int j, int k, int l) {
        return data[offset(i, j, k, l)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, @Nullable Object value) {
        if (i < 0 || i >= vector.length) {
            throw outOfBounds(i);
        }
        vector[i] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, @Nullable Object value) {
        data[offset(i, j)] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, @Nullable Object value) {
        data[offset(i, j, k)] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, int l, @Nullable Object value) {
        data[offset(i, j, k, l)] = value;
    }

    @Support
    public @Nullable Object at(int offset) {
        return data[offset];
    }

    @Override
    public int size() {
        return data.length;
    }

    @Override
    public @Nullable Object valueAt(int offset) {
        return data[offset];
    }

    @Support
    @Override
    public void setValueAt(int offset, @Nullable Object value) {
        data[offset] = value;
    }

    @Override
    @Nullable
    Object toElement(@Nullable Object value) {
        return value;
    }

    @Override
    public String elementName() {
        return elementName;
    }

    @Override
    String elementPlural() {
        return "objects";
    }
}
