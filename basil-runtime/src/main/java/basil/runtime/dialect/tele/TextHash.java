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
    public static TextHash empty() {
        return new TextHash();
    }

    /** What {@code ARGV$} starts as in a program that assigns to it. */
    @Support
    public static TextHash ofArguments(Context context) {
        TextHash hash = new TextHash();
        for (int i = 0; i < Arguments.count(context); i++) {
            hash.set(Integer.toString(i), Arguments.at(context, i));
        }
        return hash;
    }

    @Support
    public String get(long i) {
        String[] row = line;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < row.length) {
            return row[(int) i];
        }
        return getSparse(1, i, 0, 0);
    }

    /** The key is a subscript or a text. */
    @Support
    public String get(Object key) {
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
    public String get(long i, long j) {
        String[][] rows = this.rows;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < rows.length) {
            String[] row = rows[(int) i];
            if (Subscripts.isWhole(j) && (int) j >= 0 && (int) j < row.length) {
                return row[(int) j];
            }
        }
        return getSparse(2, i, j, 0);
    }

    @Support
    public String get(long i, long j, long k) {
        String[] row = rowAt(i, j);
        if (Subscripts.isWhole(k) && (int) k >= 0 && (int) k < row.length) {
            return row[(int) k];
        }
        return getSparse(3, i, j, k);
    }

    /** False if the store needs {@link #finish}, here and in the next three. */
    @Support
    public boolean set(long i, String value) {
        String[] row = line;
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
    public boolean set(Object key, String value) {
        if (!(key instanceof String text)) {
            return set(((Long) key).longValue(), value);
        }
        int offset = claim(text);
        claimed[offset] = value;
        return true;
    }

    @Support
    public boolean set(long i, long j, String value) {
        String[][] rows = this.rows;
        if (Subscripts.isWhole(i) && (int) i >= 0 && (int) i < rows.length) {
            String[] row = rows[(int) i];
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
    public boolean set(long i, long j, long k, String value) {
        String[] row = rowAt(i, j);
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

    private String getSparse(int count, long i, long j, long k) {
        if (Subscripts.areWhole(i, j, k)) {
            return scattered[findSparse(count, i, j, k)];
        }
        // The text of a fraction may round to a whole number.
        return count == 1 && isEmpty() ? "" : get(Subscripts.text(count, i, j, k));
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
