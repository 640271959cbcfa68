package basil.runtime.lib.numbers;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;

/** Roots, logarithms and trigonometry. None of them raises: outside its domain each gives NaN. */
@Pure
public final class Analysis {
    private Analysis() {}

    /**
     * The square root. A negative number gives NaN.
     *
     * <pre>{@code
     * PRINTLN SQR(3 * 3 + 4 * 4)
     * --- out
     * 5
     * }</pre>
     */
    @Builtin("SQR")
    @Means(Meaning.SQUARE_ROOT)
    public static double squareRoot(double number) {
        return Math.sqrt(number);
    }

    /**
     * The sine of an angle in radians.
     *
     * <pre>{@code
     * PRINTLN ROUND(SIN(PI() / 6), 6)
     * --- out
     * 0.5
     * }</pre>
     */
    @Builtin("SIN")
    public static double sine(double radians) {
        return Math.sin(radians);
    }

    /**
     * The cosine of an angle in radians.
     *
     * <pre>{@code
     * PRINTLN COS(PI())
     * --- out
     * -1
     * }</pre>
     */
    @Builtin("COS")
    public static double cosine(double radians) {
        return Math.cos(radians);
    }

    /**
     * The tangent of an angle in radians.
     *
     * <pre>{@code
     * PRINTLN ROUND(TAN(PI() / 3), 4)
     * --- out
     * 1.7321
     * }</pre>
     */
    @Builtin("TAN")
    public static double tangent(double radians) {
        return Math.tan(radians);
    }

    /**
     * The angle in radians, between -π/2 and π/2, whose tangent is {@code number}.
     *
     * <pre>{@code
     * PRINTLN ROUND(ATN(1) * 180 / PI())
     * --- out
     * 45
     * }</pre>
     */
    @Builtin("ATN")
    public static double arcTangent(double number) {
        return Math.atan(number);
    }

    /**
     * Euler's number raised to a power.
     *
     * <pre>{@code
     * PRINTLN ROUND(EXP(1), 5)
     * --- out
     * 2.71828
     * }</pre>
     */
    @Builtin("EXP")
    public static double exponential(double power) {
        return Math.exp(power);
    }

    /**
     * The natural logarithm. Zero gives {@code -inf} and a negative number NaN.
     *
     * <pre>{@code
     * PRINTLN ROUND(LOG(1024) / LOG(2))
     * --- out
     * 10
     * }</pre>
     */
    @Builtin("LOG")
    public static double logarithm(double number) {
        return Math.log(number);
    }

    /**
     * The ratio of a circle's circumference to its diameter.
     *
     * <pre>{@code
     * PRINTLN PI()
     * --- out
     * 3.141592653589793
     * }</pre>
     */
    @Builtin("PI")
    public static double pi() {
        return Math.PI;
    }
}
