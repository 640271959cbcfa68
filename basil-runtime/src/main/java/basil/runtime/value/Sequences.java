package basil.runtime.value;

import basil.runtime.catalogue.Support;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Makes lists from whatever can be read as one: a list, an array of one dimension, or a Java collection or array. Numbers
 * stay unboxed on the way. {@code reader} names the built-in or operator in an error.
 */
public final class Sequences {
    private Sequences() {}

    public static boolean isSequence(@Nullable Object value) {
        return value instanceof BasilList
                || value instanceof BasilArray
                || (Foreign.isJava(value) && (value instanceof Collection || Foreign.isArray(value)));
    }

    /** The list or the array of one dimension that a value can be read as, for {@link Access#nth}; null if there is none. */
    public static @Nullable Object readable(@Nullable Object value) {
        return isSequence(value) && !(value instanceof BasilArray array && array.rank() != 1)
                ? checked("", value)
                : null;
    }

    /** The items as a list that must only be read, since it may be the argument itself. */
    public static BasilList read(String reader, @Nullable Object items) {
        return items instanceof BasilList list ? list : part(reader, items, 1, Long.MAX_VALUE);
    }

    /** A new list of the items at those positions from {@code first} to {@code last} that exist. They count from 1. */
    public static BasilList part(String reader, @Nullable Object items, long first, long last) {
        Object source = checked(reader, items);
        int size = source instanceof BasilList list ? list.size() : ((BasilArray) source).size();
        int from = (int) Math.min(Math.max(first, 1) - 1, size);
        int count = (int) Math.min(Math.max(last, from), size) - from;
        return source instanceof BasilList list
                ? list.copy(from, count, count)
                : elements((BasilArray) source, from, count);
    }

    public static BasilList reversed(String reader, @Nullable Object items) {
        BasilList list = read(reader, items);
        BasilList reversed = list.copy(0, 0, list.size());
        for (int position = list.size() - 1; position >= 0; position--) {
            reversed.addFrom(list, position);
        }
        return reversed;
    }

    /** {@code left + right}. */
    @Support
    public static BasilList join(@Nullable Object left, @Nullable Object right) {
        BasilList head = read("+", left);
        BasilList tail = read("+", right);
        if (head.size() == 0) {
            return tail.copy();
        } else if (tail.size() > BasilArray.MAX_SIZE - head.size()) {
            throw BasilList.tooLong();
        }
        BasilList joined = head.copy(0, head.size(), head.size() + tail.size());
        for (int position = 0; position < tail.size(); position++) {
            joined.addFrom(tail, position);
        }
        return joined;
    }

    /** A list, or an array of one dimension. */
    static Object checked(String reader, @Nullable Object items) {
        if (items == null || !isSequence(items)) {
            throw BasilError.expectedBy(reader, "a list or an array", items);
        } else if (items instanceof BasilArray array && array.rank() != 1) {
            throw new BasilError(reader + " expects an array of one dimension but found one of " + array.rank());
        }
        return Foreign.isJava(items) ? Foreign.objects().copy(items) : items;
    }

    private static BasilList elements(BasilArray array, int from, int count) {
        Headroom.check();
        BasilList list = array instanceof IntArray
                ? BasilList.forInts(count)
                : array instanceof FloatArray ? BasilList.forFloats(count) : BasilList.forObjects(count);
        for (int offset = from; offset < from + count; offset++) {
            if (array instanceof IntArray ints) {
                list.addInt(ints.at(offset));
            } else if (array instanceof FloatArray floats) {
                list.addFloat(floats.at(offset));
            } else {
                list.add(array.valueAt(offset));
            }
        }
        return list;
    }
}
