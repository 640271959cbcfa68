package basil.runtime.lib.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberPictureTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.00 | -2.345 | 2.35",
                "0.0## | 2.5 | 2.5",
                "0.## | 100 | 100",
                "#.## | 0.25 | .25",
                "#.## | 0.001 | 0",
                "#,### | 999999.5 | 1,000,000",
                "0,000 | 7 | 0,007"
            })
    void digitsFollowThePlaces(String places, BigDecimal number, String expected) {
        assertThat(NumberPicture.of(places).digits(number)).isEqualTo(expected);
    }
}
