package basil.runtime.lib.containers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import basil.runtime.value.Access;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.FloatArray;
import basil.runtime.value.Foreign;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.IntArray;
import basil.runtime.value.ObjectArray;
import basil.runtime.value.StringArray;
import basil.runtime.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts a list or an array in order. */
public final class Sorting {
    private Sorting() {}

    /**
     * Sorts a list, or all of an array of one dimension from index 0, in place. The order is ascending unless
     * {@code descending} is true. With a function as {@code key}, the order is that of its results; it is called once
     * for each item. {@code SORT items, TRUE} sorts the items themselves in descending order.
     *
     * <p>Numbers go by value with NaN as the greatest, Strings by code point, and lists item by item, so a key such as
     * {@code [row.city, row.name]} sorts by two columns. Equal items keep their order, so for columns in
     * opposite directions, sort by the less important one first. Items that cannot be compared
     * raise and leave everything as it was.
     *
     * <pre>{@code
     * herbs = ["sage", "dill", "rosemary", "rue"]
     * SORT herbs
     * PRINTLN herbs
     * SORT herbs, FUNC(herb$) => LEN(herb$), TRUE
     * PRINTLN herbs
     * --- out
     * [dill, rosemary, rue, sage]
     * [rosemary, dill, sage, rue]
     * }</pre>
     */
    @Builtin("SORT")
    @Means(Meaning.SORT)
    public static void sort(@Borrowed @Nullable Object items) {
        sortItems(items, false);
    }

    @Builtin("SORT")
    @Means(Meaning.SORT)
    public static void sort(@Nullable Object items, @Nullable Object key) {
        if (key instanceof FunctionValue) {
            sort(items, key, false);
        } else {
            sortItems(items, Values.isTrue(key));
        }
    }

    @Builtin("SORT")
    @Means(Meaning.SORT)
    public static void sort(@Nullable Object items, @Nullable Object key, boolean descending) {
        requireSortable(items);
        KeyedSort.sort(items, Mappings.map("SORT", items, key), descending);
    }

    /**
     * A new list of the items in the order that {@code SORT} gives them, which leaves the original as it is. The items are
     * those that {@code FOR EACH} would visit, so a dictionary gives its keys.
     *
     * <pre>{@code
     * stock = {"sage": 2, "dill": 5, "mint": 3}
     * PRINTLN SORTED(stock), SORTED([2, 9, 4], TRUE)
     * PRINTLN SORTED(stock, FUNC(herb$) => stock[herb$], TRUE)
     * --- out
     * [dill, mint, sage]	[9, 4, 2]
     * [dill, mint, sage]
     * }</pre>
     */
    @Builtin("SORTED")
    @Means(Meaning.SORTED)
    public static BasilList sorted(@Nullable Object items) {
        return sorted(items, false);
    }

    @Builtin("SORTED")
    @Means(Meaning.SORTED)
    public static BasilList sorted(@Nullable Object items, @Nullable Object key) {
        BasilList copy = copyOf(items);
        if (key instanceof FunctionValue) {
            KeyedSort.sort(copy, Mappings.map("SORTED", copy, key), false);
        } else {
            sortItems(copy, Values.isTrue(key));
        }
        return copy;
    }

    @Builtin("SORTED")
    @Means(Meaning.SORTED)
    public static BasilList sorted(@Nullable Object items, @Nullable Object key, boolean descending) {
        BasilList copy = copyOf(items);
        KeyedSort.sort(copy, Mappings.map("SORTED", copy, key), descending);
        return copy;
    }

    @Support
    public static void requireSortable(@Borrowed @Nullable Object items) {
        if (items instanceof BasilArray array && array.rank() != 1) {
            throw new BasilError("SORT expects an array of one dimension but found one of " + array.rank());
        } else if (!(items instanceof BasilList || items instanceof BasilArray || items instanceof List)) {
            throw BasilError.expectedBy("SORT", "a list or an array", items);
        }
    }

    /** Sorts by the items themselves. */
    @Support
    public static void sortItems(@Borrowed @Nullable Object items, boolean descending) {
        requireSortable(items);
        if (items instanceof BasilList list) {
            if (descending || !list.sortNumbers()) {
                list.sort(new SortOrder(descending));
            }
        } else if (items instanceof List<?> list) {
            Foreign.objects().sort(list, new SortOrder(descending));
        } else if (items instanceof StringArray texts) {
            Arrays.sort(texts.data(), new SortOrder(descending));
        } else if (items instanceof ObjectArray objects) {
            @Nullable Object[] sorted = objects.data().clone();
            Arrays.sort(sorted, new SortOrder(descending));
            System.arraycopy(sorted, 0, objects.data(), 0, sorted.length);
        } else {
            sortNumbers((BasilArray) Objects.requireNonNull(items), descending);
        }
    }

    private static BasilList copyOf(@Nullable Object items) {
        return Mappings.walk(Access.requireIterable(items, Mappings.itemsOf("SORTED")), null);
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
