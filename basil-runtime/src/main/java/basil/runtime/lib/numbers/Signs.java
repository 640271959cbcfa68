package basil.runtime.lib.numbers;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import org.jspecify.annotations.Nullable;

/** A number's size and sign. */
@Pure
public final class Signs {
    private Signs() {}

    /**
     * The number without its sign. An Int stays an Int.
     *
     * <pre>{@code
     * PRINTLN ABS(-7)
     * PRINTLN ABS(2.5 - 4)
     * --- out
     * 7
     * 1.5
     * }</pre>
     */
    @Builtin("ABS")
    @Means(Meaning.ABSOLUTE)
    public static long abs(long number) {
        return Math.absExact(number);
    }

    @Builtin("ABS")
    @Means(Meaning.ABSOLUTE)
    public static double abs(double number) {
        return Math.abs(number);
    }

    @Builtin("ABS")
    public static Number abs(@Borrowed @Nullable Object number) {
        Number operand = Operands.number("ABS", number);
        if (operand instanceof Long) {
            return abs(operand.longValue());
        }
        return abs(operand.doubleValue());
    }

    /**
     * The sign of a number: -1, 0 or 1. NaN gives 0.
     *
     * <pre>{@code
     * PRINTLN JOIN$([SGN(-0.2), SGN(0), SGN(40)], " ")
     * --- out
     * -1 0 1
     * }</pre>
     */
    @Builtin("SGN")
    public static int sign(long number) {
        return Long.signum(number);
    }

    @Builtin("SGN")
    public static int sign(double number) {
        return number > 0 ? 1 : number < 0 ? -1 : 0;
    }
}
