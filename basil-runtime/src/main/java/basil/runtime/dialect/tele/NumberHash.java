package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Support;
import java.util.Arrays;

/** A {@link Hash} of numbers. A key is its text, or up to three {@link Subscripts}. */
public final class NumberHash extends Hash {
    /** The bits of a vacant cell: a NaN that no arithmetic gives, since it is never read out. */
    private static final long VACANT = 0x7FF8_0000_0000_0001L;

    private static final double[] NO_CELLS = {};
    private static final double[][] NO_ROWS = {};

    private double[] line = NO_CELLS;
    private double[][] rows = NO_ROWS;
    private double[][][] planes = {};

    /** By the position of a sparse key. The first is what an absent key reads as. */
    private double[] scattered = {0};

    private NumberHash() {}

    @Support
    public static Object empty() {
        return new NumberHash();
    }

    @Support
    public static double get(Object hash, long i) {
        NumberHash self = (NumberHash) hash;
        double[] line = self.line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < line.length) {
            double value = line[(int) i];
            if (isUsed(value)) {
                return value;
            }
        }
        return self.scattered[self.find(i)];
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
            case 0 -> self.scattered[self.sparse.find(text)];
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
                double value = row[(int) j];
                if (isUsed(value)) {
                    return value;
                }
            }
        }
        return self.getSparse(i, j);
    }

    @Support
    public static double get(Object hash, long i, long j, long k) {
        NumberHash self = (NumberHash) hash;
        double[] row = self.rowAt(i, j);
        if (Subscripts.isWhole(k) && (int) k >= 0 && (int) k < row.length) {
            double value = row[(int) k];
            if (isUsed(value)) {
                return value;
            }
        }
        return self.getSparse(i, j, k);
    }

    @Support
    public static void set(Object hash, long i, double value) {
        NumberHash self = (NumberHash) hash;
        double[] line = self.line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < line.length) {
            line[(int) i] = value;
        } else {
            self.add(i, value);
        }
    }

    @Support
    public static void set(Object hash, Object key, double value) {
        if (!(key instanceof String text)) {
            set(hash, ((Long) key).longValue(), value);
            return;
        }
        int[] at = Subscripts.parse(text);
        NumberHash self = (NumberHash) hash;
        switch (at.length) {
            case 0 -> self.scatter(self.sparse.claim(text), value);
            case 1 -> set(hash, at[0], value);
            case 2 -> set(hash, at[0], at[1], value);
            default -> set(hash, at[0], at[1], at[2], value);
        }
    }

    @Support
    public static void set(Object hash, long i, long j, double value) {
        NumberHash self = (NumberHash) hash;
        double[][] rows = self.rows;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < rows.length) {
            double[] row = rows[(int) i];
            if (Subscripts.isWhole(j) && (int) j >= 0 && (int) j < row.length) {
                row[(int) j] = value;
                return;
            }
        }
        self.add(i, j, value);
    }

    @Support
    public static void set(Object hash, long i, long j, long k, double value) {
        NumberHash self = (NumberHash) hash;
        double[] row = self.rowAt(i, j);
        if (Subscripts.isWhole(k) && (int) k >= 0 && (int) k < row.length) {
            row[(int) k] = value;
        } else {
            self.add(i, j, k, value);
        }
    }

    private double[] rowAt(long i, long j) {
        double[][] plane = Subscripts.isWhole(i) && (int) i >= 0 && (int) i < planes.length ? planes[(int) i] : NO_ROWS;
        return Subscripts.isWhole(j) && (int) j >= 0 && (int) j < plane.length ? plane[(int) j] : NO_CELLS;
    }

    /** The text of a fraction may round to a whole number, so it takes the way of any text. */
    private double getSparse(long i, long j) {
        if (!Subscripts.isWhole(i) || !Subscripts.isWhole(j)) {
            return get(this, Subscripts.text(i, j));
        }
        return sparse.size() == 0 ? 0 : scattered[sparse.find(2, (int) i, (int) j, 0)];
    }

    private double getSparse(long i, long j, long k) {
        if (!Subscripts.isWhole(i) || !Subscripts.isWhole(j) || !Subscripts.isWhole(k)) {
            return get(this, Subscripts.text(i, j, k));
        }
        return sparse.size() == 0 ? 0 : scattered[sparse.find(3, (int) i, (int) j, (int) k)];
    }

    private void add(long i, double value) {
        int length = lineLength(line.length, i);
        if (length == 0) {
            scatter(claim(i), value);
        } else {
            line = lengthened(line, length);
            line[(int) i] = value;
        }
    }

    private void add(long i, long j, double value) {
        if (!Subscripts.isWhole(i) || !Subscripts.isWhole(j)) {
            set(this, Subscripts.text(i, j), value);
            return;
        }
        rows = reaching(rows, i, NO_CELLS);
        if (widen(rows, (int) i, (int) j)) {
            rows[(int) i][(int) j] = value;
        } else {
            scatter(sparse.claim(2, (int) i, (int) j, 0), value);
        }
    }

    private void add(long i, long j, long k, double value) {
        if (!Subscripts.isWhole(i) || !Subscripts.isWhole(j) || !Subscripts.isWhole(k)) {
            set(this, Subscripts.text(i, j, k), value);
            return;
        }
        planes = reaching(planes, i, NO_ROWS);
        if (i >= 0 && i < planes.length) {
            double[][] plane = reaching(planes[(int) i], j, NO_CELLS);
            planes[(int) i] = plane;
            if (widen(plane, (int) j, (int) k)) {
                plane[(int) j][(int) k] = value;
                return;
            }
        }
        scatter(sparse.claim(3, (int) i, (int) j, (int) k), value);
    }

    private void scatter(int position, double value) {
        if (position == scattered.length) {
            scattered = Arrays.copyOf(scattered, position + position / 2 + 4);
        }
        scattered[position] = value;
    }

    @Override
    double[] lengthened(Object row, int length) {
        double[] old = (double[]) row;
        double[] longer = Arrays.copyOf(old, length);
        Arrays.fill(longer, old.length, length, Double.longBitsToDouble(VACANT));
        return longer;
    }

    @Override
    long countUsed(Object row) {
        long used = 0;
        for (double value : (double[]) row) {
            used += isUsed(value) ? 1 : 0;
        }
        return used;
    }

    @Override
    Object[] levels() {
        return new Object[] {rows, planes};
    }

    private static boolean isUsed(double cell) {
        return !Double.isNaN(cell) || Double.doubleToRawLongBits(cell) != VACANT;
    }
}
