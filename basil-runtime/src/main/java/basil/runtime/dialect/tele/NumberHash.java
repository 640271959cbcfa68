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
    public static NumberHash empty() {
        return new NumberHash();
    }

    @Support
    public double get(long i) {
        double[] row = line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < row.length) {
            return row[(int) i];
        }
        return getSparse(1, i, 0, 0);
    }

    /** The key is a subscript or a text. */
    @Support
    public double get(Object key) {
        if (!(key instanceof String text)) {
            return get(((Long) key).longValue());
        }
        int[] at = Subscripts.parse(text);
        return switch (at.length) {
            case 0 -> scattered[findSparse(text)];
            case 1 -> get(at[0]);
            case 2 -> get(at[0], at[1]);
            default -> get(at[0], at[1], at[2]);
        };
    }

    @Support
    public double get(long i, long j) {
        double[][] rows = this.rows;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < rows.length) {
            double[] row = rows[(int) i];
            if (Subscripts.isWhole(j) && (int) j >= 0 && (int) j < row.length) {
                return row[(int) j];
            }
        }
        return getSparse(2, i, j, 0);
    }

    @Support
    public double get(long i, long j, long k) {
        double[] row = rowAt(i, j);
        if (Subscripts.isWhole(k) && (int) k >= 0 && (int) k < row.length) {
            return row[(int) k];
        }
        return getSparse(3, i, j, k);
    }

    /** False if the store needs {@link #finish}, here and in the next three. */
    @Support
    public boolean set(long i, double value) {
        double[] row = line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < row.length) {
            row[(int) i] = value;
            return true;
        }
        postponed = value;
        rank = 1;
        first = i;
        return false;
    }

    @Support
    public boolean set(Object key, double value) {
        if (!(key instanceof String text)) {
            return set(((Long) key).longValue(), value);
        }
        int offset = claim(text);
        claimed[offset] = value;
        return true;
    }

    @Support
    public boolean set(long i, long j, double value) {
        double[][] rows = this.rows;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < rows.length) {
            double[] row = rows[(int) i];
            if (Subscripts.isWhole(j) && (int) j >= 0 && (int) j < row.length) {
                row[(int) j] = value;
                return true;
            }
        }
        postponed = value;
        rank = 2;
        first = i;
        second = j;
        return false;
    }

    @Support
    public boolean set(long i, long j, long k, double value) {
        double[] row = rowAt(i, j);
        if (Subscripts.isWhole(k) && (int) k >= 0 && (int) k < row.length) {
            row[(int) k] = value;
            return true;
        }
        postponed = value;
        rank = 3;
        first = i;
        second = j;
        third = k;
        return false;
    }

    /** Gives true, to stand in one condition with the store. */
    @Support
    public boolean finish() {
        int offset = claim();
        claimed[offset] = postponed;
        return true;
    }

    private double getSparse(int count, long i, long j, long k) {
        if (Subscripts.areWhole(i, j, k)) {
            return scattered[findSparse(count, i, j, k)];
        }
        // The text of a fraction may round to a whole number.
        return count == 1 && isEmpty() ? 0 : get(Subscripts.text(count, i, j, k));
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
