package basil.runtime.lib.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import basil.runtime.value.BasilList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberLibraryTest {
    @ParameterizedTest
    @CsvSource({"0.5, 1", "-0.5, -1", "2.5, 3", "0.49999999999999994, 0", "4503599627370497, 4503599627370497"})
    void halvesGoAwayFromZero(double number, double rounded) {
        assertThat(Rounding.round(number)).isEqualTo(rounded);
    }

    @Test
    void roundingToPlacesGoesByThePrintedDigits() {
        Random random = new Random(11);
        for (int i = 0; i < 50_000; i++) {
            BigDecimal number = BigDecimal.valueOf(random.nextLong() >> (18 + random.nextInt(40)), random.nextInt(7));
            int places = random.nextInt(9) - 2;
            assertThat(Rounding.round(Double.parseDouble(number.toString()), places) + 0.0)
                    .isEqualTo(Double.parseDouble(
                            number.setScale(places, RoundingMode.HALF_UP).toString()));
        }
        assertThat(Rounding.round(1.5, Long.MAX_VALUE)).isEqualTo(1.5);
        assertThat(Rounding.round(15L, Long.MIN_VALUE)).isZero();
    }

    @Test
    void aValueKeepsItsKind() {
        assertThat(Signs.abs((Object) 2L)).isEqualTo(2L);
        assertThat(Signs.abs((Object) true)).isEqualTo(1L);
        assertThat(Rounding.floor((Object) 2.5)).isEqualTo(2.0);
        assertThat(Rounding.round((Object) 15L, -1)).isEqualTo(20L);
        assertThat(Extremes.max((Object) 1L, (Object) 2L)).isEqualTo(2L);
        assertThat(Extremes.max((Object) 3L, (Object) 2.0)).isEqualTo(3.0);
        assertThat(Extremes.min(4L, 3L, 2L, 1L)).isEqualTo(1L);
        assertThatThrownBy(() -> Signs.abs("x")).hasMessage("ABS expects a number but found the String \"x\"");
        assertThatThrownBy(() -> Extremes.min(new BasilList())).hasMessage("MIN needs at least one number");
    }

    /** The seed 0 is the state 0, for which SplitMix64 begins with 0xE220A8397B1DCDAF. */
    @Test
    void aSeedFixesTheSequence() {
        Context context = Sandbox.reading("").context;
        RandomNumbers.seed(context, -0.0);
        double first = RandomNumbers.next(context);
        assertThat(first).isEqualTo((double) (0xE220A8397B1DCDAFL >>> 11) / 0x1p53);
        assertThat(RandomNumbers.next(context, 0)).isEqualTo(first);
        double seeded = RandomNumbers.next(context, -3);
        assertThat(RandomNumbers.next(context, 1)).isNotEqualTo(seeded);
        assertThat(RandomNumbers.next(context, -3)).isEqualTo(seeded);
    }
}
