package basil.runtime.lib.containers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.FloatArray;
import basil.runtime.value.Foreign;
import basil.runtime.value.IntArray;
import basil.runtime.value.ObjectArray;
import basil.runtime.value.StringArray;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a list or an array in order. */
public final class Sorting {
    private Sorting() {}

    /**
     * Sorts a list, or all of an array of one dimension from index 0, in place. The order is ascending unless
     * {@code descending} is true.
     *
     * <p>Numbers go by value with NaN as the greatest, Strings by code point, and lists item by item, so a list of
     * {@code [key, value]} pairs sorts by key. Equal items keep their order. Items that cannot be compared raise and
     * leave everything as it was.
     *
     * <pre>{@code
     * LET herbs@ = ["sage", "dill", "mint"]
     * SORT herbs@
     * PRINTLN herbs@
     * LET scores@ = [[7, "Ana"], [12, "Raj"], [9, "Li"]]
     * SORT scores@, TRUE
     * PRINTLN scores@
     * --- out
     * [dill, mint, sage]
     * [[12, Raj], [9, Li], [7, Ana]]
     * }</pre>
     */
    @Builtin("SORT")
    public static void sort(@Borrowed @Nullable Object items) {
        sort(items, false);
    }

    @Builtin("SORT")
    public static void sort(@Borrowed @Nullable Object items, boolean descending) {
        if (items instanceof BasilList list) {
            if (descending || !list.sortNumbers()) {
                list.sort(new SortOrder(descending));
            }
        } else if (items instanceof List<?> list) {
            Foreign.objects().sort(list, new SortOrder(descending));
        } else if (!(items instanceof BasilArray array)) {
            throw BasilError.expectedBy("SORT", "a list or an array", items);
        } else if (array.rank() != 1) {
            throw new BasilError("SORT expects an array of one dimension but found one of " + array.rank());
        } else if (array instanceof StringArray texts) {
            Arrays.sort(texts.data(), new SortOrder(descending));
        } else if (array instanceof ObjectArray objects) {
            @Nullable Object[] sorted = objects.data().clone();
            Arrays.sort(sorted, new SortOrder(descending));
            System.arraycopy(sorted, 0, objects.data(), 0, sorted.length);
        } else {
            sortNumbers(array, descending);
        }
    }

    private static void sortNumbers(BasilArray array, boolean descending) {
        if (array instanceof IntArray ints) {
            Arrays.sort(ints.data());
        } else {
            Arrays.sort(((FloatArray) array).data());
        }
        for (int low = 0, high = array.size() - 1; descending && low < high; low++, high--) {
            Object swapped = array.valueAt(low);
            array.setValueAt(low, array.valueAt(high));
            array.setValueAt(high, swapped);
        }
    }
}
