package basil.runtime.lib.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrictNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,234.5           | 1234.5
            -1,234,567        | -1234567
            " +12\t"          | 12
            −.5               | -0.5
            007               | 7
            1.5e-3            | 0.0015
            1 234 567.25      | 1234567.25
            1\u202F234        | 1234
            1'234.5           | 1234.5
            """)
    void readsWithEitherMark(String text, double value) {
        assertThat(StrictNumbers.toNumber(text)).isEqualTo(value);
        assertThat(StrictNumbers.toNumber(withMarksSwapped(text), ",")).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                ".",
                "-",
                "1234,5",
                "1,23",
                "1,2345",
                "1234,567",
                "0,123",
                ",123",
                "1,",
                "1,,234",
                "1,234 567",
                "1.234,567",
                "1.2.3",
                "12 kg",
                "$5",
                "5%",
                "--1",
                "- 1",
                "1e",
                "e5",
                "0x10",
                "1d",
                "NaN",
                "1e999",
                "١٢"
            })
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> StrictNumbers.toNumber(text)).hasMessageStartingWith("TONUMBER cannot read \"" + text);
        assertThatThrownBy(() -> StrictNumbers.toNumber(withMarksSwapped(text), ","))
                .hasMessageStartingWith("TONUMBER cannot read");
    }

    @Test
    void thereAreTwoMarks() {
        assertThatThrownBy(() -> StrictNumbers.toNumber("1", ";")).hasMessageContaining("as the decimal mark");
    }

    private static String withMarksSwapped(String text) {
        return text.replace('.', '#').replace(',', '.').replace('#', ',');
    }
}
