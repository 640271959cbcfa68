package basil.runtime.value;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** Reads a dictionary's value, or gives a default, with one search and no box. The typed forms convert what they find. */
public final class Lookups {
    private Lookups() {}

    @Support
    public static @Nullable Object value(DictValue dictionary, @Nullable Object key, @Nullable Object otherwise) {
        if (dictionary instanceof BasilDict table) {
            int entry = table.find(key);
            return entry == KeyTable.ABSENT ? otherwise : table.valueOf(entry);
        }
        return hasField(dictionary, key) ? dictionary.get(key) : otherwise;
    }

    @Support
    public static @Nullable Object value(DictValue dictionary, long key, @Nullable Object otherwise) {
        int entry = entryOf(dictionary, key);
        return entry == KeyTable.ABSENT ? otherwise : ((BasilDict) dictionary).valueOf(entry);
    }

    @Support
    public static @Nullable Object value(DictValue dictionary, double key, @Nullable Object otherwise) {
        return value(dictionary, DictValue.wholeKey(key), otherwise);
    }

    @Support
    public static long intValue(DictValue dictionary, @Nullable Object key, long otherwise) {
        if (dictionary instanceof BasilDict table) {
            int entry = table.find(key);
            return entry == KeyTable.ABSENT ? otherwise : table.intOf(entry);
        }
        return hasField(dictionary, key) ? dictionary.getInt(key) : otherwise;
    }

    @Support
    public static long intValue(DictValue dictionary, long key, long otherwise) {
        int entry = entryOf(dictionary, key);
        return entry == KeyTable.ABSENT ? otherwise : ((BasilDict) dictionary).intOf(entry);
    }

    @Support
    public static long intValue(DictValue dictionary, double key, long otherwise) {
        return intValue(dictionary, DictValue.wholeKey(key), otherwise);
    }

    @Support
    public static double floatValue(DictValue dictionary, @Nullable Object key, double otherwise) {
        if (dictionary instanceof BasilDict table) {
            int entry = table.find(key);
            return entry == KeyTable.ABSENT ? otherwise : table.floatOf(entry);
        }
        return hasField(dictionary, key) ? dictionary.getFloat(key) : otherwise;
    }

    @Support
    public static double floatValue(DictValue dictionary, long key, double otherwise) {
        int entry = entryOf(dictionary, key);
        return entry == KeyTable.ABSENT ? otherwise : ((BasilDict) dictionary).floatOf(entry);
    }

    @Support
    public static double floatValue(DictValue dictionary, double key, double otherwise) {
        return floatValue(dictionary, DictValue.wholeKey(key), otherwise);
    }

    private static boolean hasField(DictValue fixed, @Nullable Object key) {
        return key instanceof String text ? fixed.has(text) : fixed.has(DictValue.wholeKey(key));
    }

    private static int entryOf(DictValue dictionary, long key) {
        return dictionary instanceof BasilDict table ? table.find(key) : KeyTable.ABSENT;
    }
}
