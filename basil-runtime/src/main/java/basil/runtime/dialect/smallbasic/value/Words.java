package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.Conversions;

/**
 * Numbers that may be integers or reals, without boxes. A word is a double: a real is itself, and an integer of 48 bits
 * is the payload of a NaN. So arithmetic on reals costs one test for NaN, and anything else takes the second way.
 *
 * <p>A larger integer is parked in a ring that belongs to the run, and its word names the place. Such a word lasts only
 * until {@link #RING} more are made. So it lives only within a short expression, and a variable keeps the integer beside it.
 */
public final class Words {
    public static final int RING = 1024;

    /** Integers of a lesser magnitude fit into a word. */
    private static final long SMALL_LIMIT = 1L << 47;

    private static final long SMALL = 0x7FFC;
    private static final long PARKED = 0x7FFD;
    private static final int PAYLOAD = 48;
    private static final long ZERO = (SMALL << PAYLOAD) + SMALL_LIMIT;

    /** The bits of no word. */
    static final long NONE = 0x7FFEL << PAYLOAD;

    private final long[] ring = new long[RING];
    private int next;

    private Words() {}

    @Support
    public static double of(Context context, long whole) {
        long bits = bitsOf(whole);
        return isSmall(bits) ? Double.longBitsToDouble(bits) : park(context, whole);
    }

    @Support
    public static double of(Context context, double real) {
        return real;
    }

    @Support
    public static double of(Context context, Object number) {
        return number instanceof Long whole ? of(context, whole.longValue()) : (Double) number;
    }

    @Support
    public static Number boxed(Context context, double word) {
        if (isInteger(word)) {
            return integer(context, word);
        }
        return word;
    }

    @Support
    public static double real(Context context, double word) {
        if (!Double.isNaN(word)) {
            return word;
        }
        long bits = bits(word);
        return isSmall(bits) ? (double) payload(bits) : isParked(word) ? (double) integer(context, word) : word;
    }

    @Support
    public static long whole(Context context, double word) {
        return Double.isNaN(word) && isInteger(word) ? integer(context, word) : Conversions.toInt(word);
    }

    /** A word that is the same index or key, and a real if it can be. */
    @Support
    public static double key(double word) {
        return Double.isNaN(word) && isSmall(bits(word)) ? (double) payload(bits(word)) : word;
    }

    /** What a variable keeps beside its word. */
    @Support
    public static long saved(Context context, double word) {
        return Double.isNaN(word) && isParked(word) ? integer(context, word) : 0;
    }

    @Support
    public static double restored(Context context, double word, long saved) {
        return saved == 0 ? word : park(context, saved);
    }

    static long bits(double word) {
        return Double.doubleToRawLongBits(word);
    }

    /** These are {@link #isSmall} only if the integer fits. */
    static long bitsOf(long whole) {
        return whole + ZERO;
    }

    static boolean isSmall(long bits) {
        return bits >>> PAYLOAD == SMALL;
    }

    static long payload(long bits) {
        return bits - ZERO;
    }

    static boolean isInteger(double word) {
        return bits(word) >>> (PAYLOAD + 1) == SMALL >>> 1;
    }

    static long integer(Context context, double word) {
        long bits = bits(word);
        return isSmall(bits) ? payload(bits) : ofRun(context).ring[(int) bits];
    }

    static boolean isParked(double word) {
        return bits(word) >>> PAYLOAD == PARKED;
    }

    private static double park(Context context, long whole) {
        Words words = ofRun(context);
        words.next = (words.next + 1) % RING;
        words.ring[words.next] = whole;
        return Double.longBitsToDouble((PARKED << PAYLOAD) + words.next);
    }

    private static Words ofRun(Context context) {
        Words known = context.findPart(Words.class);
        return known != null ? known : context.addPart(Words.class, new Words());
    }
}
