package basil.runtime.dialect.tele;

import java.lang.reflect.Array;
import java.util.Arrays;

/**
 * An array that needs no {@code DIM}. Any numbers and strings are its indices, and 1 is the same index as "1".
 *
 * <p>One, two or three whole indices from 0 lead into dense rows of the type {@code R}, and any other key is sparse. A row that
 * grows takes over the sparse keys that it comes to cover. This class decides when rows grow.
 *
 * <p>Each access in a subclass spells out its own tests of the bounds, since the JIT profiles a method once. A store that finds
 * no cell only notes its key and gives false, and the program then asks for it to be finished. That test is in the program's
 * own code, so the JIT leaves the growth of rows out of each loop that has not needed it.
 */
abstract sealed class Hash<R> permits NumberHash, TextHash {
    /** The row for one index grows at most by this many at a time beyond doubling. */
    private static final int LARGEST_GAP = 1024;

    private static final int LONGEST_ROW = 1 << 24;

    /** So many cells are granted to several indices however few of them are used. */
    private static final int FREE_CELLS = 1 << 19;

    /** Past that, the cells may double only if one in so many is used. */
    private static final int THINNEST = 8;

    R line;
    R[] rows;
    R[][] planes;

    /** By the position of a sparse key. The first is what an absent key reads as. */
    R scattered;

    /** The row of the cell that was last claimed. */
    R claimed;

    private final R noCells;
    private final R[] noRows;
    private final SparseIndex sparse = new SparseIndex();
    private long cells;
    private long allowance = FREE_CELLS;

    /** The refusals left until the used cells are counted again, which spreads the cost of counting. */
    private long refusalsLeft;

    /** The key of the store that is unfinished. A store assigns these itself, since the JIT would not inline so rare a call. */
    int rank;

    long first;
    long second;
    long third;

    /** All but {@code blank}, which has one cell, are empty. */
    Hash(R noCells, R[] noRows, R[][] noPlanes, R blank) {
        this.noCells = noCells;
        this.noRows = noRows;
        this.line = noCells;
        this.rows = noRows;
        this.planes = noPlanes;
        this.scattered = blank;
        this.claimed = blank;
    }

    /** A copy of a row that ends in blank cells. */
    abstract R lengthened(R row, int length);

    /** The number of cells that are not blank. */
    abstract long countUsed(R row);

    /** The row for three indices; an empty one if there is none. */
    final R rowAt(long i, long j) {
        R[] plane = Subscripts.isWhole(i) && (int) i >= 0 && (int) i < planes.length ? planes[(int) i] : noRows;
        return Subscripts.isWhole(j) && (int) j >= 0 && (int) j < plane.length ? plane[(int) j] : noCells;
    }

    /** The position of whole indices that lead to no dense cell, or 0. */
    final int findSparse(int count, long i, long j, long k) {
        return sparse.size() == 0 ? 0 : sparse.find(count, (int) i, (int) j, (int) k);
    }

    /** The same for a text that is no key of whole indices. */
    final int findSparse(String key) {
        return sparse.find(key);
    }

    final boolean isEmpty() {
        return sparse.size() == 0 && cells == 0 && Array.getLength(line) == 0;
    }

    /** The offset in {@link #claimed} of the cell for the key that was postponed, and in the next for a text. */
    final int claim() {
        second = rank > 1 ? second : 0;
        third = rank > 2 ? third : 0;
        if (!Subscripts.areWhole(first, second, third)) {
            // The text of a fraction may round to a whole number.
            return claim(Subscripts.text(rank, first, second, third));
        }
        return claim(rank, (int) first, (int) second, (int) third);
    }

    final int claim(String key) {
        int[] at = Subscripts.parse(key);
        return at.length == 0
                ? scatter(sparse.claim(key))
                : claim(at.length, at[0], at.length > 1 ? at[1] : 0, at.length > 2 ? at[2] : 0);
    }

    private int claim(int count, int i, int j, int k) {
        boolean isDense;
        if (count == 1) {
            isDense = widenLine(i);
        } else if (count == 2) {
            rows = reaching(rows, i, noCells);
            isDense = widen(rows, 2, 0, i, j);
        } else {
            planes = reaching(planes, i, noRows);
            isDense = i >= 0 && i < planes.length;
            if (isDense) {
                planes[i] = reaching(planes[i], j, noCells);
                isDense = widen(planes[i], 3, i, j, k);
            }
        }
        return !isDense ? scatter(sparse.claim(count, i, j, k)) : count == 1 ? i : count == 2 ? j : k;
    }

    private int scatter(int position) {
        if (position == Array.getLength(scattered)) {
            scattered = lengthened(scattered, position + position / 2 + 4);
        }
        claimed = scattered;
        return position;
    }

    private boolean widenLine(int i) {
        int old = Array.getLength(line);
        if (i < 0 || i > 2L * old + LARGEST_GAP || i >= LONGEST_ROW) {
            return false;
        } else if (i >= old) {
            line = grown(line, Math.max(i + 1, old * 3 / 2), 1, 0, 0);
        }
        claimed = line;
        return true;
    }

    /** Lengthens a row to reach a column, if there is such a row and there is room. */
    private boolean widen(R[] level, int count, int plane, int row, int column) {
        if (row < 0 || row >= level.length || column < 0) {
            return false;
        }
        int old = Array.getLength(level[row]);
        if (column >= old) {
            int length = granted(old, column, row == 0 ? 0 : Array.getLength(level[row - 1]));
            if (length == 0) {
                return false;
            }
            level[row] = grown(level[row], length, count, plane, row);
        }
        claimed = level[row];
        return true;
    }

    /** A longer copy of a row, with the values of the sparse keys that it now covers. */
    private R grown(R old, int length, int count, int plane, int row) {
        R longer = lengthened(old, length);
        for (int column = Array.getLength(old); column < length && sparse.has(count); column++) {
            int position = count == 1
                    ? sparse.find(1, column, 0, 0)
                    : count == 2 ? sparse.find(2, row, column, 0) : sparse.find(3, plane, row, column);
            if (position != 0) {
                System.arraycopy(scattered, position, longer, column, 1);
            }
        }
        return longer;
    }

    /** Rows or planes that reach index {@code i} if there is room, with {@code empty} for the new ones. */
    private <T> T[] reaching(T[] level, int i, T empty) {
        int length = i < level.length ? 0 : granted(level.length, i, 0);
        if (length == 0) {
            return level;
        }
        T[] longer = Arrays.copyOf(level, length);
        Arrays.fill(longer, level.length, length, empty);
        return longer;
    }

    /** A row tends to become as long as its neighbour, so it goes there at once if that is near. */
    private int granted(int old, int index, int neighbour) {
        if (index >= LONGEST_ROW) {
            return 0;
        }
        int least = index + 1;
        boolean follows = neighbour >= least && neighbour <= 4L * least + 16;
        int length = follows ? neighbour : Math.max(least, old + old / 2 + 2);
        long wanted = cells + length - old;
        if (wanted > allowance) {
            if (--refusalsLeft > 0) {
                return 0;
            } else if ((countUsed() + sparse.size()) * THINNEST < wanted) {
                refusalsLeft = cells / (2 * THINNEST);
                return 0;
            }
            allowance = 2 * wanted;
        }
        cells = wanted;
        return length;
    }

    private long countUsed() {
        long used = usedIn(rows);
        for (R[] plane : planes) {
            used += usedIn(plane);
        }
        return used;
    }

    private long usedIn(R[] level) {
        long used = 0;
        for (R row : level) {
            used += countUsed(row);
        }
        return used;
    }

    @Override
    public final String toString() {
        return "<hash>";
    }
}
