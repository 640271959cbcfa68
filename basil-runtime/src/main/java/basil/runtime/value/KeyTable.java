package basil.runtime.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a dictionary, numbered in the order of their insertion. A few are searched one by one, and more through an
 * index. Whole numbers are left to {@link NumberKeys}. Dictionaries may share a table, and then none of them changes it.
 */
final class KeyTable {
    static final int ABSENT = -1;

    private static final int MOST_WITHOUT_INDEX = 8;

    /** Keys that need more probes than this were chosen to collide. The JDK's map then takes over, which stays quick. */
    private static final int MOST_PROBES = 200;

    private static final int[] NO_SLOTS = {};

    static final KeyTable EMPTY = shared(new String[0]);

    /** A number is null here, and so is a key that was removed, until the table is compacted. */
    private @Nullable String[] keys;

    /**
     * At most half are taken, and a free one is 0. The low bits are one more than the number of a key, and the rest are
     * those of its hash, so that most other keys are passed over without a look at them.
     */
    private int[] slots = NO_SLOTS;

    private @Nullable Map<String, Integer> crowded;
    private @Nullable NumberKeys numberKeys;
    private int end;
    private int size;
    private boolean isShared;

    /** Whether a walk may still be reading {@code keys}, to which only adding may then write. */
    private boolean isWalked;

    private KeyTable(@Nullable String[] keys, int count) {
        this.keys = keys;
        this.end = count;
        this.size = count;
        reindex();
    }

    /** Takes over the keys, which must differ. */
    static KeyTable shared(String[] keys) {
        KeyTable table = new KeyTable(keys, keys.length);
        table.isShared = true;
        return table;
    }

    static KeyTable withRoom(int count) {
        return new KeyTable(new String[count], 0);
    }

    /** A table with the same numbers that may be changed. */
    KeyTable owned() {
        return isShared ? new KeyTable(Arrays.copyOf(keys, end + end / 2 + 2), end) : this;
    }

    /** A table with the same numbers for a second dictionary. */
    KeyTable copy() {
        if (isShared) {
            return this;
        }
        KeyTable copy = new KeyTable(new String[0], 0);
        copy.keys = keys.clone();
        copy.slots = slots.clone();
        copy.crowded = crowded == null ? null : new HashMap<>(crowded);
        copy.numberKeys = numberKeys == null ? null : new NumberKeys(numberKeys);
        copy.end = end;
        copy.size = size;
        return copy;
    }

    /** Whether a number below the capacity is that of a key. */
    boolean isPresent(int entry) {
        return keys[entry] != null || (numberKeys != null && numberKeys.has(entry));
    }

    int countNumbers() {
        return numberKeys == null ? 0 : numberKeys.size();
    }

    int size() {
        return size;
    }

    /** The numbers in use lie below this. */
    int capacity() {
        return keys.length;
    }

    boolean isFull() {
        return end == keys.length;
    }

    /** Whether most numbers are those of removed keys. */
    boolean isSparse() {
        return end > MOST_WITHOUT_INDEX && size < end / 4;
    }

    /** A new list, in which numbers alone are not boxed. */
    BasilList keys() {
        BasilList present = countNumbers() == size ? BasilList.forInts(size) : BasilList.forObjects(size);
        for (int entry = 0; entry < end; entry++) {
            if (keys[entry] != null) {
                present.add(keys[entry]);
            } else if (numberKeys != null && numberKeys.has(entry)) {
                present.addInt(numberKeys.keyAt(entry));
            }
        }
        return present;
    }

    /** The keys as they are now, for {@code FOR EACH} to read. Strings are copied only if one has been or will be removed. */
    BasilList walk() {
        if (size < end || numberKeys != null) {
            return keys();
        } else if (!isShared) {
            isWalked = true;
        }
        return BasilList.viewOf(keys, size);
    }

    int find(String key) {
        int[] index = slots;
        if (index.length == 0) {
            return search(key);
        }
        int hash = hashOf(key);
        int mask = index.length - 1;
        for (int slot = hash & mask; index[slot] != 0; slot = (slot + 1) & mask) {
            int entry = (index[slot] & mask) - 1;
            if (((index[slot] ^ hash) & ~mask) == 0 && key.equals(keys[entry])) {
                return entry;
            }
        }
        return ABSENT;
    }

    int find(long key) {
        return numberKeys == null ? ABSENT : numberKeys.find(key);
    }

    /** The key must be absent, and the table not full. */
    int add(String key) {
        keys[end] = key;
        size++;
        if (numberKeys != null && slots.length == 0 && crowded == null) {
            end++;
            reindex();
            return end - 1;
        }
        index(key, end);
        return end++;
    }

    int add(long key) {
        if (numberKeys == null) {
            numberKeys = new NumberKeys(keys.length);
        }
        numberKeys.add(key, end);
        size++;
        return end++;
    }

    void remove(int entry) {
        size--;
        if (numberKeys != null && numberKeys.has(entry)) {
            numberKeys.remove(entry);
            return;
        }
        if (crowded != null) {
            crowded.remove(keys[entry]);
        }
        if (isWalked) {
            keys = keys.clone();
            isWalked = false;
        }
        keys[entry] = null;
    }

    /** Closes the gaps, also in the arrays beside the keys, and leaves room for as many keys again. */
    void compact(@Nullable Object[] values, long[] numbers) {
        int kept = 0;
        for (int entry = 0; size < end && entry < end; entry++) {
            if (isPresent(entry)) {
                if (numberKeys != null) {
                    numberKeys.move(entry, kept);
                }
                keys[kept] = keys[entry];
                values[kept] = values[entry];
                if (numbers.length > 0) {
                    numbers[kept] = numbers[entry];
                }
                kept++;
            }
        }
        Arrays.fill(keys, size, end, null);
        Arrays.fill(values, size, end, null);
        end = size;
        keys = Arrays.copyOf(keys, Math.max(2, Math.multiplyExact(2, size)));
        if (numberKeys != null) {
            numberKeys.resize(size, keys.length);
        }
        reindex();
    }

    private int search(String key) {
        if (crowded != null) {
            return crowded.getOrDefault(key, ABSENT);
        } else if (hasOnlyNumbers()) {
            return ABSENT;
        }
        int hash = key.hashCode();
        for (int entry = 0; entry < end; entry++) {
            String known = keys[entry];
            if (known != null && known.hashCode() == hash && known.equals(key)) {
                return entry;
            }
        }
        return ABSENT;
    }

    /** Such a table has no index of Strings, however long it is. */
    private boolean hasOnlyNumbers() {
        return numberKeys != null && numberKeys.size() == size;
    }

    private void reindex() {
        if (crowded != null) {
            crowded = new HashMap<>();
        }
        boolean isIndexed = crowded == null && keys.length > MOST_WITHOUT_INDEX && !hasOnlyNumbers();
        slots = isIndexed ? new int[Integer.highestOneBit(keys.length - 1) * 4] : NO_SLOTS;
        for (int entry = 0; entry < end && (isIndexed || crowded != null); entry++) {
            String key = keys[entry];
            if (key != null) {
                index(key, entry);
            }
        }
    }

    private void index(String key, int entry) {
        if (slots.length > 0) {
            int hash = hashOf(key);
            int mask = slots.length - 1;
            for (int probe = 0; probe < MOST_PROBES; probe++) {
                if (slots[(hash + probe) & mask] == 0) {
                    slots[(hash + probe) & mask] = (hash & ~mask) | (entry + 1);
                    return;
                }
            }
            crowded = new HashMap<>();
            reindex();
        }
        if (crowded != null) {
            crowded.put(key, entry);
        }
    }

    private static int hashOf(String key) {
        int mixed = key.hashCode() * 0x9E3779B9;
        return mixed ^ (mixed >>> 16);
    }
}
