package basil.frontend.optimize.range;

import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.value.Arithmetic;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever values two ranges hold, the range of an operation holds its result. */
class RangeTest {
    private static final double[] EDGES = {
        0,
        0.5,
        1,
        2,
        3,
        7,
        1e-320,
        0x1p31 - 1,
        0x1p31,
        0x1p53 - 1,
        0x1p53,
        0x1p62,
        0x1p63,
        1e308,
        Double.POSITIVE_INFINITY
    };

    private enum Operation {
        ADD,
        MULTIPLY,
        DIVIDE,
        REMAINDER,
        MINIMUM,
        FLOOR,
        TRUNCATE,
        ABSOLUTE,
        SQUARE_ROOT,
        WIDEN
    }

    @ParameterizedTest
    @EnumSource
    void holdsEveryResult(Operation operation) {
        switch (operation) {
            case ADD -> check(Range::add, (a, b) -> a + b);
            case MULTIPLY -> check(Range::multiply, (a, b) -> a * b);
            case DIVIDE -> check(Range::divide, Arithmetic::divide);
            case REMAINDER -> check(Range::remainder, Arithmetic::remainder);
            case MINIMUM -> check(Range::minimum, Math::min);
            case FLOOR -> check((a, b) -> a.floor(), (a, b) -> Math.floor(a));
            case TRUNCATE -> check((a, b) -> a.truncate(), (a, b) -> Arithmetic.truncate(a));
            case ABSOLUTE -> check((a, b) -> a.absolute(), (a, b) -> Math.abs(a));
            case SQUARE_ROOT -> check((a, b) -> a.squareRoot(), (a, b) -> Math.sqrt(a));
            case WIDEN -> check(Range::widen, (a, b) -> b);
        }
    }

    private static void check(BinaryOperator<Range> onRanges, DoubleBinaryOperator onValues) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20_000; trial++) {
            double a = edge(random);
            double b = edge(random);
            Range left = around(a, random);
            Range right = around(b, random);
            Range range = onRanges.apply(left, right);
            double result = onValues.applyAsDouble(a, b);
            boolean holds = Double.isNaN(result) ? range.mayBeNaN() : range.contains(Range.of(result));
            assertThat(holds)
                    .as("%s in %s and %s in %s give %s, outside %s", a, left, b, right, result, range)
                    .isTrue();
        }
    }

    private static Range around(double value, SplittableRandom random) {
        return Range.of(value).join(Range.of(edge(random))).join(Range.of(random.nextBoolean() ? value : edge(random)));
    }

    private static double edge(SplittableRandom random) {
        return (random.nextBoolean() ? 1 : -1) * EDGES[random.nextInt(EDGES.length)];
    }
}
