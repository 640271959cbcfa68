package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;

/**
 * The reads of {@link Elements} and {@link NumberElements} from what is known to be no map. The JIT profiles each method
 * once, so these stay small also in a program that has maps.
 */
public final class ArrayElements {
    private ArrayElements() {}

    @Support
    public static Object at(Object owner, long index) {
        Matrix matrix = Elements.matrix(owner);
        return matrix.valueAt(matrix.offset(index));
    }

    @Support
    public static Object at(Context context, Object owner, double key) {
        int index = (int) key;
        return index == key || Math.abs(key) < Integer.MAX_VALUE ? at(owner, index) : Elements.at(context, owner, key);
    }

    @Support
    public static Object at(Object owner, Object key) {
        return key instanceof Long index ? at(owner, index.longValue()) : Elements.at(owner, key);
    }

    @Support
    public static long whole(Object owner, long index) {
        Matrix matrix = Elements.matrix(owner);
        return matrix.whole(matrix.offset(index));
    }

    @Support
    public static long whole(Context context, Object owner, double key) {
        int index = (int) key;
        return index == key || Math.abs(key) < Integer.MAX_VALUE
                ? whole(owner, index)
                : NumberElements.whole(context, owner, key);
    }

    @Support
    public static long whole(Object owner, Object key) {
        return key instanceof Long index ? whole(owner, index.longValue()) : NumberElements.whole(owner, key);
    }

    @Support
    public static long wholeCell(Object owner, long row, long column) {
        Matrix matrix = Elements.matrix(owner);
        return matrix.whole(matrix.offset(row, column));
    }

    /** For {@link Walks#item}. */
    @Support
    public static long wholeItem(Object items, long position) {
        return ((Matrix) items).whole((int) position);
    }

    @Support
    public static double real(Object owner, long index) {
        Matrix matrix = Elements.matrix(owner);
        return matrix.real(matrix.offset(index));
    }

    @Support
    public static double real(Context context, Object owner, double key) {
        int index = (int) key;
        return index == key || Math.abs(key) < Integer.MAX_VALUE
                ? real(owner, index)
                : Coercions.real(Elements.at(context, owner, key));
    }

    @Support
    public static double real(Object owner, Object key) {
        return key instanceof Long index ? real(owner, index.longValue()) : Coercions.real(Elements.at(owner, key));
    }

    @Support
    public static double realCell(Object owner, long row, long column) {
        Matrix matrix = Elements.matrix(owner);
        return matrix.real(matrix.offset(row, column));
    }

    @Support
    public static double word(Context context, Object owner, long index) {
        Matrix matrix = Elements.matrix(owner);
        return matrix.word(context, matrix.offset(index));
    }

    @Support
    public static double word(Context context, Object owner, double key) {
        int index = (int) key;
        return index == key || Math.abs(key) < Integer.MAX_VALUE
                ? word(context, owner, index)
                : NumberElements.word(context, owner, key);
    }

    @Support
    public static double word(Context context, Object owner, Object key) {
        return key instanceof Long index
                ? word(context, owner, index.longValue())
                : NumberElements.word(context, owner, key);
    }

    @Support
    public static double wordCell(Context context, Object owner, long row, long column) {
        Matrix matrix = Elements.matrix(owner);
        return matrix.word(context, matrix.offset(row, column));
    }

    /** For {@link Walks#item}. */
    @Support
    public static double wordItem(Context context, Object items, long position) {
        return ((Matrix) items).word(context, (int) position);
    }
}
