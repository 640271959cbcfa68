package basil.runtime.value;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The keys of a {@link KeyTable} that are whole numbers, under the entry numbers that it gives out. Keys with one hash are
 * chained, and neighbours get neighbouring hashes, so a run of keys lies together in memory.
 */
final class NumberKeys {
    /** Keys that make a longer chain were chosen to collide. A multiplier that nobody can foresee then spreads them. */
    private static final int LONGEST_CHAIN = 64;

    private static final int NOT_A_NUMBER = -2;
    private static final int MOST_BITS = 30;

    private long[] keys;

    /** By entry: the next entry of its chain, {@link KeyTable#ABSENT} after the last, or {@link #NOT_A_NUMBER}. */
    private int[] links;

    /** By hash: the first entry of a chain. */
    private int[] heads = {};

    private long multiplier = 0x9E3779B97F4A7C15L;
    private int bits;
    private int size;

    NumberKeys(int capacity) {
        keys = new long[capacity];
        links = new int[capacity];
        Arrays.fill(links, NOT_A_NUMBER);
        reindex();
    }

    NumberKeys(NumberKeys original) {
        keys = original.keys.clone();
        links = original.links.clone();
        heads = original.heads.clone();
        multiplier = original.multiplier;
        bits = original.bits;
        size = original.size;
    }

    int size() {
        return size;
    }

    boolean has(int entry) {
        return links[entry] != NOT_A_NUMBER;
    }

    long keyAt(int entry) {
        return keys[entry];
    }

    int find(long key) {
        int entry = heads[hashOf(key)];
        while (entry >= 0 && keys[entry] != key) {
            entry = links[entry];
        }
        return entry;
    }

    void add(long key, int entry) {
        keys[entry] = key;
        link(entry);
        size++;
        int length = 0;
        for (int other = entry; other >= 0; other = links[other]) {
            length++;
        }
        if (length > LONGEST_CHAIN) {
            multiplier = ThreadLocalRandom.current().nextLong() | 1;
            reindex();
        }
    }

    void remove(int entry) {
        int hash = hashOf(keys[entry]);
        if (heads[hash] == entry) {
            heads[hash] = links[entry];
        } else {
            int before = heads[hash];
            while (links[before] != entry) {
                before = links[before];
            }
            links[before] = links[entry];
        }
        links[entry] = NOT_A_NUMBER;
        size--;
    }

    /** Gives an entry of either kind a number that is no higher. Nothing can be found until {@link #resize}. */
    void move(int from, int to) {
        keys[to] = keys[from];
        links[to] = links[from];
    }

    /** Keeps the first {@code count} entries. */
    void resize(int count, int capacity) {
        keys = Arrays.copyOf(keys, capacity);
        links = Arrays.copyOf(links, capacity);
        Arrays.fill(links, count, capacity, NOT_A_NUMBER);
        reindex();
    }

    private void reindex() {
        bits = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(keys.length));
        heads = new int[1 << bits];
        Arrays.fill(heads, KeyTable.ABSENT);
        for (int entry = 0; entry < links.length; entry++) {
            if (has(entry)) {
                link(entry);
            }
        }
    }

    private void link(int entry) {
        int hash = hashOf(keys[entry]);
        links[entry] = heads[hash];
        heads[hash] = entry;
    }

    /** The low bits, moved on by a hash of the others. Keys that differ only in the low bits thus never collide. */
    private int hashOf(long key) {
        return (int) (key + (((key >>> bits) * multiplier) >>> (Long.SIZE - bits))) & (heads.length - 1);
    }
}
