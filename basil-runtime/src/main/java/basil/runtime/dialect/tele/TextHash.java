package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import java.util.Arrays;

/** A {@link Hash} of texts. A key is its text, or up to three {@link Subscripts}. */
public final class TextHash extends Hash<String[]> {
    private String postponed = "";

    private TextHash() {
        super(new String[0], new String[0][], new String[0][][], new String[] {""});
    }

    @Support
    public static Object empty() {
        return new TextHash();
    }

    /** What {@code ARGV$} starts as in a program that assigns to it. */
    @Support
    public static Object ofArguments(Context context) {
        TextHash hash = new TextHash();
        for (int i = 0; i < Arguments.count(context); i++) {
            set(hash, Integer.toString(i), Arguments.at(context, i));
        }
        return hash;
    }

    @Support
    public static String get(Object hash, long i) {
        TextHash self = (TextHash) hash;
        String[] row = self.line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < row.length) {
            return row[(int) i];
        }
        return self.getSparse(1, i, 0, 0);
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
            case 0 -> self.scattered[self.findSparse(text)];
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
                return row[(int) j];
            }
        }
        return self.getSparse(2, i, j, 0);
    }

    @Support
    public static String get(Object hash, long i, long j, long k) {
        TextHash self = (TextHash) hash;
        String[] row = self.rowAt(i, j);
        if (Subscripts.isWhole(k) && (int) k >= 0 && (int) k < row.length) {
            return row[(int) k];
        }
        return self.getSparse(3, i, j, k);
    }

    /** False if the store needs {@link #finish}, here and in the next three. */
    @Support
    public static boolean set(Object hash, long i, String value) {
        TextHash self = (TextHash) hash;
        String[] row = self.line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < row.length) {
            row[(int) i] = value;
            return true;
        }
        self.postponed = value;
        return self.postpone(1, i, 0, 0);
    }

    @Support
    public static boolean set(Object hash, Object key, String value) {
        if (!(key instanceof String text)) {
            return set(hash, ((Long) key).longValue(), value);
        }
        TextHash self = (TextHash) hash;
        int offset = self.claim(text);
        self.claimed[offset] = value;
        return true;
    }

    @Support
    public static boolean set(Object hash, long i, long j, String value) {
        TextHash self = (TextHash) hash;
        String[][] rows = self.rows;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < rows.length) {
            String[] row = rows[(int) i];
            if (Subscripts.isWhole(j) && (int) j >= 0 && (int) j < row.length) {
                row[(int) j] = value;
                return true;
            }
        }
        self.postponed = value;
        return self.postpone(2, i, j, 0);
    }

    @Support
    public static boolean set(Object hash, long i, long j, long k, String value) {
        TextHash self = (TextHash) hash;
        String[] row = self.rowAt(i, j);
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
        TextHash self = (TextHash) hash;
        int offset = self.claim();
        self.claimed[offset] = self.postponed;
        return true;
    }

    private String getSparse(int count, long i, long j, long k) {
        if (Subscripts.areWhole(i, j, k)) {
            return scattered[findSparse(count, i, j, k)];
        }
        // The text of a fraction may round to a whole number.
        return count == 1 && isEmpty() ? "" : get(this, Subscripts.text(count, i, j, k));
    }

    @Override
    String[] lengthened(String[] row, int length) {
        String[] longer = Arrays.copyOf(row, length);
        Arrays.fill(longer, row.length, length, "");
        return longer;
    }

    @Override
    long countUsed(String[] row) {
        long used = 0;
        for (String value : row) {
            used += !value.isEmpty() ? 1 : 0;
        }
        return used;
    }
}
