package basil.runtime.dialect.tele;

import java.lang.reflect.Array;
import java.util.Arrays;

/**
 * An array that needs no {@code DIM}. Any numbers and strings are its indices, and 1 is the same index as "1".
 *
 * <p>One, two or three whole indices from 0 lead into dense rows, which a subclass holds with their own type. A cell that
 * was never written is vacant, and its key is then looked for among the sparse ones. So a row can grow over a sparse key
 * without moving it. This class decides when rows grow.
 *
 * <p>Each access spells out its own tests of the bounds. The JIT profiles a method once, and merges such a test with the
 * array's own only if it has never failed.
 */
abstract sealed class Hash permits NumberHash, TextHash {
    /** The row for one index grows at most by this many at a time beyond doubling. */
    private static final int LARGEST_GAP = 1024;

    private static final int LONGEST_ROW = 1 << 24;

    /** So many cells are granted to several indices however few of them are used. */
    private static final int FREE_CELLS = 1 << 19;

    /** Past that, the cells may double only if one in so many is used. */
    private static final int THINNEST = 8;

    final SparseIndex sparse = new SparseIndex();

    private long cells;
    private long allowance = FREE_CELLS;

    /** The refusals left until the used cells are counted again, which spreads the cost of counting. */
    private long refusalsLeft;

    /** A copy of a row that ends in vacant cells. */
    abstract Object lengthened(Object row, int length);

    abstract long countUsed(Object row);

    /** The rows for two indices, and the planes for three. */
    abstract Object[] levels();

    /** The length that the row for one index needs to take a subscript past its end; 0 if that is to be sparse. */
    static int lineLength(int length, long i) {
        return i < 0 || i > 2L * length + LARGEST_GAP || i >= LONGEST_ROW ? 0 : Math.max((int) i + 1, length * 3 / 2);
    }

    /** The position of a sparse key, or 0. */
    final int find(long i) {
        if (Subscripts.isWhole(i)) {
            return sparse.size() == 0 ? 0 : sparse.find(1, (int) i, 0, 0);
        } else if (sparse.size() == 0 && cells == 0) {
            return 0;
        }
        String key = Subscripts.text(i);
        int[] rounded = Subscripts.parse(key);
        return rounded.length == 0 ? sparse.find(key) : sparse.find(1, rounded[0], 0, 0);
    }

    final int claim(long i) {
        if (Subscripts.isWhole(i)) {
            return sparse.claim(1, (int) i, 0, 0);
        }
        String key = Subscripts.text(i);
        int[] rounded = Subscripts.parse(key);
        return rounded.length == 0 ? sparse.claim(key) : sparse.claim(1, rounded[0], 0, 0);
    }

    /** Rows or planes that reach index {@code i} if there is room, with {@code empty} for the new ones. */
    final <T> T[] reaching(T[] level, long i, T empty) {
        int length = i < level.length ? 0 : granted(level.length, i, 0);
        if (length == 0) {
            return level;
        }
        T[] longer = Arrays.copyOf(level, length);
        Arrays.fill(longer, level.length, length, empty);
        return longer;
    }

    /** Lengthens row {@code i} to reach {@code j}, if there is such a row and there is room. */
    final boolean widen(Object[] rows, int i, int j) {
        if (i < 0 || i >= rows.length || j < 0) {
            return false;
        }
        int old = Array.getLength(rows[i]);
        if (j < old) {
            return true;
        }
        int length = granted(old, j, i == 0 ? 0 : Array.getLength(rows[i - 1]));
        if (length != 0) {
            rows[i] = lengthened(rows[i], length);
        }
        return length != 0;
    }

    /** A row tends to become as long as its neighbour, so it goes there at once if that is near. */
    private int granted(int old, long index, int neighbour) {
        if (index >= LONGEST_ROW) {
            return 0;
        }
        int least = (int) index + 1;
        boolean follows = neighbour >= least && neighbour <= 4L * least + 16;
        int length = follows ? neighbour : Math.max(least, old + old / 2 + 2);
        long wanted = cells + length - old;
        if (wanted > allowance) {
            if (--refusalsLeft > 0) {
                return 0;
            } else if ((usedIn(levels()) + sparse.size()) * THINNEST < wanted) {
                refusalsLeft = cells / (2 * THINNEST);
                return 0;
            }
            allowance = 2 * wanted;
        }
        cells = wanted;
        return length;
    }

    private long usedIn(Object[] level) {
        long used = 0;
        for (Object part : level) {
            used += part instanceof Object[] inner && !(part instanceof String[]) ? usedIn(inner) : countUsed(part);
        }
        return used;
    }

    @Override
    public final String toString() {
        return "<hash>";
    }
}
