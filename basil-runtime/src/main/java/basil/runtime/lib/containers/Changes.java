package basil.runtime.lib.containers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Element;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.Conversions;
import basil.runtime.value.DictValue;
import basil.runtime.value.Foreign;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Growing and shrinking lists and dictionaries. */
public final class Changes {
    private Changes() {}

    /**
     * Adds an item at the end of a list.
     *
     * <pre>{@code
     * LET herbs@ = ["mint"]
     * APPEND herbs@, "sage"
     * PRINTLN herbs@
     * --- out
     * [mint, sage]
     * }</pre>
     */
    @Builtin("APPEND")
    @Means(Meaning.APPEND)
    public static void append(@Borrowed BasilList list, @Element long item) {
        list.addInt(item);
    }

    @Builtin("APPEND")
    @Means(Meaning.APPEND)
    public static void append(@Borrowed BasilList list, @Element double item) {
        list.addFloat(item);
    }

    @Builtin("APPEND")
    @Means(Meaning.APPEND)
    public static void append(@Borrowed @Nullable Object list, @Element @Nullable Object item) {
        if (list instanceof BasilList items) {
            items.add(item);
        } else if (list instanceof List) {
            Foreign.objects().call(list, "add", item);
        } else {
            throw BasilError.expectedBy("APPEND", "a list", list);
        }
    }

    /**
     * Puts an item into a list at {@code index%}, and moves the later items up. The index runs from 1 to one past the
     * end.
     *
     * <pre>{@code
     * LET herbs@ = ["mint", "sage"]
     * INSERT herbs@, 1, "dill"
     * PRINTLN herbs@
     * --- out
     * [dill, mint, sage]
     * }</pre>
     */
    @Builtin("INSERT")
    public static void insert(@Borrowed @Nullable Object list, long index, @Element @Nullable Object item) {
        if (list instanceof List<?> java) {
            Foreign.objects().call(java, "add", offset(index, java.size() + 1), item);
        } else {
            list("INSERT", list).insert(Conversions.toIndex(index), item);
        }
    }

    /**
     * Takes an item out of a list by its index, or out of a dictionary by its key, and gives that item. With a list
     * alone, it takes the last item. It raises if there is no such item.
     *
     * <pre>{@code
     * LET queue@ = ["first", "second", "third"]
     * PRINTLN REMOVE(queue@, 1)
     * PRINTLN REMOVE(queue@)
     * LET stock@ = {"mint": 3, "sage": 0}
     * REMOVE stock@, "sage"
     * PRINTLN stock@
     * --- out
     * first
     * third
     * {"mint": 3}
     * }</pre>
     */
    @Builtin("REMOVE")
    @Element
    @Means(Meaning.REMOVE)
    public static @Nullable Object remove(@Borrowed BasilList list) {
        return list.remove(last(list.size()));
    }

    @Builtin("REMOVE")
    @Element
    public static @Nullable Object remove(@Borrowed @Nullable Object list) {
        return list instanceof BasilList || !(list instanceof List<?> java)
                ? remove(list("REMOVE", list))
                : remove(list, (Object) (long) last(java.size()));
    }

    @Builtin("REMOVE")
    @Element
    @Means(Meaning.REMOVE)
    public static @Nullable Object remove(@Borrowed BasilList list, long key) {
        return list.remove(Conversions.toIndex(key));
    }

    @Builtin("REMOVE")
    @Element
    public static @Nullable Object remove(@Borrowed @Nullable Object container, @Borrowed @Nullable Object key) {
        if (container instanceof BasilList list) {
            return list.remove(Conversions.toIndex(key));
        } else if (container instanceof DictValue dict) {
            return dict.remove(key);
        } else if (container instanceof List<?> java) {
            return Foreign.objects().call(java, "remove", offset(key, java.size()));
        } else if (container instanceof Map) {
            Object value = Foreign.objects().item(container, key);
            Foreign.objects().call(container, "remove", key);
            return value;
        }
        throw BasilError.expectedBy("REMOVE", "a list or a dictionary", container);
    }

    @Support
    @Means(Meaning.REMOVE)
    public static double removeFloat(@Borrowed BasilList list) {
        return list.removeFloat(last(list.size()));
    }

    @Support
    @Means(Meaning.REMOVE)
    public static double removeFloat(@Borrowed BasilList list, long position) {
        return list.removeFloat(Conversions.toIndex(position));
    }

    private static int last(int size) {
        if (size == 0) {
            throw new BasilError("REMOVE cannot take an item from an empty list");
        }
        return size;
    }

    private static long offset(@Nullable Object position, int last) {
        int index = Conversions.toIndex(position);
        if (index < 1 || index > last) {
            throw Conversions.badIndex(index, 1, last);
        }
        return index - 1L;
    }

    private static BasilList list(String builtin, @Nullable Object value) {
        if (value instanceof BasilList list) {
            return list;
        }
        throw BasilError.expectedBy(builtin, "a list", value);
    }
}
