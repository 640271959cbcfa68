package basil.runtime.lib.numbers;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.catalogue.Support;
import basil.runtime.value.BasilError;

/** The operations on the 64 bits of an Int that are no JVM instruction as they stand. The JVM's shifts wrap their count. */
@Pure
public final class BitOperations {
    private BitOperations() {}

    /**
     * An Int with each of its 64 bits inverted, which is {@code -n% - 1}.
     *
     * <pre>{@code
     * PRINTLN BNOT(0)
     * PRINTLN 15 BAND BNOT(4)
     * --- out
     * -1
     * 11
     * }</pre>
     */
    @Builtin("BNOT")
    @Means(Meaning.COMPLEMENT)
    public static long not(long n) {
        return ~n;
    }

    @Support
    @Means(Meaning.SHIFT_LEFT)
    public static long shiftLeft(long bits, long count) {
        return leavesAny("SHL", count) ? bits << count : 0;
    }

    @Support
    @Means(Meaning.SHIFT_RIGHT)
    public static long shiftRight(long bits, long count) {
        return leavesAny("SHR", count) ? bits >>> count : 0;
    }

    private static boolean leavesAny(String operator, long count) {
        if (count < 0) {
            throw BasilError.expectedBy(operator, "a count of 0 or more", count);
        }
        return count < Long.SIZE;
    }
}
