package basil.runtime.lib.containers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.Access;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.DictValue;
import basil.runtime.value.Foreign;
import basil.runtime.value.RecordValue;
import basil.runtime.value.Rope;
import basil.runtime.value.Text;
import basil.runtime.value.Walkable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How much a value holds. */
@Pure
public final class Sizes {
    private Sizes() {}

    /**
     * The number of characters in a String, of items in a list, of keys in a dictionary, or of elements in all
     * dimensions of an array. For a record it is the size in bytes: 4 for an Int field, 8 for a Float and the width of
     * a fixed String. Any other value is measured as its text.
     *
     * <pre>{@code
     * DIM grid(2, 3)
     * PRINTLN LEN("café")
     * PRINTLN LEN([10, 20, 30])
     * PRINTLN LEN(grid)
     * --- out
     * 4
     * 3
     * 12
     * }</pre>
     */
    @Builtin(value = "LEN", core = true)
    @Support
    @Means(Meaning.TEXT_LENGTH)
    public static int length(Context context, String value) {
        return context.codePoints().count(value);
    }

    @Builtin(value = "LEN", core = true)
    @Means(Meaning.SIZE)
    public static int length(@Borrowed BasilList value) {
        return value.size();
    }

    @Builtin(value = "LEN", core = true)
    @Means(Meaning.SIZE)
    public static int length(@Borrowed DictValue value) {
        return value.size();
    }

    @Builtin(value = "LEN", core = true)
    @Means(Meaning.SIZE)
    public static int length(@Borrowed BasilArray value) {
        return value.size();
    }

    @Builtin(value = "LEN", core = true)
    @Means(Meaning.SIZE)
    public static int length(Context context, @Borrowed @Nullable Object value) {
        if (value instanceof BasilList list) {
            return list.size();
        } else if (value instanceof BasilArray array) {
            return array.size();
        } else if (value instanceof DictValue dict) {
            return dict.size();
        } else if (value instanceof RecordValue record) {
            return record.members().length();
        } else if (value != null && Foreign.isContainer(value)) {
            return Foreign.objects().size(value);
        } else if (value instanceof Walkable) {
            throw new BasilError("LEN cannot count rows that come one at a time; use Query, or count(*) in the SQL");
        }
        return length(context, Text.of(value));
    }

    /**
     * The highest index of an array or a list. {@code dimension%} counts from 1 and is 1 if left out. An array with no
     * elements gives -1.
     *
     * <pre>{@code
     * DIM grid(2, 5)
     * PRINTLN UBOUND(grid) + " " + UBOUND(grid, 2) + " " + UBOUND(["a", "b", "c"])
     * --- out
     * 2 5 3
     * }</pre>
     */
    @Builtin("UBOUND")
    public static int upperBound(@Borrowed @Nullable Object items) {
        return upperBound(items, 1);
    }

    @Builtin("UBOUND")
    public static int upperBound(@Borrowed @Nullable Object items, long dimension) {
        int extent = extent("UBOUND", items, dimension);
        return isList(items) ? extent : extent - 1;
    }

    /**
     * The lowest index: 0 for any dimension of an array, and 1 for a list.
     *
     * <pre>{@code
     * DIM row(4)
     * PRINTLN LBOUND(row) + " " + LBOUND(["a", "b"])
     * --- out
     * 0 1
     * }</pre>
     */
    @Builtin("LBOUND")
    public static int lowerBound(@Borrowed @Nullable Object items) {
        return lowerBound(items, 1);
    }

    @Builtin("LBOUND")
    public static int lowerBound(@Borrowed @Nullable Object items, long dimension) {
        requireDimension("LBOUND", items, dimension);
        return isList(items) ? 1 : 0;
    }

    /**
     * The number of rows in an array of two dimensions.
     *
     * <pre>{@code
     * DIM seats$(9, 3)
     * PRINTLN ARRAY_ROWS%(seats$)
     * --- out
     * 10
     * }</pre>
     */
    @Builtin("ARRAY_ROWS%")
    @Means(Meaning.SIZE)
    public static int rows(@Borrowed @Nullable Object table) {
        return table("ARRAY_ROWS%", table).extent(0);
    }

    /**
     * The number of columns in an array of two dimensions.
     *
     * <pre>{@code
     * DIM seats$(9, 3)
     * PRINTLN ARRAY_COLS%(seats$)
     * --- out
     * 4
     * }</pre>
     */
    @Builtin("ARRAY_COLS%")
    @Means(Meaning.SIZE)
    public static int columns(@Borrowed @Nullable Object table) {
        return table("ARRAY_COLS%", table).extent(1);
    }

    /** The length of a String or a {@link Rope}. */
    @Support
    @Means(Meaning.SIZE)
    public static int ofHeld(Context context, Object text) {
        return text instanceof Rope rope ? rope.codePoints() : length(context, (String) text);
    }

    private static int extent(String builtin, @Nullable Object items, long dimension) {
        requireDimension(builtin, items, dimension);
        return items instanceof BasilArray array
                ? array.extent((int) dimension - 1)
                : items != null && Foreign.isContainer(items)
                        ? Foreign.objects().size(items)
                        : Access.count(items);
    }

    private static boolean isList(@Nullable Object items) {
        return items instanceof BasilList || items instanceof List;
    }

    private static void requireDimension(String builtin, @Nullable Object items, long dimension) {
        if (!(isList(items) || items instanceof BasilArray || Foreign.isArray(items))) {
            throw BasilError.expectedBy(builtin, "an array or a list", items);
        }
        int rank = items instanceof BasilArray array ? array.rank() : 1;
        if (dimension < 1 || dimension > rank) {
            throw new BasilError(builtin + " expects a dimension from 1 to " + rank + " but found " + dimension);
        }
    }

    private static BasilArray table(String builtin, @Nullable Object value) {
        if (!(value instanceof BasilArray array)) {
            throw BasilError.expectedBy(builtin, "an array of two dimensions", value);
        } else if (array.rank() != 2) {
            throw new BasilError(builtin + " expects an array of two dimensions but found one of " + array.rank());
        }
        return array;
    }
}
