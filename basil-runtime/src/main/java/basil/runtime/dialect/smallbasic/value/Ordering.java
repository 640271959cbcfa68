package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import basil.runtime.value.Arithmetic;
import basil.runtime.value.Comparison;

/** Comparison. Reals that differ by less than 1E-14 are equal, so that {@code 0.1 + 0.2 = 0.3} holds. */
public final class Ordering {
    private Ordering() {}

    static final double TOLERANCE = 1e-14;

    @Support
    @Means(Meaning.NEARLY_EQUAL)
    public static boolean equalReals(double left, double right) {
        return left == right || Math.abs(left - right) < TOLERANCE;
    }

    @Support
    @Means(Meaning.CLEARLY_LESS)
    public static boolean lessReals(double left, double right) {
        return right - left >= TOLERANCE;
    }

    @Support
    @Means(Meaning.CLEARLY_GREATER)
    public static boolean greaterReals(double left, double right) {
        return left - right >= TOLERANCE;
    }

    @Support
    @Means(Meaning.NEARLY_AT_MOST)
    public static boolean atMostReals(double left, double right) {
        return left - right < TOLERANCE || left == right;
    }

    @Support
    @Means(Meaning.NEARLY_AT_LEAST)
    public static boolean atLeastReals(double left, double right) {
        return right - left < TOLERANCE || left == right;
    }

    @Support
    public static boolean equal(Object left, Object right) {
        return (left instanceof String a && right instanceof String b) ? a.equals(b) : order(left, right) == 0;
    }

    @Support
    public static boolean less(Object left, Object right) {
        return order(left, right) < 0;
    }

    @Support
    public static boolean greater(Object left, Object right) {
        return order(left, right) > 0;
    }

    @Support
    public static boolean atMost(Object left, Object right) {
        return order(left, right) <= 0;
    }

    @Support
    public static boolean atLeast(Object left, Object right) {
        return order(left, right) >= 0;
    }

    /** Negative, zero or positive; NaN for two values that differ and have no order. */
    public static double order(Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b) {
            return Long.compare(a, b);
        } else if (left instanceof Number a && right instanceof Number b) {
            return equalReals(a.doubleValue(), b.doubleValue()) ? 0 : a.doubleValue() - b.doubleValue();
        }
        return orderOthers(left, right);
    }

    private static double orderOthers(Object left, Object right) {
        if (left instanceof String a && right instanceof String b) {
            return Comparison.orderText(a, b);
        } else if (left instanceof String text && right instanceof Number) {
            Object number = text.isEmpty() ? (Object) 0L : Coercions.typed(text);
            // Beside an integer, text is read as an integer.
            return number instanceof Double real && right instanceof Long
                    ? order(Arithmetic.truncate(real), right)
                    : number instanceof Number ? order(number, right) : 1;
        } else if (left instanceof Number && right instanceof String) {
            return -orderOthers(right, left);
        } else if (left instanceof Matrix a && right instanceof Matrix b) {
            double order = (double) a.size() - b.size();
            for (int i = 0; order == 0 && i < a.size(); i++) {
                order = order(a.get(i), b.get(i));
            }
            return order;
        } else if (left instanceof Table a && right instanceof Table b) {
            boolean isSame = a.size() == b.size();
            for (int i = 0; isSame && i < a.size(); i++) {
                isSame = b.has(a.keyAt(i)) && equal(a.valueAt(i), b.get(a.keyAt(i)));
            }
            return isSame ? 0 : Double.NaN;
        }
        return left.equals(right) ? 0 : Double.NaN;
    }

    /** {@code IN}: the position from 1 in an array; for text or a map, whether it holds the part or the key. */
    @Support
    public static long position(Object item, Object whole) {
        if (whole instanceof Matrix matrix) {
            for (int i = 0; i < matrix.size(); i++) {
                if (equal(item, matrix.get(i))) {
                    return i + 1L;
                }
            }
            return 0;
        } else if (whole instanceof Table table) {
            return table.has(item) ? 1 : 0;
        }
        return (whole instanceof String text ? text.contains(Notation.of(item)) : equal(item, whole)) ? 1 : 0;
    }
}
