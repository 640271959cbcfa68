package basil.runtime.lib.containers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Support;
import basil.runtime.value.Access;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts items in the order of their keys, which have been computed beforehand. The order is stable. */
public final class KeyedSort {
    /** Up to here every Int is a Float too. */
    private static final long EXACT = 1L << 53;

    private static final int SHORT_RUN = 16;

    private KeyedSort() {}

    /** {@code items} has passed {@link Sorting#requireSortable}. */
    @Support
    public static void sort(@Borrowed @Nullable Object items, @Borrowed @Nullable Object keys, boolean descending) {
        BasilList all = (BasilList) Objects.requireNonNull(keys);
        int count = items instanceof List<?> java ? java.size() : Access.count(items);
        if (count != all.size()) {
            throw new BasilError("The list changed its length while SORT was computing the keys");
        }
        long[] ranks = ranksOf(all, descending);
        int[] order = ranks == null ? orderOfValues(all, descending) : orderOfRanks(ranks);
        if (items instanceof BasilList list) {
            list.rearrange(order);
        } else if (items instanceof BasilArray array) {
            @Nullable Object[] before = new Object[count];
            for (int i = 0; i < count; i++) {
                before[i] = array.valueAt(i);
            }
            for (int i = 0; i < count; i++) {
                array.setValueAt(i, before[order[i]]);
            }
        } else {
            rearrange((List<?>) Objects.requireNonNull(items), order);
        }
    }

    /** Integers that compare as the keys do in {@link SortOrder}; null unless all keys are numbers that allow it. */
    private static long @Nullable [] ranksOf(BasilList keys, boolean descending) {
        long[] ranks = new long[keys.size()];
        for (int i = 0; i < ranks.length; i++) {
            Object key = keys.at(i);
            if (!(key instanceof Double || (key instanceof Long whole && whole >= -EXACT && whole <= EXACT))) {
                return null;
            }
            // Adding zero takes the sign from a zero. The bits of a negative double fall as it rises.
            long bits = Double.doubleToLongBits(((Number) key).doubleValue() + 0.0);
            long rank = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
            ranks[i] = descending ? ~rank : rank;
        }
        return ranks;
    }

    /** The JDK's stable sort takes only objects, and a box for each key would double the time. */
    private static int[] orderOfRanks(long[] ranks) {
        int[] order = new int[ranks.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        mergeSort(ranks.clone(), order.clone(), ranks, order, 0, ranks.length);
        return order;
    }

    /** Both pairs of arrays hold the same from {@code low} up to {@code high}, and the second ends in order there. */
    private static void mergeSort(long[] spareRanks, int[] spareOrder, long[] ranks, int[] order, int low, int high) {
        if (high - low <= SHORT_RUN) {
            insertionSort(ranks, order, low, high);
            return;
        }
        int middle = (low + high) >>> 1;
        mergeSort(ranks, order, spareRanks, spareOrder, low, middle);
        mergeSort(ranks, order, spareRanks, spareOrder, middle, high);
        for (int to = low, left = low, right = middle; to < high; to++) {
            int from = right == high || (left < middle && spareRanks[left] <= spareRanks[right]) ? left++ : right++;
            ranks[to] = spareRanks[from];
            order[to] = spareOrder[from];
        }
    }

    private static void insertionSort(long[] ranks, int[] order, int low, int high) {
        for (int i = low + 1; i < high; i++) {
            long rank = ranks[i];
            int position = order[i];
            int gap = i;
            for (; gap > low && ranks[gap - 1] > rank; gap--) {
                ranks[gap] = ranks[gap - 1];
                order[gap] = order[gap - 1];
            }
            ranks[gap] = rank;
            order[gap] = position;
        }
    }

    private static int[] orderOfValues(BasilList keys, boolean descending) {
        SortOrder direction = new SortOrder(descending);
        Entry[] entries = new Entry[keys.size()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = new Entry(keys.at(i), i, direction);
        }
        Arrays.sort(entries);
        int[] order = new int[entries.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = entries[i].position();
        }
        return order;
    }

    private static <T> void rearrange(List<T> java, int[] order) {
        List<T> before = new ArrayList<>(java);
        try {
            for (int i = 0; i < order.length; i++) {
                java.set(i, before.get(order[i]));
            }
        } catch (UnsupportedOperationException unchangeable) {
            throw new BasilError("SORT cannot change this Java list; SORTED gives a copy in order", unchangeable);
        }
    }

    private record Entry(@Nullable Object key, int position, SortOrder direction) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return direction.compare(key, other.key);
        }
    }
}
