package basil.runtime.lib.containers;

import basil.runtime.value.BasilList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stable order of some keys, which is that of {@link SortOrder}. Comparing boxed keys misses the cache at every step, so
 * this sorts integers instead: each number, or each three characters of a text, gives a rank. Keys that tie are sorted again by
 * their next characters or, if they are lists, by their next item.
 */
final class KeyOrder {
    /** Up to here every Int is a Float too. */
    private static final long EXACT = 1L << 53;

    private static final int CHARACTERS_PER_RANK = 3;
    private static final int BITS_PER_CHARACTER = 17;
    private static final int SHORT_RUN = 16;
    private static final int LONGEST_RANKED = 24;

    /** In place of a column: the keys are not lists of one length, and are compared as they are. */
    private static final int WHOLE = -1;

    private final BasilList keys;
    private final boolean descending;
    private final int width;
    private final int[] order;
    private final long[] ranks;
    private final int[] spareOrder;
    private final long[] spareRanks;

    private KeyOrder(BasilList keys, boolean descending) {
        this.keys = keys;
        this.descending = descending;
        this.width = widthOf(keys);
        this.order = new int[keys.size()];
        this.ranks = new long[order.length];
        this.spareOrder = new int[order.length];
        this.spareRanks = new long[order.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
    }

    /** For each place, the position of the key that belongs there. Both count from 0. */
    static int[] of(BasilList keys, boolean descending) {
        KeyOrder sorter = new KeyOrder(keys, descending);
        sorter.sort(0, keys.size(), sorter.width > 0 ? 0 : WHOLE, 0);
        return sorter.order;
    }

    /** The length that all keys have as lists; otherwise 0. */
    private static int widthOf(BasilList keys) {
        int width = keys.size() > 0 && keys.at(0) instanceof BasilList first ? first.size() : 0;
        for (int i = 1; i < keys.size() && width > 0; i++) {
            width = keys.at(i) instanceof BasilList key && key.size() == width ? width : 0;
        }
        return width;
    }

    /** The keys from {@code low} up to {@code high} are equal in the earlier columns, and in this one up to {@code offset}. */
    private void sort(int low, int high, int column, int offset) {
        if (high - low < 2) {
            return;
        } else if (offset > LONGEST_RANKED || column > LONGEST_RANKED) {
            // Keys that are alike for so long are quicker to compare, and that bounds the recursion.
            compare(low, high);
            return;
        }
        boolean isText = valueAt(low, column) instanceof String;
        if (!rank(low, high, column, offset, isText)) {
            compare(low, high);
            return;
        }
        System.arraycopy(ranks, low, spareRanks, low, high - low);
        System.arraycopy(order, low, spareOrder, low, high - low);
        mergeSort(spareRanks, spareOrder, ranks, order, low, high);
        for (int start = low, end = low; start < high; start = end) {
            while (end < high && ranks[end] == ranks[start]) {
                end++;
            }
            if (isText
                    && end - start > 1
                    && valueAt(start, column) instanceof String text
                    && text.length() >= offset + CHARACTERS_PER_RANK) {
                sort(start, end, column, offset + CHARACTERS_PER_RANK);
            } else if (column != WHOLE && column + 1 < width) {
                sort(start, end, column + 1, 0);
            }
        }
    }

    /** False unless the values are all texts, or all numbers that a Float holds exactly. */
    private boolean rank(int low, int high, int column, int offset, boolean isText) {
        for (int i = low; i < high; i++) {
            Object value = valueAt(i, column);
            long rank;
            if (isText && value instanceof String text) {
                rank = rankOf(text, offset);
            } else if (!isText
                    && (value instanceof Double
                            || (value instanceof Long whole && whole >= -EXACT && whole <= EXACT))) {
                // Adding zero takes the sign from a zero. The bits of a negative double fall as it rises.
                long bits = Double.doubleToLongBits(((Number) value).doubleValue() + 0.0);
                rank = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
            } else {
                return false;
            }
            ranks[i] = descending ? ~rank : rank;
        }
        return true;
    }

    /** The end of the text is 0. Surrogates move above the other units, which gives the order of code points. */
    private static long rankOf(String text, int offset) {
        long rank = 0;
        for (int i = offset; i < offset + CHARACTERS_PER_RANK; i++) {
            int unit = i < text.length() ? text.charAt(i) : -1;
            int moved = unit > Character.MAX_SURROGATE
                    ? unit - 0x800
                    : unit >= Character.MIN_SURROGATE ? unit + 0x2000 : unit;
            rank = (rank << BITS_PER_CHARACTER) | (moved + 1);
        }
        return rank;
    }

    private @Nullable Object valueAt(int place, int column) {
        Object key = keys.at(order[place]);
        return column != WHOLE && key instanceof BasilList row ? row.at(column) : key;
    }

    private void compare(int low, int high) {
        SortOrder direction = new SortOrder(descending);
        Entry[] entries = new Entry[high - low];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = new Entry(keys.at(order[low + i]), order[low + i], direction);
        }
        Arrays.sort(entries);
        for (int i = 0; i < entries.length; i++) {
            order[low + i] = entries[i].position();
        }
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
        if (spareRanks[middle - 1] <= spareRanks[middle]) {
            System.arraycopy(spareRanks, low, ranks, low, high - low);
            System.arraycopy(spareOrder, low, order, low, high - low);
            return;
        }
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

    private record Entry(@Nullable Object key, int position, SortOrder direction) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return direction.compare(key, other.key);
        }
    }
}
