package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Support;
import java.util.Arrays;

/** A {@link Hash} of numbers. A key is its text, or up to three {@link Subscripts}. */
public final class NumberHash extends Hash<double[]> {
    private double postponed;

    private NumberHash() {
        super(new double[0], new double[0][], new double[0][][], new double[] {0});
    }

    @Support
    public static Object empty() {
        return new NumberHash();
    }

    @Support
    public static double get(Object hash, long i) {
        NumberHash self = (NumberHash) hash;
        double[] row = self.line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < row.length) {
            return row[(int) i];
        }
        return self.getSparse(1, i, 0, 0);
    }

    /** The key is a subscript or a text. */
    @Support
    public static double get(Object hash, Object key) {
        if (!(key instanceof String text)) {
            return get(hash, ((Long) key).longValue());
        }
        int[] at = Subscripts.parse(text);
        NumberHash self = (NumberHash) hash;
        return switch (at.length) {
            case 0 -> self.scattered[self.findSparse(text)];
            case 1 -> get(hash, at[0]);
            case 2 -> get(hash, at[0], at[1]);
            default -> get(hash, at[0], at[1], at[2]);
        };
    }

    @Support
    public static double get(Object hash, long i, long j) {
        NumberHash self = (NumberHash) hash;
        double[][] rows = self.rows;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < rows.length) {
            double[] row = rows[(int) i];
            if (Subscripts.isWhole(j) && (int) j >= 0 && (int) j < row.length) {
                return row[(int) j];
            }
        }
        return self.getSparse(2, i, j, 0);
    }

    @Support
    public static double get(Object hash, long i, long j, long k) {
        NumberHash self = (NumberHash) hash;
        double[] row = self.rowAt(i, j);
        if (Subscripts.isWhole(k) && (int) k >= 0 && (int) k < row.length) {
            return row[(int) k];
        }
        return self.getSparse(3, i, j, k);
    }

    /** False if the store needs {@link #finish}, here and in the next three. */
    @Support
    public static boolean set(Object hash, long i, double value) {
        NumberHash self = (NumberHash) hash;
        double[] row = self.line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < row.length) {
            row[(int) i] = value;
            return true;
        }
        self.postponed = value;
        return self.postpone(1, i, 0, 0);
    }

    @Support
    public static boolean set(Object hash, Object key, double value) {
        if (!(key instanceof String text)) {
            return set(hash, ((Long) key).longValue(), value);
        }
        NumberHash self = (NumberHash) hash;
        int offset = self.claim(text);
        self.claimed[offset] = value;
        return true;
    }

    @Support
    public static boolean set(Object hash, long i, long j, double value) {
        NumberHash self = (NumberHash) hash;
        double[][] rows = self.rows;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < rows.length) {
            double[] row = rows[(int) i];
            if (Subscripts.isWhole(j) && (int) j >= 0 && (int) j < row.length) {
                row[(int) j] = value;
                return true;
            }
        }
        self.postponed = value;
        return self.postpone(2, i, j, 0);
    }

    @Support
    public static boolean set(Object hash, long i, long j, long k, double value) {
        NumberHash self = (NumberHash) hash;
        double[] row = self.rowAt(i, j);
        if (Subscripts.isWhole(k) && (int) k >= 0 && (int) k < row.length) {
            row[(int) k] = value;
            return true;
        }
        self.postponed = value;
        return self.postpone(3, i, j, k);
    }

    /** Gives true, to stand in one condition with the store. */
    @Support
    public static boolean finish(Object hash) {
        NumberHash self = (NumberHash) hash;
        int offset = self.claim();
        self.claimed[offset] = self.postponed;
        return true;
    }

    private double getSparse(int count, long i, long j, long k) {
        if (Subscripts.areWhole(i, j, k)) {
            return scattered[findSparse(count, i, j, k)];
        }
        // The text of a fraction may round to a whole number.
        return count == 1 && isEmpty() ? 0 : get(this, Subscripts.text(count, i, j, k));
    }

    @Override
    double[] lengthened(double[] row, int length) {
        return Arrays.copyOf(row, length);
    }

    @Override
    long countUsed(double[] row) {
        long used = 0;
        for (double value : row) {
            used += value != 0 ? 1 : 0;
        }
        return used;
    }
}
