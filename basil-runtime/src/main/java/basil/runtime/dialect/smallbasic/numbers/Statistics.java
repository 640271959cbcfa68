package basil.runtime.dialect.smallbasic.numbers;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Faults;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Ordering;
import basil.runtime.dialect.smallbasic.value.Table;
import basil.runtime.value.BasilError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Functions of any number of values. An array counts as its elements. */
public final class Statistics {
    private Statistics() {}

    @Builtin(value = "MAX", dialects = "smallbasic")
    public static long max(long a, long b) {
        return Math.max(a, b);
    }

    @Builtin(value = "MAX", dialects = "smallbasic")
    public static double max(double a, double b) {
        return Ordering.greaterReals(b, a) ? b : a;
    }

    @Builtin(value = "MAX", dialects = "smallbasic")
    public static Object max(Object a, Object b) {
        return a instanceof Number && b instanceof Number ? (Ordering.greater(b, a) ? b : a) : extreme("MAX", 1, a, b);
    }

    @Builtin(value = "MAX", dialects = "smallbasic")
    public static Object max(Object array) {
        return extreme("MAX", 1, array);
    }

    /**
     * The greatest of some numbers, texts or arrays of them.
     *
     * <pre>{@code
     * print max(2, [7, 3], 5)
     * --- out
     * 7
     * }</pre>
     */
    @Builtin(value = "MAX", dialects = "smallbasic")
    public static Object max(Object a, Object b, Object c, Object... more) {
        return extreme("MAX", 1, a, b, c, extreme("MAX", 1, more.length == 0 ? new Object[] {c} : more));
    }

    @Builtin(value = "MIN", dialects = "smallbasic")
    public static long min(long a, long b) {
        return Math.min(a, b);
    }

    @Builtin(value = "MIN", dialects = "smallbasic")
    public static double min(double a, double b) {
        return Ordering.lessReals(b, a) ? b : a;
    }

    @Builtin(value = "MIN", dialects = "smallbasic")
    public static Object min(Object a, Object b) {
        return a instanceof Number && b instanceof Number ? (Ordering.less(b, a) ? b : a) : extreme("MIN", -1, a, b);
    }

    @Builtin(value = "MIN", dialects = "smallbasic")
    public static Object min(Object array) {
        return extreme("MIN", -1, array);
    }

    /**
     * The least of some numbers, texts or arrays of them.
     *
     * <pre>{@code
     * print min("sage", "dill", "mint")
     * --- out
     * dill
     * }</pre>
     */
    @Builtin(value = "MIN", dialects = "smallbasic")
    public static Object min(Object a, Object b, Object c, Object... more) {
        return extreme("MIN", -1, a, b, c, extreme("MIN", -1, more.length == 0 ? new Object[] {c} : more));
    }

    /**
     * The greatest magnitude.
     *
     * <pre>{@code
     * print absmax(2, -7)
     * --- out
     * 7
     * }</pre>
     */
    @Builtin(value = "ABSMAX", dialects = "smallbasic")
    public static double greatestMagnitude(Object... values) {
        return Arrays.stream(some("ABSMAX", values)).map(Math::abs).max().orElseThrow();
    }

    /**
     * The least magnitude.
     *
     * <pre>{@code
     * print absmin(2, -7)
     * --- out
     * 2
     * }</pre>
     */
    @Builtin(value = "ABSMIN", dialects = "smallbasic")
    public static double leastMagnitude(Object... values) {
        return Arrays.stream(some("ABSMIN", values)).map(Math::abs).min().orElseThrow();
    }

    /**
     * The total.
     *
     * <pre>{@code
     * print sum([1, 2], 4)
     * --- out
     * 7
     * }</pre>
     */
    @Builtin(value = "SUM", dialects = "smallbasic")
    public static double sum(Object... values) {
        return total(flattened("SUM", values));
    }

    /**
     * The total of the squares.
     *
     * <pre>{@code
     * print sumsq(3, 4)
     * --- out
     * 25
     * }</pre>
     */
    @Builtin(value = "SUMSQ", dialects = "smallbasic")
    public static double sumOfSquares(Object... values) {
        return squaresAbout(0, flattened("SUMSQ", values));
    }

    /**
     * The arithmetic mean.
     *
     * <pre>{@code
     * print statmean(1, 2, 6)
     * --- out
     * 3
     * }</pre>
     */
    @Builtin(value = "STATMEAN", dialects = "smallbasic")
    public static double mean(Object... values) {
        return meanOf(some("STATMEAN", values));
    }

    /**
     * The mean distance from the mean.
     *
     * <pre>{@code
     * print statmeandev(1, 2, 6)
     * --- out
     * 2
     * }</pre>
     */
    @Builtin(value = "STATMEANDEV", dialects = "smallbasic")
    public static double meanDeviation(Object... values) {
        double[] numbers = some("STATMEANDEV", values);
        double mean = meanOf(numbers);
        return meanOf(Arrays.stream(numbers).map(each -> Math.abs(each - mean)).toArray());
    }

    /**
     * The middle value, or the mean of the two in the middle.
     *
     * <pre>{@code
     * print statmedian(9, 1, 2, 4)
     * --- out
     * 3
     * }</pre>
     */
    @Builtin(value = "STATMEDIAN", dialects = "smallbasic")
    public static double median(Object... values) {
        double[] numbers = some("STATMEDIAN", values);
        Arrays.sort(numbers);
        return (numbers[numbers.length / 2] + numbers[(numbers.length - 1) / 2]) / 2;
    }

    /**
     * The variance of a whole population.
     *
     * <pre>{@code
     * print statspreadp(1, 5)
     * --- out
     * 4
     * }</pre>
     */
    @Builtin(value = "STATSPREADP", dialects = "smallbasic")
    public static double populationVariance(Object... values) {
        return variance(some("STATSPREADP", values), 0);
    }

    /**
     * The variance estimated from a sample.
     *
     * <pre>{@code
     * print statspreads(1, 5)
     * --- out
     * 8
     * }</pre>
     */
    @Builtin(value = "STATSPREADS", dialects = "smallbasic")
    public static double sampleVariance(Object... values) {
        return variance(some("STATSPREADS", values), 1);
    }

    /**
     * The standard deviation estimated from a sample.
     *
     * <pre>{@code
     * print statstd(1, 3, 5)
     * --- out
     * 2
     * }</pre>
     */
    @Builtin(value = "STATSTD", dialects = "smallbasic")
    public static double standardDeviation(Object... values) {
        return Math.sqrt(variance(some("STATSTD", values), 1));
    }

    /** The numbers in some values, those in nested arrays included. */
    public static double[] flattened(String user, Object... values) {
        List<Object> leaves = leaves(user, new ArrayList<>(), values);
        double[] numbers = new double[leaves.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Coercions.real(leaves.get(i));
        }
        return numbers;
    }

    private static List<Object> leaves(String user, List<Object> found, Object... values) {
        for (Object value : values) {
            if (value instanceof Matrix matrix) {
                for (int i = 0; i < matrix.size(); i++) {
                    leaves(user, found, matrix.get(i));
                }
            } else if (value instanceof Table) {
                throw Faults.expectedBy(user, "numbers or arrays", value);
            } else {
                found.add(value);
            }
        }
        return found;
    }

    private static Object extreme(String user, int sign, Object... values) {
        Object best = null;
        for (Object value : leaves(user, new ArrayList<>(), values)) {
            best = best == null || sign * Ordering.order(value, best) > 0 ? value : best;
        }
        if (best == null) {
            throw nothingFor(user);
        }
        return best;
    }

    private static double[] some(String user, Object... values) {
        double[] numbers = flattened(user, values);
        if (numbers.length == 0) {
            throw nothingFor(user);
        }
        return numbers;
    }

    private static BasilError nothingFor(String user) {
        return new BasilError(user + " needs at least one value");
    }

    private static double total(double[] numbers) {
        double total = 0;
        for (double number : numbers) {
            total += number;
        }
        return total;
    }

    private static double meanOf(double[] numbers) {
        return total(numbers) / numbers.length;
    }

    private static double variance(double[] numbers, int correction) {
        return squaresAbout(meanOf(numbers), numbers) / (numbers.length - correction);
    }

    private static double squaresAbout(double centre, double[] numbers) {
        return total(Arrays.stream(numbers)
                .map(each -> (each - centre) * (each - centre))
                .toArray());
    }
}
