package basil.runtime.dialect.smallbasic.numbers;

import basil.runtime.catalogue.Builtin;
import basil.runtime.value.Arithmetic;

/** The circular and hyperbolic functions that Basil lacks. */
public final class Trigonometry {
    private Trigonometry() {}

    /**
     * The angle in radians that has this sine.
     *
     * <pre>{@code
     * print deg(asin(1))
     * --- out
     * 90
     * }</pre>
     */
    @Builtin(value = "ASIN", dialects = "smallbasic")
    public static double asin(double x) {
        return Math.asin(x);
    }

    /**
     * The angle in radians that has this cosine.
     *
     * <pre>{@code
     * print deg(acos(0))
     * --- out
     * 90
     * }</pre>
     */
    @Builtin(value = "ACOS", dialects = "smallbasic")
    public static double acos(double x) {
        return Math.acos(x);
    }

    /**
     * The angle of a point, from -PI to PI.
     *
     * <pre>{@code
     * print deg(atan2(1, -1))
     * --- out
     * 135
     * }</pre>
     */
    @Builtin(value = "ATAN2", dialects = "smallbasic")
    public static double atan2(double y, double x) {
        return Math.atan2(y + 0.0, x + 0.0);
    }

    /**
     * The secant: 1 over the cosine.
     *
     * <pre>{@code
     * print sec(pi)
     * --- out
     * -1
     * }</pre>
     */
    @Builtin(value = "SEC", dialects = "smallbasic")
    public static double sec(double radians) {
        return reciprocal(Math.cos(radians));
    }

    /**
     * The cosecant: 1 over the sine.
     *
     * <pre>{@code
     * print csc(pi / 6)
     * --- out
     * 2
     * }</pre>
     */
    @Builtin(value = "CSC", dialects = "smallbasic")
    public static double csc(double radians) {
        return reciprocal(Math.sin(radians));
    }

    /**
     * The cotangent: 1 over the tangent.
     *
     * <pre>{@code
     * print cot(pi / 4)
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "COT", dialects = "smallbasic")
    public static double cot(double radians) {
        return reciprocal(Math.tan(radians));
    }

    /**
     * The inverse of {@code SEC}.
     *
     * <pre>{@code
     * print deg(asec(2))
     * --- out
     * 60
     * }</pre>
     */
    @Builtin(value = "ASEC", dialects = "smallbasic")
    public static double asec(double x) {
        return Math.acos(reciprocal(x));
    }

    /**
     * The inverse of {@code CSC}.
     *
     * <pre>{@code
     * print deg(acsc(2))
     * --- out
     * 30
     * }</pre>
     */
    @Builtin(value = "ACSC", dialects = "smallbasic")
    public static double acsc(double x) {
        return Math.asin(reciprocal(x));
    }

    /**
     * The inverse of {@code COT}.
     *
     * <pre>{@code
     * print deg(acot(1))
     * --- out
     * 45
     * }</pre>
     */
    @Builtin(value = "ACOT", dialects = "smallbasic")
    public static double acot(double x) {
        return Math.atan(reciprocal(x));
    }

    /**
     * The hyperbolic sine.
     *
     * <pre>{@code
     * print sinh(log(2))
     * --- out
     * 0.75
     * }</pre>
     */
    @Builtin(value = "SINH", dialects = "smallbasic")
    public static double sinh(double x) {
        return Math.sinh(x);
    }

    /**
     * The hyperbolic cosine.
     *
     * <pre>{@code
     * print cosh(log(2))
     * --- out
     * 1.25
     * }</pre>
     */
    @Builtin(value = "COSH", dialects = "smallbasic")
    public static double cosh(double x) {
        return Math.cosh(x);
    }

    /**
     * The hyperbolic tangent.
     *
     * <pre>{@code
     * print tanh(log(2))
     * --- out
     * 0.6
     * }</pre>
     */
    @Builtin(value = "TANH", dialects = "smallbasic")
    public static double tanh(double x) {
        return Math.tanh(x);
    }

    /**
     * 1 over {@code COSH}.
     *
     * <pre>{@code
     * print sech(log(2))
     * --- out
     * 0.8
     * }</pre>
     */
    @Builtin(value = "SECH", dialects = "smallbasic")
    public static double sech(double x) {
        return reciprocal(Math.cosh(x));
    }

    /**
     * 1 over {@code SINH}.
     *
     * <pre>{@code
     * print csch(log(3))
     * --- out
     * 0.75
     * }</pre>
     */
    @Builtin(value = "CSCH", dialects = "smallbasic")
    public static double csch(double x) {
        return reciprocal(Math.sinh(x));
    }

    /**
     * 1 over {@code TANH}.
     *
     * <pre>{@code
     * print coth(log(3))
     * --- out
     * 1.25
     * }</pre>
     */
    @Builtin(value = "COTH", dialects = "smallbasic")
    public static double coth(double x) {
        return reciprocal(Math.tanh(x));
    }

    /**
     * The inverse of {@code SINH}.
     *
     * <pre>{@code
     * print exp(asinh(0.75))
     * --- out
     * 2
     * }</pre>
     */
    @Builtin(value = "ASINH", dialects = "smallbasic")
    public static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x);
    }

    /**
     * The inverse of {@code COSH}.
     *
     * <pre>{@code
     * print exp(acosh(1.25))
     * --- out
     * 2
     * }</pre>
     */
    @Builtin(value = "ACOSH", dialects = "smallbasic")
    public static double acosh(double x) {
        return Math.log(x + Math.sqrt(x - 1) * Math.sqrt(x + 1));
    }

    /**
     * The inverse of {@code TANH}.
     *
     * <pre>{@code
     * print exp(atanh(0.6))
     * --- out
     * 2
     * }</pre>
     */
    @Builtin(value = "ATANH", dialects = "smallbasic")
    public static double atanh(double x) {
        return (Math.log1p(x) - Math.log1p(-x)) / 2;
    }

    /**
     * The inverse of {@code SECH}.
     *
     * <pre>{@code
     * print exp(asech(0.8))
     * --- out
     * 2
     * }</pre>
     */
    @Builtin(value = "ASECH", dialects = "smallbasic")
    public static double asech(double x) {
        return acosh(reciprocal(x));
    }

    /**
     * The inverse of {@code CSCH}.
     *
     * <pre>{@code
     * print exp(acsch(0.75))
     * --- out
     * 3
     * }</pre>
     */
    @Builtin(value = "ACSCH", dialects = "smallbasic")
    public static double acsch(double x) {
        return asinh(reciprocal(x));
    }

    /**
     * The inverse of {@code COTH}.
     *
     * <pre>{@code
     * print exp(acoth(1.25))
     * --- out
     * 3
     * }</pre>
     */
    @Builtin(value = "ACOTH", dialects = "smallbasic")
    public static double acoth(double x) {
        return atanh(reciprocal(x));
    }

    /**
     * An angle in degrees.
     *
     * <pre>{@code
     * print deg(pi / 2)
     * --- out
     * 90
     * }</pre>
     */
    @Builtin(value = "DEG", dialects = "smallbasic")
    public static double degrees(double radians) {
        return Math.toDegrees(radians);
    }

    /**
     * An angle in radians.
     *
     * <pre>{@code
     * print rad(360) / pi
     * --- out
     * 2
     * }</pre>
     */
    @Builtin(value = "RAD", dialects = "smallbasic")
    public static double radians(double degrees) {
        return Math.toRadians(degrees);
    }

    /** Zero has no sign, here as in division, so that a whole real can be held as an integer. */
    private static double reciprocal(double x) {
        return Arithmetic.divide(1.0, x);
    }
}
