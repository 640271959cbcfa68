package basil.runtime.lib.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[1,]",
                "{a:1}",
                "['a']",
                "[1] 2",
                "01",
                "1.",
                "NaN",
                "TRUE",
                "//\n1",
                "\"a\tb\"",
                "\"\\x\"",
                "\"\\u12\"",
                "[1",
                "{\"a\" 1}",
                "]"
            })
    void malformedTextRaisesWithItsLine(String json) {
        String wanted = " cannot read the JSON at line 3, near column ";
        assertThatThrownBy(() -> Json.parse("\n\r\n" + json))
                .hasMessageStartingWith("JSON_PARSE$" + wanted)
                .hasMessageNotContaining("trict");
        assertThatThrownBy(() -> Json.decode("\n\r\n" + json)).hasMessageStartingWith("JSON_DECODE@" + wanted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-0",
                "1.10",
                "1E+999",
                "-9223372036854775808",
                "184467440737095516160",
                "{\"b\":null,\"a\":\"<é😀>\"}"
            })
    void parsingKeepsSpellingAndOrder(String json) {
        assertThat(Json.parse("\uFEFF " + json + "\n")).isEqualTo(json);
    }

    @Test
    void dictionariesKeepTheirKeysInOrderHoweverManyAndHoweverVaried() {
        String json = IntStream.range(0, 50)
                .mapToObj(row -> IntStream.rangeClosed(0, row)
                        .mapToObj(key -> "\"k" + (row % 2 == 0 ? key : key + row) + "\":" + key)
                        .collect(Collectors.joining(",", "{", "}")))
                .collect(Collectors.joining(",", "[", "]"));
        assertThat(Encoder.encode("JSON", Json.decode(json))).isEqualTo(json);
    }

    @Test
    void aRepeatedKeyKeepsItsFirstPlaceAndItsLastValue() {
        assertThat(Encoder.encode("JSON", Json.decode("{\"a\":1,\"b\":2,\"a\":3,\"c\":4}")))
                .isEqualTo("{\"a\":3,\"b\":2,\"c\":4}");
    }

    @Test
    void noWholeNumberIsRounded() {
        assertThat(Json.decode("9007199254740993")).isEqualTo(9007199254740993L);
        assertThat(Json.decode("12345678901234567890123")).isEqualTo("12345678901234567890123");
        assertThat(Json.decode("1e999")).isEqualTo("1e999");
        assertThat(Json.decode("2.0")).isEqualTo(2.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e20, -1e70, Double.MAX_VALUE, Double.MIN_VALUE})
    void aFloatSurvivesTheRoundTrip(double number) {
        assertThat(Json.decode(Json.stringify(number))).isEqualTo(number);
    }

    @Test
    void nestingHasOneLimitInBothDirections() {
        String deepest = "[".repeat(512) + "]".repeat(512);
        Object value = Json.decode(deepest);
        assertThat(Json.stringify(value)).isEqualTo(deepest);
        assertThatThrownBy(() -> Json.stringify(new BasilList().with(value))).hasMessageEndingWith("512 deep");
        assertThatThrownBy(() -> Json.decode("[".repeat(1_000_000))).hasMessageEndingWith("512 deep");
    }

    @Test
    void aContainerMayRecurButNotContainItself() {
        BasilDict shared = new BasilDict();
        BasilList list = new BasilList().with(shared).with(shared);
        assertThat(Json.stringify(list)).isEqualTo("[{},{}]");
        shared.put("back", list);
        assertThatThrownBy(() -> Json.stringify(list))
                .hasMessage("JSON_STRINGIFY$ cannot write a List that contains itself");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void onlyFiniteNumbersAreWritten(double number) {
        assertThatThrownBy(() -> Json.stringify(number))
                .hasMessageStartingWith("JSON_STRINGIFY$ cannot write the Float");
    }
}
