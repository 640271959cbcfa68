package basil.runtime.lib.containers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Element;
import basil.runtime.catalogue.Pure;
import basil.runtime.value.BasilList;
import basil.runtime.value.Sequences;
import basil.runtime.value.Sums;
import org.jspecify.annotations.Nullable;

/** Reads a list, or what will do for one, and leaves it as it is. */
@Pure
public final class Lists {
    private Lists() {}

    /**
     * A new list with the items of a list, with all the elements of an array of one dimension from index 0, or with those
     * of a Java collection or array. {@code +} joins two of any of these into a new list.
     *
     * <pre>{@code
     * herbs = TOLIST(SPLIT$("dill mint"))
     * APPEND herbs, "sage"
     * PRINTLN herbs + ["thyme"]
     * --- out
     * [dill, mint, sage, thyme]
     * }</pre>
     */
    @Builtin("TOLIST")
    @Element(Element.Result.LIST)
    public static BasilList toList(@Borrowed @Nullable Object items) {
        return Sequences.part("TOLIST", items, 1, Long.MAX_VALUE);
    }

    /**
     * A new list of the items from position {@code first%} to {@code last%}, or to the end. Both are included, and
     * positions outside the list are left out. Positions count from 1, also in an array, whose element 0 is at position 1.
     *
     * <pre>{@code
     * days = ["Mon", "Tue", "Wed", "Thu"]
     * PRINTLN SLICE(days, 2, 3)
     * PRINTLN SLICE(days, 3)
     * PRINTLN SLICE(days, 5, 9)
     * --- out
     * [Tue, Wed]
     * [Wed, Thu]
     * []
     * }</pre>
     */
    @Builtin("SLICE")
    @Element(Element.Result.LIST)
    public static BasilList slice(@Borrowed @Nullable Object items, long first) {
        return slice(items, first, Long.MAX_VALUE);
    }

    @Builtin("SLICE")
    @Element(Element.Result.LIST)
    public static BasilList slice(@Borrowed @Nullable Object items, long first, long last) {
        return Sequences.part("SLICE", items, first, last);
    }

    /**
     * A new list with the items of a list or an array, from the last to the first.
     *
     * <pre>{@code
     * PRINTLN REVERSED([1, 2, 3])
     * --- out
     * [3, 2, 1]
     * }</pre>
     */
    @Builtin("REVERSED")
    @Element(Element.Result.LIST)
    public static BasilList reversed(@Borrowed @Nullable Object items) {
        return Sequences.reversed("REVERSED", items);
    }

    /**
     * The numbers in a list or an array, added from the first to the last as {@code +} adds them. A sum of Ints is exact and
     * raises if it overflows, and a Bool counts as 1 or 0. Any other item raises. An empty list gives the Float 0.
     *
     * <pre>{@code
     * PRINTLN SUM([1, 2, 3.5])
     * PRINTLN SUM([])
     * --- out
     * 6.5
     * 0
     * }</pre>
     */
    @Builtin("SUM")
    @Element(Element.Result.SUM)
    public static Number sum(@Borrowed @Nullable Object items) {
        return Sums.of(items);
    }
}
