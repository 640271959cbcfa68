package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.value.ItemStore;

/**
 * An array or a map. Assignment does not copy one: it marks it, and whoever then wants to change it takes a copy.
 * A call only holds its argument, so the caller can change it in place again afterwards.
 */
public abstract sealed class Aggregate extends ItemStore permits Matrix, Table {
    private boolean isShared;
    private int holds;

    public final int size() {
        return size;
    }

    /** The element of an array, or the value of a map, at a position that counts from 0. */
    @SuppressWarnings("NullAway") // No value of this dialect is null.
    public final Object valueAt(int offset) {
        return load(offset);
    }

    /** A copy that shares its elements with this one. */
    abstract Aggregate copy();

    final void shareItems(Aggregate original) {
        copyItems(original);
        for (int i = 0; storage == OBJECTS && i < size; i++) {
            share(valueAt(i));
        }
    }

    /** This one if nobody else can see it, and otherwise a copy. */
    final Aggregate owned() {
        return isShared || holds != 0 ? copy() : this;
    }

    /** Notes that a value is about to be stored in a second place. */
    @Support
    public static Object share(Object value) {
        if (value instanceof Aggregate aggregate) {
            aggregate.isShared = true;
        }
        return value;
    }

    @Support
    public static Object hold(Object value) {
        if (value instanceof Aggregate aggregate) {
            aggregate.holds++;
        }
        return value;
    }

    /** A call that fails never releases, which costs no more than a copy. */
    @Support
    public static void release(Object value) {
        if (value instanceof Aggregate aggregate) {
            aggregate.holds--;
        }
    }

    @Override
    public final String toString() {
        return Notation.of(this);
    }
}
