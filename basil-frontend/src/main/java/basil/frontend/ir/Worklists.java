package basil.frontend.ir;

import java.util.BitSet;

/** The order in which data-flow analyses visit the blocks that are pending. */
public final class Worklists {
    private Worklists() {}

    /** The first pending index from {@code current} on, going round to the start; -1 if there is none. */
    public static int next(BitSet pending, int current) {
        int next = pending.nextSetBit(current);
        return next >= 0 ? next : pending.nextSetBit(0);
    }
}
