package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** An array of objects. */
public final class ObjectArray extends BasilArray {
    private static final @Nullable Object[] NO_ELEMENTS = {};
    private static final @Nullable Object[][] NO_ROWS = {};

    private final String elementName;
    private final @Nullable Object[][] rows;

    /** The only row, for one dimension; otherwise empty. */
    private final @Nullable Object[] vector;

    /** The rows, for two dimensions; otherwise empty. */
    private final @Nullable Object[][] table;

    /** Takes over the rows. Each is as long as the last extent, and there are as many as the others' product. */
    public ObjectArray(String elementName, @Nullable Object[][] rows, int... extents) {
        super(extents);
        this.elementName = elementName;
        this.rows = rows;
        this.vector = extents.length == 1 ? rows[0] : NO_ELEMENTS;
        this.table = extents.length == 2 ? rows : NO_ROWS;
    }

    @Support
    public static ObjectArray dim(String elementName, @Borrowed @Nullable Object... upperBounds) {
        int[] extents = extentsOf(upperBounds);
        return new ObjectArray(elementName, new Object[rowCount(extents)][extents[extents.length - 1]], extents);
    }

    /** The elements of an array of one dimension. This is its own storage, not a copy. */
    public @Nullable Object[] data() {
        return vector;
    }

    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object get(int i) {
        try {
            return vector[i];
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object get(int i, int j) {
        try {
            return table[i][j];
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i, j);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object get(int i, int j, int k) {
        return rows[rowOf(i, j, k)][k];
    }

    @Support
    @Means(Meaning.INDEXING)
    public @Nullable Object get(int i, int j, int k, int l) {
        return rows[rowOf(i, j, k, l)][l];
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, @Nullable Object value) {
        try {
            vector[i] = value;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, @Nullable Object value) {
        try {
            table[i][j] = value;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i, j);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, @Nullable Object value) {
        rows[rowOf(i, j, k)][k] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, int l, @Nullable Object value) {
        rows[rowOf(i, j, k, l)][l] = value;
    }

    @Support
    public @Nullable Object at(int offset) {
        return rows.length == 1 ? rows[0][offset] : rows[offset / rowLength()][offset % rowLength()];
    }

    @Override
    public ObjectArray copy() {
        @Nullable Object[][] copied = rows.clone();
        for (int row = 0; row < copied.length; row++) {
            copied[row] = rows[row].clone();
        }
        return new ObjectArray(elementName, copied, extents());
    }

    @Override
    public @Nullable Object valueAt(int offset) {
        return at(offset);
    }

    @Support
    @Override
    public void setValueAt(int offset, @Nullable Object value) {
        rows[offset / rowLength()][offset % rowLength()] = value;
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
