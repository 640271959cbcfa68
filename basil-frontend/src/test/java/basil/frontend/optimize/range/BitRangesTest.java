package basil.frontend.optimize.range;

import static org.assertj.core.api.Assertions.assertThat;

import basil.frontend.ir.Expr;
import basil.runtime.lib.numbers.BitOperations;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitRangesTest {
    private final Random random = new Random(1);

    @Test
    void eachRangeEnclosesTheResultOfAnyOperands() {
        for (int i = 0; i < 20_000; i++) {
            long a = nearPowerOfTwo();
            long b = nearPowerOfTwo();
            long count = random.nextInt(70);
            Range left = spanning(a, nearPowerOfTwo());
            Range right = spanning(b, nearPowerOfTwo());
            Range counts = spanning(count, random.nextInt(80) - 5);

            assertEncloses(BitRanges.and(left, right), a & b);
            assertEncloses(BitRanges.withinBitsOf(left.join(right)), a | b);
            assertEncloses(BitRanges.withinBitsOf(left.join(right)), a ^ b);
            assertEncloses(BitRanges.shiftLeft(left, counts), BitOperations.shiftLeft(a, count));
            assertEncloses(BitRanges.shiftRight(left, counts), BitOperations.shiftRight(a, count));
        }
    }

    @Test
    void aMaskOrAShiftBoundsAnyInt() {
        assertThat(BitRanges.and(Range.INT, Range.of(1023))).isEqualTo(Range.whole(0, 1023));
        assertThat(BitRanges.shiftRight(Range.INT, Range.of(56))).isEqualTo(Range.whole(0, 255));
    }

    private long nearPowerOfTwo() {
        long near = (1L << random.nextInt(Long.SIZE)) + random.nextInt(3) - 1;
        return random.nextInt(3) == 0 ? -near : near;
    }

    private Range spanning(long value, long other) {
        Range single = Range.of(Expr.of(value));
        return random.nextBoolean() ? single : single.join(Range.of(Expr.of(other)));
    }

    private static void assertEncloses(Range computed, long value) {
        Range range = computed.asInt();
        assertThat(BigDecimal.valueOf(value)).isBetween(new BigDecimal(range.low()), new BigDecimal(range.high()));
    }
}
