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
    private static final String[] NO_ELEMENTS = {};
    private static final String[][] NO_ROWS = {};

    private final String[][] rows;

    /** The only row, for one dimension; otherwise empty. */
    private final String[] vector;

    /** The rows, for two dimensions; otherwise empty. */
    private final String[][] table;

    /** By position, the ropes of the elements that are null. Only arrays of one or two dimensions have any. */
    private Object[] ropes = NO_ELEMENTS;

    /** Takes over the rows. Each is as long as the last extent, and there are as many as the others' product. */
    public StringArray(String[][] rows, int... extents) {
        super(extents);
        this.rows = rows;
        this.vector = extents.length == 1 ? rows[0] : NO_ELEMENTS;
        this.table = extents.length == 2 ? rows : NO_ROWS;
    }

    public static StringArray of(List<String> items) {
        return new StringArray(new String[][] {items.toArray(new String[0])}, items.size());
    }

    @Support
    public static StringArray dim(@Borrowed @Nullable Object... upperBounds) {
        int[] extents = extentsOf(upperBounds);
        String[][] rows = new String[rowCount(extents)][extents[extents.length - 1]];
        for (String[] row : rows) {
            Arrays.fill(row, "");
        }
        return new StringArray(rows, extents);
    }

    /** The elements of an array of one dimension. This is its own storage, not a copy. */
    public String[] data() {
        for (int i = 0; i < vector.length && ropes.length > 0; i++) {
            vector[i] = get(i);
        }
        return vector;
    }

    @Support
    @Means(Meaning.INDEXING)
    public String get(int i) {
        try {
            return vector[i] != null ? vector[i] : flatten(i);
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public String get(int i, int j) {
        try {
            return table[i][j] != null ? table[i][j] : flatten(i * rowLength() + j);
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i, j);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public String get(int i, int j, int k) {
        return rows[rowOf(i, j, k)][k];
    }

    @Support
    @Means(Meaning.INDEXING)
    public String get(int i, int j, int k, int l) {
        return rows[rowOf(i, j, k, l)][l];
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, String value) {
        Headroom.check();
        try {
            vector[i] = value;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, String value) {
        try {
            table[i][j] = value;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw outOfBounds(i, j);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, String value) {
        rows[rowOf(i, j, k)][k] = value;
    }

    @Support
    @Means(Meaning.INDEXING)
    public void set(int i, int j, int k, int l, String value) {
        rows[rowOf(i, j, k, l)][l] = value;
    }

    @Support
    public String at(int offset) {
        String element = rows.length == 1 ? rows[0][offset] : rows[offset / rowLength()][offset % rowLength()];
        return element != null ? element : flatten(offset);
    }

    /** An element as it is held, for an append whose result goes to {@link #hold}. */
    @Support
    @Means(Meaning.INDEXING)
    public Object held(int i) {
        return i >= 0 && i < vector.length && vector[i] == null ? ropes[i] : get(i);
    }

    @Support
    @Means(Meaning.INDEXING)
    public Object held(int i, int j) {
        return i >= 0 && i < table.length && j >= 0 && j < rowLength() && table[i][j] == null
                ? ropes[i * rowLength() + j]
                : get(i, j);
    }

    /** Stores a String or a rope. */
    @Support
    @Means(Meaning.INDEXING)
    public void hold(int i, Object text) {
        set(i, text instanceof String flat ? flat : "");
        if (text instanceof Rope) {
            keep(vector, i, i, text);
        }
    }

    @Support
    @Means(Meaning.INDEXING)
    public void hold(int i, int j, Object text) {
        set(i, j, text instanceof String flat ? flat : "");
        if (text instanceof Rope) {
            keep(table[i], j, i * rowLength() + j, text);
        }
    }

    private void keep(@Nullable String[] row, int column, int offset, Object rope) {
        if (ropes.length == 0) {
            ropes = new Object[size()];
        }
        ropes[offset] = rope;
        row[column] = null;
    }

    private String flatten(int offset) {
        return ropes[offset].toString();
    }

    @Override
    public StringArray copy() {
        String[][] copied = new String[rows.length][rowLength()];
        for (int offset = 0; offset < size(); offset++) {
            copied[offset / rowLength()][offset % rowLength()] = at(offset);
        }
        return new StringArray(copied, extents());
    }

    @Override
    public Object valueAt(int offset) {
        return at(offset);
    }

    @Override
    public void setValueAt(int offset, @Nullable Object value) {
        rows[offset / rowLength()][offset % rowLength()] = Conversions.toText(value);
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
