package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of Strings. */
public final class StringArray extends BasilArray {
    private static final String[] NOT_A_VECTOR = {};

    private final String[] data;

    /** The same as {@code data} for one dimension, and otherwise empty. */
    private final String[] vector;

    /** Takes over {@code data}, whose length is the product of {@code extents}. */
    public StringArray(String[] data, int... extents) {
        super(extents);
        this.data = data;
        this.vector = extents.length == 1 ? data : NOT_A_VECTOR;
    }

    public static StringArray of(List<String> items) {
        return new StringArray(items.toArray(new String[0]), items.size());
    }

    @Support
    public static StringArray dim(@Borrowed @Nullable Object... upperBounds) {
        int[] extents = extentsOf(upperBounds);
        String[] data = new String[sizeOf(extents)];
        Arrays.fill(data, "");
        return new StringArray(data, extents);
    }

    /** The elements in storage order. This is the array's own storage, not a copy. */
    public String[] data() {
        return data;
    }

    @Support
    @Means(Meaning.INDEXING)
    public String get(int i) {
        if (i < 0 || i >= vector.length) {
            throw outOfBounds(i);
        }
        return vector[i];
    }

    @Support
    @Means(Meaning.INDEXING)
    public String get(int i, int j) {
        return data[offset(i, j)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public String get(int i, int j, int k) {
        return data[offset(i, j, k)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public String get(int i, int j, int k, int l) {
        return data[offset(i, j, k, l)];
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, String value) {
        if (i < 0 || i >= vector.length) {
            throw outOfBounds(i);
        }
        vector[i] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, String value) {
        data[offset(i, j)] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, String value) {
        data[offset(i, j, k)] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, int l, String value) {
        data[offset(i, j, k, l)] = value;
    }

    @Support
    public String at(int offset) {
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
        data[offset] = Conversions.toText(value);
    }

    @Override
    Object toElement(@Nullable Object value) {
        return Conversions.toText(value);
    }

    @Override
    String elementName() {
        return "Str";
    }

    @Override
    String elementPlural() {
        return "Strings";
    }
}
