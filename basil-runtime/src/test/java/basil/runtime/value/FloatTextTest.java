package basil.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatTextTest {
    @ParameterizedTest
    @CsvSource({
        "-0.0, 0",
        "2e23, 200000000000000000000000",
        "1e-7, 0.0000001",
        "-2.5, -2.5",
        "Infinity, inf",
        "-Infinity, -inf",
        "NaN, NaN",
        "0.30000000000000004, 0.30000000000000004"
    })
    void knownTexts(double value, String text) {
        assertThat(FloatText.of(value)).isEqualTo(text);
    }

    @Test
    void theQuickWayAgreesWithTheSearchAndReadsBack() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            check(Math.scalb(1 + random.nextDouble(), random.nextInt(130) - 60));
            check((1 + random.nextInt(1_000_000)) / Math.pow(10, random.nextInt(16)));
            check(Math.scalb((double) (1 + random.nextInt(1 << 20)), -random.nextInt(50)));
        }
    }

    @Test
    void powersOfTwoHaveALopsidedInterval() {
        for (int exponent = -1073; exponent <= 1023; exponent++) {
            double power = Math.scalb(1.0, exponent);
            check(power);
            check(Math.nextUp(power));
            check(Math.nextDown(power));
        }
    }

    private static void check(double value) {
        String text = FloatText.of(value);
        assertThat(text).isEqualTo(FloatText.bySearch(value));
        assertThat(Double.parseDouble(text)).isEqualTo(value);
    }
}
