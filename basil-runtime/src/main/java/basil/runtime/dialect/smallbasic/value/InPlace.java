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
}
