package basil.runtime.dialect.smallbasic.value;

import java.util.Arrays;

/** A map. Keys ignore letter case, a number and its text are the same key, and the order is that of insertion. */
public final class Table extends Aggregate {
    private static final Object ABSENT = 0L;
    /** More digits than this may not fit an integer. */
    private static final int MOST_DIGITS = 18;

    /** For each hash position, one more than the number of its entry; 0 if it is free. At most half are taken. */
    private int[] slots = new int[8];

    private int[] hashes = new int[4];
    /** Each a Long or a String. */
    private Object[] keys = new Object[4];

    public Table() {
        storage = OBJECTS;
    }

    public String keyAt(int position) {
        return keys[position].toString();
    }

    /** 0 if there is no such key. */
    public Object get(Object key) {
        Object plain = plain(key);
        int entry = slots[slotOf(plain, hashOf(plain))];
        return entry == 0 ? ABSENT : valueAt(entry - 1);
    }

    public void put(Object key, Object value) {
        Object plain = plain(key);
        int hash = hashOf(plain);
        int slot = slotOf(plain, hash);
        if (slots[slot] != 0) {
            objects[slots[slot] - 1] = value;
            return;
        } else if (size == capacity()) {
            grow(keys.length);
        }
        hashes[size] = hash;
        keys[size] = plain;
        objects[size] = value;
        slots[slot] = ++size;
        if (size == keys.length) {
            rebuild(2 * size);
        }
    }

    public boolean has(Object key) {
        Object plain = plain(key);
        return slots[slotOf(plain, hashOf(plain))] != 0;
    }

    @Override
    Table copy() {
        Table copy = new Table();
        copy.slots = slots.clone();
        copy.hashes = hashes.clone();
        copy.keys = keys.clone();
        copy.shareItems(this);
        return copy;
    }

    private int slotOf(Object key, int hash) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0 && !(hashes[slots[slot] - 1] == hash && isSame(key, keys[slots[slot] - 1]))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void rebuild(int capacity) {
        hashes = Arrays.copyOf(hashes, capacity);
        keys = Arrays.copyOf(keys, capacity);
        slots = new int[2 * capacity];
        for (int entry = 0; entry < size; entry++) {
            slots[slotOf(keys[entry], hashes[entry])] = entry + 1;
        }
    }

    private static boolean isSame(Object key, Object other) {
        return key.equals(other)
                || (key instanceof String text && other instanceof String known && text.equalsIgnoreCase(known));
    }

    private static int hashOf(Object key) {
        int hash = 0;
        if (key instanceof String text) {
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                hash = 31 * hash
                        + (c < 0x80
                                ? c | 0x20
                                : Character.isSurrogate(c) ? 0 : Character.toLowerCase(Character.toUpperCase(c)));
            }
        } else {
            hash = key.hashCode();
        }
        hash *= 0x9E3779B9;
        return hash ^ (hash >>> 16);
    }

    private static Object plain(Object key) {
        if (key instanceof Long) {
            return key;
        } else if (key instanceof Double real && real == Math.rint(real) && Math.abs(real) < 1e15) {
            return real.longValue();
        }
        String text = Notation.of(key);
        int start = text.startsWith("-") ? 1 : 0;
        int digits = text.length() - start;
        if (digits == 0 || digits > MOST_DIGITS || (text.charAt(start) == '0' && text.length() > 1)) {
            return text;
        }
        for (int i = start; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return text;
            }
        }
        return Long.valueOf(text);
    }
}
