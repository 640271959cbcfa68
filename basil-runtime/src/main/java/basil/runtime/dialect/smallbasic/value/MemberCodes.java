package basil.runtime.dialect.smallbasic.value;

/**
 * What the compiler says of a constant key, in one {@code int} that the JIT takes apart for nothing. Each spelling has a number.
 * A name may also have a slot, which is where maps hold its value if they can, and a bit that no other name has.
 */
public final class MemberCodes {
    public static final int SLOTS = 16;
    public static final int BITS = Long.SIZE;

    private static final int BIT_SHIFT = 4;
    private static final int HAS_SLOT_SHIFT = 10;
    private static final int NUMBER_SHIFT = 11;

    private MemberCodes() {}

    public static int of(int number) {
        return number << NUMBER_SHIFT;
    }

    public static int of(int number, int bit, int slot) {
        return of(number) | (1 << HAS_SLOT_SHIFT) | (bit << BIT_SHIFT) | slot;
    }

    static int number(int member) {
        return member >>> NUMBER_SHIFT;
    }

    /** The bit; 0 if there is no slot. */
    static long mask(int member) {
        return (long) ((member >>> HAS_SLOT_SHIFT) & 1) << ((member >>> BIT_SHIFT) & (BITS - 1));
    }

    static int slot(int member) {
        return member & (SLOTS - 1);
    }
}
