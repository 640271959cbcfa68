package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Pure;
import basil.runtime.lib.numbers.Rounding;
import basil.runtime.value.Conversions;

/** The numeric functions that raise where Basil's give NaN or infinity, and the conversions between precisions. */
@Pure
public final class Mathematics {
    private Mathematics() {}

    /**
     * The square root. A negative number is an error.
     *
     * <pre>{@code
     * 10 PRINT SQR(2)
     * --- out
     *  1.414214
     * }</pre>
     */
    @Builtin(
            value = "SQR",
            dialects = {"classic", "tele", "viper"})
    public static double squareRoot(double number) {
        if (number < 0) {
            throw Faults.illegal("SQR needs 0 or more, not " + Numerals.bare(number));
        }
        return Math.sqrt(number);
    }

    /**
     * The natural logarithm of a number above 0.
     *
     * <pre>{@code
     * 10 PRINT LOG(1000) / LOG(10)
     * --- out
     *  3
     * }</pre>
     */
    @Builtin(
            value = "LOG",
            dialects = {"classic", "tele", "viper"})
    public static double logarithm(double number) {
        if (number <= 0) {
            throw Faults.illegal("LOG needs more than 0, not " + Numerals.bare(number));
        }
        return Math.log(number);
    }

    /**
     * The nearest whole number. A half goes away from zero.
     *
     * <pre>{@code
     * 10 PRINT CINT(2.5); CINT(-2.5)
     * --- out
     *  3 -3
     * }</pre>
     */
    @Builtin(
            value = "CINT",
            aliases = "CLNG",
            dialects = {"classic", "tele", "viper"})
    public static long nearest(double number) {
        return Conversions.toInt(Rounding.round(number));
    }

    /**
     * The number rounded to single precision.
     *
     * <pre>{@code
     * 10 PRINT CSNG(1# / 3)
     * --- out
     *  .3333333
     * }</pre>
     */
    @Builtin(
            value = "CSNG",
            dialects = {"classic", "tele", "viper"})
    public static double single(double number) {
        return (float) number;
    }

    /**
     * The same number, printed as one of double precision.
     *
     * <pre>{@code
     * 10 PRINT CDBL(1 / 8 + 1000000)
     * --- out
     *  1000000.125
     * }</pre>
     */
    @Builtin(
            value = "CDBL",
            dialects = {"classic", "viper"})
    public static double precise(double number) {
        return number;
    }
}
