package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;

/**
 * The quick way to assign an element, which works if nothing must be copied, added or converted. It changes nothing else
 * and never fails: it gives false, and the program then takes the way of {@link Elements}. That test is in the program's
 * own code, so the JIT leaves the slow way out of each loop that has not needed it.
 *
 * <p>A step towards the element gives the inner container, or else a value that makes the following steps give up.
 */
public final class InPlace {
    private static final int NOWHERE = -1;

    private InPlace() {}

    /** Gives the place of an element in an array that may be changed, and so do the next two. */
    @Support
    public static int offset(Object owner, int index) {
        return owner instanceof Matrix matrix && matrix.isOwned() ? matrix.find(index) : NOWHERE;
    }

    @Support
    public static int offset(Object owner, int row, int column) {
        return owner instanceof Matrix matrix && matrix.isOwned() ? matrix.find(row, column) : NOWHERE;
    }

    @Support
    public static int offset(Object owner, int plane, int row, int column) {
        return owner instanceof Matrix matrix && matrix.isOwned() ? matrix.find(plane, row, column) : NOWHERE;
    }

    /** Gives the place of a value in a map that may be changed, and so do the next two. Any other is negative. */
    @Support
    public static int member(Object owner, int member) {
        return owner instanceof Table table && table.isOwned() ? table.layout().knownPosition(member) : NOWHERE;
    }

    @Support
    public static int position(Object owner, long key) {
        return owner instanceof Table table && table.isOwned() ? table.layout().find(key) : NOWHERE;
    }

    @Support
    public static int position(Object owner, Object key) {
        return owner instanceof Table table && table.isOwned() ? table.layout().find(key) : NOWHERE;
    }

    /** An element or a value that is itself an array or a map, for several accesses to share; otherwise one that is not {@link #isFound}. */
    @Support
    public static Object peek(Object owner, long key) {
        if (owner instanceof Matrix matrix) {
            int offset = (int) key == key ? matrix.find((int) key) : NOWHERE;
            return offset != NOWHERE ? matrix.objectAt(offset) : Nil.value();
        }
        return owner instanceof Table table ? table.objectAt(table.layout().find(key)) : Nil.value();
    }

    @Support
    public static Object peek(Object owner, double key) {
        return (int) key == key ? peek(owner, (int) key) : Nil.value();
    }

    @Support
    public static Object peek(Object owner, Object key) {
        if (owner instanceof Table table && key instanceof String) {
            return table.objectAt(table.layout().find(key));
        }
        return key instanceof Long whole ? peek(owner, whole.longValue()) : Nil.value();
    }

    @Support
    public static boolean isFound(Object peeked) {
        return peeked instanceof Table || peeked instanceof Matrix;
    }

    /** The step to what {@link #peek} has given. */
    @Support
    public static Object within(Object owner, Object peeked) {
        boolean isOwned =
                owner instanceof Matrix matrix ? matrix.isOwned() : owner instanceof Table table && table.isOwned();
        return isOwned ? peeked : Nil.value();
    }

    @Support
    public static Object element(Object owner, long offset) {
        return offset != NOWHERE ? ((Matrix) owner).objectAt((int) offset) : Nil.value();
    }

    @Support
    public static Object value(Object owner, long position) {
        return owner instanceof Table table ? table.objectAt((int) position) : Nil.value();
    }

    @Support
    public static boolean setElement(Object owner, long offset, long value) {
        return offset != NOWHERE && ((Matrix) owner).replace((int) offset, value);
    }

    @Support
    public static boolean setElement(Object owner, long offset, double value) {
        return offset != NOWHERE && ((Matrix) owner).replace((int) offset, value);
    }

    @Support
    public static boolean setElement(Object owner, long offset, Object value) {
        return offset != NOWHERE && ((Matrix) owner).replace((int) offset, value);
    }

    @Support
    public static boolean setElementWord(Object owner, long offset, double word) {
        if (!Double.isNaN(word)) {
            return setElement(owner, offset, word);
        }
        return Words.isSmall(Words.bits(word)) && setElement(owner, offset, Words.payload(Words.bits(word)));
    }

    @Support
    public static boolean setValue(Object owner, long position, long value) {
        long bits = Words.bitsOf(value);
        return owner instanceof Table table && Words.isSmall(bits) && table.replace((int) position, bits);
    }

    @Support
    public static boolean setValue(Object owner, long position, double value) {
        return owner instanceof Table table && table.replace((int) position, Words.bits(value));
    }

    @Support
    public static boolean setValue(Object owner, long position, Object value) {
        return owner instanceof Table table && table.replace((int) position, value);
    }

    @Support
    public static boolean setValueWord(Object owner, long position, double word) {
        return !Words.isParked(word) && setValue(owner, position, word);
    }

    @Support
    public static boolean setMember(Object owner, int member, long value) {
        return owner instanceof Table table && table.isOwned() && table.replaceMember(member, value);
    }

    @Support
    public static boolean setMember(Object owner, int member, double value) {
        return owner instanceof Table table && table.isOwned() && table.replaceMember(member, value);
    }

    @Support
    public static boolean setMember(Object owner, int member, Object value) {
        if (value instanceof Long whole) {
            return setMember(owner, member, whole.longValue());
        }
        return value instanceof Double real
                ? setMember(owner, member, real.doubleValue())
                : setValue(owner, member(owner, member), value);
    }

    @Support
    public static boolean setMemberWord(Object owner, int member, double word) {
        if (!Double.isNaN(word)) {
            return setMember(owner, member, word);
        }
        return Words.isSmall(Words.bits(word)) && setMember(owner, member, Words.payload(Words.bits(word)));
    }
}
