package basil.runtime.lib.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "0, HALF_UP, 2, 0.00e+00",
        "5, HALF_UP, 1, 5.00e+0",
        "9.995, HALF_UP, 2, 1.00e+01",
        "-0.001225, HALF_UP, 2, -1.23e-03",
        "-0.001225, HALF_EVEN, 2, -1.22e-03",
        "1e300, HALF_UP, 2, 1.00e+300"
    })
    void aMantissaHasExactlyItsDecimals(BigDecimal number, RoundingMode mode, int exponentDigits, String expected) {
        assertThat(Decimals.scientific(Decimals.withMantissa(number, 2, mode), 'e', exponentDigits))
                .isEqualTo(expected);
    }
}
