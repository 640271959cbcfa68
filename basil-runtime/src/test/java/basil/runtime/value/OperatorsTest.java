package basil.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OperatorsTest {
    @Test
    void intsAreExactAndFloatsSpread() {
        assertThat(Arithmetic.add(9007199254740993L, true)).isEqualTo(9007199254740994L);
        assertThat(Arithmetic.add(1L, 0.5)).isEqualTo(1.5);
        assertThat(Arithmetic.add("a", 2.0)).isEqualTo("a2");
        assertThatThrownBy(() -> Arithmetic.multiply(Long.MAX_VALUE, 2L)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Arithmetic.quotient(Long.MIN_VALUE, -1)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Arithmetic.remainder(1, 0)).hasMessage("Division by zero");
        assertThatThrownBy(() -> Conversions.toInt(0x1p63)).hasMessage("Integer overflow");
    }

    @Test
    void theWholeNumberRemainderAgreesWithTheSlowOne() {
        double[] samples = {0, 1, -1, 7, -7, 2.5, 0x1p53, 0x1p63, -0x1p63, 1e30, Double.NaN, Double.POSITIVE_INFINITY};
        for (double left : samples) {
            for (double right : samples) {
                assertThat(Text.of(Arithmetic.remainder(left, right))).isEqualTo(Text.of(left % right));
            }
        }
    }

    @Test
    void zeroHasNoSign() {
        assertThat(Arithmetic.divide(1, -0.0)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Arithmetic.power(-0.0, -1)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void textIsOrderedByCodePoint() {
        assertThat(Comparison.orderText("\uFFFD", "🌿")).isNegative();
        assertThat(Comparison.orderText("ab", "a")).isPositive();
    }

    @Test
    void containersThatHoldThemselvesPrintAndCompare() {
        BasilList one = new BasilList().with(1L);
        BasilList other = new BasilList().with(1.0);
        assertThat(Comparison.equal(one.with(one), other.with(other))).isTrue();
        assertThat(Text.of(one)).isEqualTo("[1, [...]]");
    }

    @Test
    void everyIndexIsChecked() {
        IntArray grid = IntArray.dim(1L, 2L);
        assertThatThrownBy(() -> grid.get(0, 3)).hasMessage("Index 3 is out of bounds (0 to 2)");
        assertThatThrownBy(() -> grid.get(0)).hasMessage("The array takes 2 indices, not 1");
        assertThatThrownBy(() -> new BasilList().get(1)).hasMessageContaining("there are no elements");
    }

    @Test
    void fixedTextIsCutBetweenCharacters() {
        assertThat(Text.fixed("aé🌿", 5)).isEqualTo("aé  ");
    }
}
