package basil.frontend.ir;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** The queues of pending work in analyses that run to a fixed point. */
public final class Worklists {
    private Worklists() {}

    public static <T> Deque<T> of(Iterable<T> items) {
        Deque<T> pending = new ArrayDeque<>();
        addAll(pending, items);
        return pending;
    }

    /** {@code ArrayDeque}'s own method, and its constructor for a collection, link an {@code invokedynamic}. */
    public static <T> void addAll(Deque<T> pending, Iterable<? extends T> items) {
        for (T item : items) {
            pending.add(item);
        }
    }

    /** The first pending index from {@code current} on, going round to the start; -1 if there is none. */
    public static int next(BitSet pending, int current) {
        int next = pending.nextSetBit(current);
        return next >= 0 ? next : pending.nextSetBit(0);
    }
}
