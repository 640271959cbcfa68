package basil.runtime.value;

import basil.runtime.catalogue.Support;

/** A {@link FixedDict} that may lack some of its class's keys, and may have been given them in any order. */
public abstract class PartialDict extends FixedDict {
    public static final int MOST_KEYS = 16;

    private static final int BITS = 4;

    /** A bit for each field. */
    private int present;

    /** The numbers of the fields in the order of insertion, the first in the lowest bits. */
    private long order;

    protected PartialDict() {}

    /** Gives the dictionary if it has the key of this field, and otherwise raises. */
    @Support
    public static Object having(Object dictionary, int field) {
        PartialDict self = (PartialDict) dictionary;
        if (!self.isPresent(field)) {
            throw self.missing(String.valueOf(self.keyAt(field)));
        }
        return dictionary;
    }

    /** Notes that a field has been given a value. */
    @Support
    public static void mark(Object dictionary, int field) {
        PartialDict self = (PartialDict) dictionary;
        if (!self.isPresent(field)) {
            self.order |= (long) field << (BITS * self.size());
            self.present |= 1 << field;
        }
    }

    @Override
    public final int size() {
        return Integer.bitCount(present);
    }

    @Override
    final int fieldAt(int position) {
        return (int) (order >>> (BITS * position)) & (MOST_KEYS - 1);
    }

    @Override
    final boolean isPresent(int field) {
        return (present & (1 << field)) != 0;
    }
}
