package basil.runtime.lib.containers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Support;
import basil.runtime.value.Access;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts items in the order of their keys, which have been computed beforehand. The order is stable. */
public final class KeyedSort {
    private KeyedSort() {}

    /** {@code items} has passed {@link Sorting#requireSortable}. */
    @Support
    public static void sort(@Borrowed @Nullable Object items, @Borrowed @Nullable Object keys, boolean descending) {
        BasilList all = (BasilList) Objects.requireNonNull(keys);
        int count = items instanceof List<?> java ? java.size() : Access.count(items);
        if (count != all.size()) {
            throw new BasilError("The list changed its length while SORT was computing the keys");
        }
        int[] order = KeyOrder.of(all, descending);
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
}
