package basil.runtime.dialect.tele;

import java.util.HashMap;
import java.util.Map;

/** Numbers the keys of a {@link Hash} that lie outside its dense rows, from 1. The position 0 means that a key is absent. */
final class SparseIndex {
    /** A slot holds up to three indices, and then the position. */
    private static final int STRIDE = 4;

    /** For each number of indices an open-addressed table, at most three quarters full. */
    private final int[][] tables = {new int[STRIDE], new int[STRIDE], new int[STRIDE]};

    private final int[] counts = new int[Subscripts.MOST];
    private final Map<String, Integer> texts = new HashMap<>();
    private int size;

    int size() {
        return size;
    }

    /** Whether there is a key of so many indices. */
    boolean has(int rank) {
        return counts[rank - 1] > 0;
    }

    /** The indices past {@code rank} are 0. */
    int find(int rank, int i, int j, int k) {
        int[] table = tables[rank - 1];
        return table[slotOf(table, i, j, k) + 3];
    }

    int claim(int rank, int i, int j, int k) {
        int[] table = tables[rank - 1];
        int slot = slotOf(table, i, j, k);
        if (table[slot + 3] != 0) {
            return table[slot + 3];
        }
        table[slot] = i;
        table[slot + 1] = j;
        table[slot + 2] = k;
        table[slot + 3] = ++size;
        if (++counts[rank - 1] > table.length / STRIDE * 3 / 4) {
            tables[rank - 1] = doubled(table);
        }
        return size;
    }

    /** The text must be one that {@link Subscripts#parse} finds no indices in, here and in the next. */
    int find(String key) {
        Integer position = texts.get(key);
        return position == null ? 0 : position;
    }

    int claim(String key) {
        int position = find(key);
        if (position != 0) {
            return position;
        }
        texts.put(key, ++size);
        return size;
    }

    private static int[] doubled(int[] table) {
        int[] larger = new int[2 * table.length];
        for (int slot = 0; slot < table.length; slot += STRIDE) {
            if (table[slot + 3] != 0) {
                System.arraycopy(
                        table, slot, larger, slotOf(larger, table[slot], table[slot + 1], table[slot + 2]), STRIDE);
            }
        }
        return larger;
    }

    private static int slotOf(int[] table, int i, int j, int k) {
        long mixed = i * 0x9E3779B97F4A7C15L + j * 0xC2B2AE3D27D4EB4FL + k * 0x165667B19E3779F9L;
        int mask = table.length - STRIDE;
        int slot = (int) (mixed >>> 32) >>> Integer.numberOfLeadingZeros(mask) & mask;
        while (table[slot + 3] != 0 && (table[slot] != i || table[slot + 1] != j || table[slot + 2] != k)) {
            slot = (slot + STRIDE) & mask;
        }
        return slot;
    }
}
