package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import java.util.Arrays;

/** A {@link Hash} of texts, in which a vacant cell is null. A key is its text, or up to three {@link Subscripts}. */
public final class TextHash extends Hash {
    private static final String[] NO_CELLS = {};
    private static final String[][] NO_ROWS = {};

    private String[] line = NO_CELLS;
    private String[][] rows = NO_ROWS;
    private String[][][] planes = {};

    /** By the position of a sparse key. The first is what an absent key reads as. */
    private String[] scattered = {""};

    private TextHash() {}

    @Support
    public static Object empty() {
        return new TextHash();
    }

    /** What {@code ARGV$} starts as in a program that assigns to it. */
    @Support
    public static Object ofArguments(Context context) {
        TextHash hash = new TextHash();
        for (int i = 0; i < Arguments.count(context); i++) {
            set(hash, i, Arguments.at(context, i));
        }
        return hash;
    }

    @Support
    public static String get(Object hash, long i) {
        TextHash self = (TextHash) hash;
        String[] line = self.line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < line.length) {
            String value = line[(int) i];
            if (value != null) {
                return value;
            }
        }
        return self.scattered[self.find(i)];
    }

    /** The key is a subscript or a text. */
    @Support
    public static String get(Object hash, Object key) {
        if (!(key instanceof String text)) {
            return get(hash, ((Long) key).longValue());
        }
        int[] at = Subscripts.parse(text);
        TextHash self = (TextHash) hash;
        return switch (at.length) {
            case 0 -> self.scattered[self.sparse.find(text)];
            case 1 -> get(hash, at[0]);
            case 2 -> get(hash, at[0], at[1]);
            default -> get(hash, at[0], at[1], at[2]);
        };
    }

    @Support
    public static String get(Object hash, long i, long j) {
        TextHash self = (TextHash) hash;
        String[][] rows = self.rows;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < rows.length) {
            String[] row = rows[(int) i];
            if (Subscripts.isWhole(j) && (int) j >= 0 && (int) j < row.length) {
                String value = row[(int) j];
                if (value != null) {
                    return value;
                }
            }
        }
        return self.getSparse(i, j);
    }

    @Support
    public static String get(Object hash, long i, long j, long k) {
        TextHash self = (TextHash) hash;
        String[] row = self.rowAt(i, j);
        if (Subscripts.isWhole(k) && (int) k >= 0 && (int) k < row.length) {
            String value = row[(int) k];
            if (value != null) {
                return value;
            }
        }
        return self.getSparse(i, j, k);
    }

    @Support
    public static void set(Object hash, long i, String value) {
        TextHash self = (TextHash) hash;
        String[] line = self.line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < line.length) {
            line[(int) i] = value;
        } else {
            self.add(i, value);
        }
    }

    @Support
    public static void set(Object hash, Object key, String value) {
        if (!(key instanceof String text)) {
            set(hash, ((Long) key).longValue(), value);
            return;
        }
        int[] at = Subscripts.parse(text);
        TextHash self = (TextHash) hash;
        switch (at.length) {
            case 0 -> self.scatter(self.sparse.claim(text), value);
            case 1 -> set(hash, at[0], value);
            case 2 -> set(hash, at[0], at[1], value);
            default -> set(hash, at[0], at[1], at[2], value);
        }
    }

    @Support
    public static void set(Object hash, long i, long j, String value) {
        TextHash self = (TextHash) hash;
        String[][] rows = self.rows;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < rows.length) {
            String[] row = rows[(int) i];
            if (Subscripts.isWhole(j) && (int) j >= 0 && (int) j < row.length) {
                row[(int) j] = value;
                return;
            }
        }
        self.add(i, j, value);
    }

    @Support
    public static void set(Object hash, long i, long j, long k, String value) {
        TextHash self = (TextHash) hash;
        String[] row = self.rowAt(i, j);
        if (Subscripts.isWhole(k) && (int) k >= 0 && (int) k < row.length) {
            row[(int) k] = value;
        } else {
            self.add(i, j, k, value);
        }
    }

    private String[] rowAt(long i, long j) {
        String[][] plane = Subscripts.isWhole(i) && (int) i >= 0 && (int) i < planes.length ? planes[(int) i] : NO_ROWS;
        return Subscripts.isWhole(j) && (int) j >= 0 && (int) j < plane.length ? plane[(int) j] : NO_CELLS;
    }

    /** The text of a fraction may round to a whole number, so it takes the way of any text. */
    private String getSparse(long i, long j) {
        if (!Subscripts.isWhole(i) || !Subscripts.isWhole(j)) {
            return get(this, Subscripts.text(i, j));
        }
        return sparse.size() == 0 ? "" : scattered[sparse.find(2, (int) i, (int) j, 0)];
    }

    private String getSparse(long i, long j, long k) {
        if (!Subscripts.isWhole(i) || !Subscripts.isWhole(j) || !Subscripts.isWhole(k)) {
            return get(this, Subscripts.text(i, j, k));
        }
        return sparse.size() == 0 ? "" : scattered[sparse.find(3, (int) i, (int) j, (int) k)];
    }

    private void add(long i, String value) {
        int length = lineLength(line.length, i);
        if (length == 0) {
            scatter(claim(i), value);
        } else {
            line = lengthened(line, length);
            line[(int) i] = value;
        }
    }

    private void add(long i, long j, String value) {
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

    private void add(long i, long j, long k, String value) {
        if (!Subscripts.isWhole(i) || !Subscripts.isWhole(j) || !Subscripts.isWhole(k)) {
            set(this, Subscripts.text(i, j, k), value);
            return;
        }
        planes = reaching(planes, i, NO_ROWS);
        if (i >= 0 && i < planes.length) {
            String[][] plane = reaching(planes[(int) i], j, NO_CELLS);
            planes[(int) i] = plane;
            if (widen(plane, (int) j, (int) k)) {
                plane[(int) j][(int) k] = value;
                return;
            }
        }
        scatter(sparse.claim(3, (int) i, (int) j, (int) k), value);
    }

    private void scatter(int position, String value) {
        if (position == scattered.length) {
            scattered = Arrays.copyOf(scattered, position + position / 2 + 4);
        }
        scattered[position] = value;
    }

    @Override
    String[] lengthened(Object row, int length) {
        return Arrays.copyOf((String[]) row, length);
    }

    @Override
    long countUsed(Object row) {
        long used = 0;
        for (String value : (String[]) row) {
            used += value != null ? 1 : 0;
        }
        return used;
    }

    @Override
    Object[] levels() {
        return new Object[] {rows, planes};
    }
}
