package basil.runtime.dialect.smallbasic.data;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.dialect.smallbasic.value.Aggregate;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.dialect.smallbasic.value.NotationReader;
import basil.runtime.dialect.smallbasic.value.Numerals;
import basil.runtime.dialect.smallbasic.value.Table;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;

/** Questions about a value. */
public final class Inspection {
    private Inspection() {}

    @Builtin(value = "LEN", dialects = "smallbasic")
    @Means(Meaning.TEXT_LENGTH)
    public static int length(Context context, String value) {
        return context.codePoints().count(value);
    }

    /**
     * The number of elements of an array or map, or of characters in the text of anything else.
     *
     * <pre>{@code
     * print len("sage"); len([1, 2; 3, 4]); len(-12)
     * --- out
     * 443
     * }</pre>
     */
    @Builtin(value = "LEN", dialects = "smallbasic")
    @Means(Meaning.SIZE)
    public static int length(Context context, Object value) {
        return value instanceof Aggregate aggregate ? aggregate.size() : length(context, Notation.of(value));
    }

    /**
     * Whether a value is 0, {@code NIL}, empty text, or an array or map with nothing in it.
     *
     * <pre>{@code
     * print empty([]); empty("a")
     * --- out
     * 10
     * }</pre>
     */
    @Builtin(value = "EMPTY", dialects = "smallbasic")
    public static boolean isEmpty(Object value) {
        return !Coercions.isTrue(value);
    }

    /**
     * Whether a value is an array.
     *
     * <pre>{@code
     * print isarray([1]); isarray({})
     * --- out
     * 10
     * }</pre>
     */
    @Builtin(value = "ISARRAY", dialects = "smallbasic")
    public static boolean isArray(Object value) {
        return value instanceof Matrix;
    }

    /**
     * Whether a value is a map.
     *
     * <pre>{@code
     * print ismap([1]); ismap({})
     * --- out
     * 01
     * }</pre>
     */
    @Builtin(value = "ISMAP", dialects = "smallbasic")
    public static boolean isMap(Object value) {
        return value instanceof Table;
    }

    /**
     * Whether a value is a number, or text that spells one.
     *
     * <pre>{@code
     * print isnumber("2.5"); isnumber("2x")
     * --- out
     * 10
     * }</pre>
     */
    @Builtin(value = "ISNUMBER", dialects = "smallbasic")
    public static boolean isNumber(Object value) {
        return value instanceof Number || (value instanceof String text && Numerals.parse(text) != null);
    }

    /**
     * Whether a value is text that spells no number.
     *
     * <pre>{@code
     * print isstring("2.5"); isstring("2x")
     * --- out
     * 01
     * }</pre>
     */
    @Builtin(value = "ISSTRING", dialects = "smallbasic")
    public static boolean isText(Object value) {
        return value instanceof String && !isNumber(value);
    }

    /**
     * The lowest index of an array, in its first dimension or the one given.
     *
     * <pre>{@code
     * dim a(2 to 5, -1 to 1)
     * print lbound(a); lbound(a, 2)
     * --- out
     * 2-1
     * }</pre>
     */
    @Builtin(value = "LBOUND", dialects = "smallbasic")
    @Means(Meaning.BOUND)
    public static long lower(Object array) {
        return lower(array, 1);
    }

    @Builtin(value = "LBOUND", dialects = "smallbasic")
    @Means(Meaning.BOUND)
    public static long lower(Object array, long dimension) {
        return having("LBOUND", array, dimension).lower((int) dimension - 1);
    }

    /**
     * The highest index of an array, in its first dimension or the one given. An empty array gives its lowest.
     *
     * <pre>{@code
     * dim a(2 to 5, -1 to 1)
     * print ubound(a); ubound(a, 2)
     * --- out
     * 51
     * }</pre>
     */
    @Builtin(value = "UBOUND", dialects = "smallbasic")
    @Means(Meaning.BOUND)
    public static long upper(Object array) {
        return Matrix.required("UBOUND", array).upper();
    }

    @Builtin(value = "UBOUND", dialects = "smallbasic")
    @Means(Meaning.BOUND)
    public static long upper(Object array, long dimension) {
        return Math.max(0, having("UBOUND", array, dimension).length((int) dimension - 1) - 1)
                + lower(array, dimension);
    }

    /**
     * The array or map that a text spells, in JSON or as {@code PRINT} shows it. Quotes are optional.
     *
     * <pre>{@code
     * m = array("{herb: dill, pots: [1, 2]}")
     * print m.herb; m.pots[1]
     * --- out
     * dill2
     * }</pre>
     */
    @Builtin(value = "ARRAY", dialects = "smallbasic")
    public static Object parse(Context context, Object text) {
        return text instanceof String notation ? NotationReader.read(context, notation) : Aggregate.share(text);
    }

    private static Matrix having(String user, Object array, long dimension) {
        Matrix matrix = Matrix.required(user, array);
        if (dimension < 1 || dimension > matrix.rank()) {
            throw new BasilError(user + " asks for dimension " + dimension + " of an array that has " + matrix.rank());
        }
        return matrix;
    }
}
