package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Support;
import basil.runtime.dialect.numbered.Numerals;
import basil.runtime.host.Context;
import basil.runtime.value.Conversions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An array that needs no {@code DIM}. Any numbers and strings are its indices, and 1 is the same index as "1". */
public final class Hash {
    /** Whole indices from 0 are kept in {@code dense}, which grows at most by this many at a time beyond doubling. */
    private static final int LARGEST_GAP = 1024;

    private @Nullable Object[] dense = {};
    private final Map<String, Object> sparse = new HashMap<>();

    private Hash() {}

    @Support
    public static Object empty() {
        return new Hash();
    }

    /** What {@code ARGV$} starts as in a program that assigns to it. */
    @Support
    public static Object ofArguments(Context context) {
        Hash hash = new Hash();
        for (int i = 0; i < Arguments.count(context); i++) {
            set(hash, i, Arguments.at(context, i));
        }
        return hash;
    }

    @Support
    public static double number(Object hash, double index) {
        return ((Hash) hash).find(index) instanceof Number value ? value.doubleValue() : 0;
    }

    @Support
    public static double number(Object hash, Object key) {
        return ((Hash) hash).find(key) instanceof Number value ? value.doubleValue() : 0;
    }

    @Support
    public static String text(Object hash, double index) {
        return ((Hash) hash).find(index) instanceof String value ? value : "";
    }

    @Support
    public static String text(Object hash, Object key) {
        return ((Hash) hash).find(key) instanceof String value ? value : "";
    }

    @Support
    public static void set(Object hash, double index, Object value) {
        Hash self = (Hash) hash;
        int whole = (int) index;
        if (whole != index || whole < 0 || whole > 2L * self.dense.length + LARGEST_GAP || whole >= 1 << 24) {
            self.sparse.put(Numerals.bare(index), value);
            return;
        } else if (whole >= self.dense.length) {
            self.dense = Arrays.copyOf(self.dense, Math.max(whole + 1, self.dense.length * 3 / 2));
        }
        self.dense[whole] = value;
    }

    @Support
    public static void set(Object hash, Object key, Object value) {
        if (key instanceof String text && asIndex(text) < 0) {
            ((Hash) hash).sparse.put(text, value);
        } else {
            set(hash, indexOf(key), value);
        }
    }

    private @Nullable Object find(double index) {
        int whole = (int) index;
        Object value = whole == index && whole >= 0 && whole < dense.length ? dense[whole] : null;
        return value != null || sparse.isEmpty() ? value : sparse.get(Numerals.bare(index));
    }

    private @Nullable Object find(Object key) {
        return key instanceof String text && asIndex(text) < 0 ? sparse.get(text) : find(indexOf(key));
    }

    private static double indexOf(Object key) {
        return key instanceof String text ? asIndex(text) : Conversions.toFloat(key);
    }

    /** The number that is written exactly so, or -1. */
    private static int asIndex(String key) {
        int whole = key.isEmpty() || key.length() > 9 || (key.startsWith("0") && key.length() > 1) ? -1 : 0;
        for (int i = 0; whole >= 0 && i < key.length(); i++) {
            char c = key.charAt(i);
            whole = c >= '0' && c <= '9' ? whole * 10 + c - '0' : -1;
        }
        return whole;
    }

    @Override
    public String toString() {
        return "<hash>";
    }
}
