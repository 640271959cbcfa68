package basil.runtime.lib.numbers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.value.Access;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import org.jspecify.annotations.Nullable;

/** The least and the greatest of some numbers. */
@Pure
public final class Extremes {
    private Extremes() {}

    /**
     * The least of two or more numbers, or of the numbers in one list or array. The result is an Int if they all are.
     *
     * <pre>{@code
     * PRINTLN MIN(4, 2.5)
     * PRINTLN MIN(7, 3, 9)
     * PRINTLN MIN([12, 8, 30])
     * --- out
     * 2.5
     * 3
     * 8
     * }</pre>
     */
    @Builtin("MIN")
    @Means(Meaning.MINIMUM)
    public static long min(long a, long b) {
        return Math.min(a, b);
    }

    @Builtin("MIN")
    @Means(Meaning.MINIMUM)
    public static double min(double a, double b) {
        return Math.min(a, b);
    }

    @Builtin("MIN")
    @Means(Meaning.MINIMUM)
    public static double min(long a, double b) {
        return Math.min((double) a, b);
    }

    @Builtin("MIN")
    @Means(Meaning.MINIMUM)
    public static double min(double a, long b) {
        return Math.min(a, (double) b);
    }

    @Builtin("MIN")
    @Means(Meaning.MINIMUM)
    public static Number min(@Borrowed @Nullable Object a, @Borrowed @Nullable Object b) {
        return pick(false, a, b);
    }

    @Builtin("MIN")
    public static Number min(
            @Borrowed @Nullable Object a,
            @Borrowed @Nullable Object b,
            @Borrowed @Nullable Object c,
            @Borrowed @Nullable Object... more) {
        return pickAll(false, pick(false, min(a, b), c), more);
    }

    @Builtin("MIN")
    public static Number min(@Borrowed @Nullable Object items) {
        return pickFrom(false, items);
    }

    /**
     * The greatest of two or more numbers, or of the numbers in one list or array. The result is an Int if they all
     * are.
     *
     * <pre>{@code
     * PRINTLN MAX(4, 2.5)
     * PRINTLN MAX(7, 3, 9)
     * PRINTLN MAX([12, 8, 30])
     * --- out
     * 4
     * 9
     * 30
     * }</pre>
     */
    @Builtin("MAX")
    @Means(Meaning.MAXIMUM)
    public static long max(long a, long b) {
        return Math.max(a, b);
    }

    @Builtin("MAX")
    @Means(Meaning.MAXIMUM)
    public static double max(double a, double b) {
        return Math.max(a, b);
    }

    @Builtin("MAX")
    @Means(Meaning.MAXIMUM)
    public static double max(long a, double b) {
        return Math.max((double) a, b);
    }

    @Builtin("MAX")
    @Means(Meaning.MAXIMUM)
    public static double max(double a, long b) {
        return Math.max(a, (double) b);
    }

    @Builtin("MAX")
    @Means(Meaning.MAXIMUM)
    public static Number max(@Borrowed @Nullable Object a, @Borrowed @Nullable Object b) {
        return pick(true, a, b);
    }

    @Builtin("MAX")
    public static Number max(
            @Borrowed @Nullable Object a,
            @Borrowed @Nullable Object b,
            @Borrowed @Nullable Object c,
            @Borrowed @Nullable Object... more) {
        return pickAll(true, pick(true, max(a, b), c), more);
    }

    @Builtin("MAX")
    public static Number max(@Borrowed @Nullable Object items) {
        return pickFrom(true, items);
    }

    private static Number pick(boolean greatest, @Nullable Object left, @Nullable Object right) {
        Number a = Operands.number(name(greatest), left);
        Number b = Operands.number(name(greatest), right);
        if (a instanceof Long && b instanceof Long) {
            return greatest ? max(a.longValue(), b.longValue()) : min(a.longValue(), b.longValue());
        }
        return greatest ? max(a.doubleValue(), b.doubleValue()) : min(a.doubleValue(), b.doubleValue());
    }

    private static Number pickAll(boolean greatest, Number first, @Nullable Object[] more) {
        Number best = first;
        for (Object item : more) {
            best = pick(greatest, best, item);
        }
        return best;
    }

    private static Number pickFrom(boolean greatest, @Nullable Object items) {
        if (!(items instanceof BasilList || items instanceof BasilArray)) {
            throw BasilError.expectedBy(name(greatest), "a list, an array or several numbers", items);
        } else if (Access.count(items) == 0) {
            throw new BasilError(name(greatest) + " needs at least one number");
        }
        Number best = Operands.number(name(greatest), Access.nth(items, 0));
        for (int i = 1; i < Access.count(items); i++) {
            best = pick(greatest, best, Access.nth(items, i));
        }
        return best;
    }

    private static String name(boolean greatest) {
        return greatest ? "MAX" : "MIN";
    }
}
