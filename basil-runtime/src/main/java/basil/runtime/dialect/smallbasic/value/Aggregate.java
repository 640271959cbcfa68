package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.value.Rope;
import java.util.Arrays;

/**
 * An array or a map. Assignment does not copy one: it marks it, and whoever then wants to change it takes a copy.
 * A call only holds its argument, so the caller can change it in place again afterwards.
 */
public abstract sealed class Aggregate permits ElementStore, ValueStore {
    private static final int SHARED = Integer.MIN_VALUE;

    int size;

    /** The number of calls that hold this, and the bit {@link #SHARED}. */
    private int claims;

    public final int size() {
        return size;
    }

    /** The element of an array, or the value of a map, at a position that counts from 0. */
    public abstract Object valueAt(int offset);

    /** A copy that shares its elements with this one. */
    abstract Aggregate copy();

    /** Whether nobody else can see it. */
    final boolean isOwned() {
        return claims == 0;
    }

    final Aggregate owned() {
        return claims == 0 ? this : copy();
    }

    /** What an element holds, as a value. */
    static Object flat(Object held) {
        return held instanceof Rope rope ? rope.toString() : held;
    }

    static Object[] sharedCopy(Object[] values, int count) {
        Object[] copy = Arrays.copyOf(values, count);
        for (Object value : copy) {
            share(value);
        }
        return copy;
    }

    /** Notes that a value is about to be stored in a second place. */
    @Support
    public static Object share(Object value) {
        if (value instanceof Aggregate aggregate) {
            aggregate.claims |= SHARED;
        }
        return value;
    }

    @Support
    public static Object hold(Object value) {
        if (value instanceof Aggregate aggregate) {
            aggregate.claims++;
        }
        return value;
    }

    /** A call that fails never releases, which costs no more than a copy. */
    @Support
    public static void release(Object value) {
        if (value instanceof Aggregate aggregate) {
            aggregate.claims--;
        }
    }

    @Override
    public final String toString() {
        return Notation.of(this);
    }
}
