package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import basil.runtime.value.Arithmetic;
import basil.runtime.value.BasilError;

/** Arithmetic. Integers add and subtract exactly; products, quotients and powers are reals. */
public final class Operators {
    private Operators() {}

    /** Text joins, unless the other side is a number and the text spells one too. */
    @Support
    public static Object add(Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b) {
            return Math.addExact(a, b);
        } else if (left instanceof Number && right instanceof Number) {
            return Coercions.real(left) + Coercions.real(right);
        }
        return addMixed(left, right);
    }

    /** Kept apart from the sum of numbers, so that the JIT can do without their boxes. */
    private static Object addMixed(Object left, Object right) {
        if (left instanceof String || right instanceof String) {
            Object a = left instanceof String text && right instanceof Number ? Coercions.typed(text) : left;
            Object b = right instanceof String text && left instanceof Number ? Coercions.typed(text) : right;
            return a instanceof Number && b instanceof Number
                    ? add(a, b)
                    : Notation.of(left).concat(Notation.of(right));
        } else if (left instanceof Matrix a && right instanceof Matrix b) {
            return MatrixArithmetic.combine(a, b, 1);
        }
        return add(Coercions.number(left), Coercions.number(right));
    }

    @Support
    public static double subtract(double left, Object right) {
        return left - Coercions.real(right);
    }

    @Support
    public static double subtract(Object left, double right) {
        return Coercions.real(left) - right;
    }

    @Support
    public static Object subtract(Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b) {
            return Math.subtractExact(a, b);
        } else if (left instanceof Number a && right instanceof Number b) {
            return a.doubleValue() - b.doubleValue();
        } else if (left instanceof Matrix a && right instanceof Matrix b) {
            return MatrixArithmetic.combine(a, b, -1);
        }
        return subtract(Coercions.number(left), Coercions.number(right));
    }

    @Support
    public static Object negate(Object value) {
        if (value instanceof Matrix matrix) {
            return MatrixArithmetic.scale(matrix, -1);
        }
        Number number = Coercions.number(value);
        return number instanceof Long whole ? (Object) Math.negateExact(whole) : (Object) (-number.doubleValue());
    }

    @Support
    public static Object multiply(Object left, Object right) {
        if (left instanceof Matrix a) {
            return right instanceof Matrix b
                    ? MatrixArithmetic.multiply(a, b)
                    : MatrixArithmetic.scale(a, Coercions.real(right));
        } else if (right instanceof Matrix b) {
            return MatrixArithmetic.scale(b, Coercions.real(left));
        }
        return Coercions.real(left) * Coercions.real(right);
    }

    @Support
    public static double divide(double left, double right) {
        return left / nonZero(right);
    }

    @Support
    @Means(Meaning.REMAINDER)
    public static long wholeRemainder(long left, long right) {
        return Arithmetic.remainder(left, right);
    }

    /** Of two vectors, this is their dot product. */
    @Support
    public static long remainder(Object left, long right) {
        return wholeRemainder(Coercions.whole(left), right);
    }

    @Support
    public static Number remainder(Object left, Object right) {
        if (left instanceof Matrix a && right instanceof Matrix b) {
            return MatrixArithmetic.dot(a, b);
        }
        return wholeRemainder(Coercions.whole(left), Coercions.whole(right));
    }

    /** The result has the sign of the right side. */
    @Support
    public static double modulus(double left, double right) {
        double rest = Arithmetic.remainder(left, nonZero(right));
        return rest != 0 && (rest < 0) != (right < 0) ? rest + right : rest;
    }

    private static double nonZero(double divisor) {
        if (divisor == 0) {
            throw new BasilError("Division by zero");
        }
        return divisor;
    }
}
