package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.numbered.Faults;
import basil.runtime.dialect.numbered.Numerals;
import basil.runtime.value.BasilError;
import java.util.Arrays;

/**
 * The indices of a {@link Hash}. A key is defined by its text, but numbers travel as subscripts, so that it need not be
 * built: a number that fits an {@code int} is its own subscript, and any other is its bits, moved out of their way.
 */
public final class Subscripts {
    /** The most numbers that are passed one by one. */
    public static final int MOST = 3;

    /** After each of several indices in the text of a key. No program prints it. */
    public static final String SEPARATOR = "\034";

    /** Amid the bits of NaNs that {@link Double#doubleToLongBits} never gives. */
    private static final long BIAS = 0x7FF4_0000_0000_0000L;

    private static final int[] NONE = {};

    private Subscripts() {}

    @Support
    @Means(Meaning.TO_KEY)
    public static long of(long index) {
        return (int) index == index ? index : of((double) index);
    }

    @Support
    @Means(Meaning.TO_KEY)
    public static long of(double index) {
        int whole = (int) index;
        return whole == index ? whole : Double.doubleToLongBits(index) - BIAS;
    }

    @Support
    @Means(Meaning.TO_KEY)
    public static long finite(long index) {
        return of(index);
    }

    /** One of several indices, which raises before the next is evaluated if it has no text. */
    @Support
    @Means(Meaning.TO_KEY)
    public static long finite(double index) {
        int whole = (int) index;
        if (whole == index) {
            return whole;
        } else if (!Double.isFinite(index)) {
            throw Faults.numbered(BasilError.OVERFLOW);
        }
        return of(index);
    }

    static boolean isWhole(long subscript) {
        return (int) subscript == subscript;
    }

    static boolean areWhole(long first, long second, long third) {
        return isWhole(first) && isWhole(second) && isWhole(third);
    }

    private static String text(long subscript) {
        return isWhole(subscript) ? Long.toString(subscript) : Numerals.bare(Double.longBitsToDouble(subscript + BIAS));
    }

    /** The text of the first {@code count} subscripts. */
    static String text(int count, long first, long second, long third) {
        if (count == 1) {
            return text(first);
        }
        String two = text(first) + SEPARATOR + text(second) + SEPARATOR;
        return count == 2 ? two : two + text(third) + SEPARATOR;
    }

    /** The {@code int}s whose key is exactly this text; none if there are no such, or more than {@link #MOST}. */
    static int[] parse(String key) {
        if (key.isEmpty() || key.charAt(0) > '9' || key.charAt(0) < '-') {
            return NONE;
        } else if (!key.endsWith(SEPARATOR)) {
            long only = whole(key, 0, key.length());
            return isWhole(only) ? new int[] {(int) only} : NONE;
        }
        int[] indices = new int[MOST];
        int count = 0;
        int start = 0;
        while (start < key.length()) {
            int end = key.indexOf(SEPARATOR, start);
            long index = whole(key, start, end);
            if (count == MOST || !isWhole(index)) {
                return NONE;
            }
            indices[count++] = (int) index;
            start = end + 1;
        }
        return count == 1 ? NONE : Arrays.copyOf(indices, count);
    }

    /** The number that is written exactly so, or else one that is no {@code int}. */
    private static long whole(String key, int start, int end) {
        int first = start < end && key.charAt(start) == '-' ? start + 1 : start;
        if (first == end || end - first > 10 || (key.charAt(first) == '0' && end - start > 1)) {
            return Long.MAX_VALUE;
        }
        long value = 0;
        for (int i = first; i < end; i++) {
            char c = key.charAt(i);
            if (c < '0' || c > '9') {
                return Long.MAX_VALUE;
            }
            value = value * 10 + c - '0';
        }
        return first == start ? value : -value;
    }
}
