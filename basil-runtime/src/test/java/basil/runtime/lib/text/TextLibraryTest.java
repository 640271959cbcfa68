package basil.runtime.lib.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import basil.runtime.value.BasilError;
import basil.runtime.value.Text;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextLibraryTest {
    private final Context context = Sandbox.reading("").context;

    @ParameterizedTest
    @CsvSource({
        "'', 0",
        "-, 0",
        "., 0",
        ".5, 0.5",
        "5., 5",
        "+7x, 7",
        "1e, 1",
        "1e+, 1",
        "1.e2, 100",
        "2E-1, 0.2",
        "1d, 1",
        "0x, 0",
        "-&hFf, -255",
        "NaN, 0",
        "1 2, 1",
        "١, 0"
    })
    void valReadsAPrefix(String text, double value) {
        assertThat(NumberText.value(text) + 0.0).isEqualTo(value);
    }

    @Test
    void valReadsBackWhatPrintShows() {
        Random random = new Random(5);
        for (int i = 0; i < 20_000; i++) {
            double value = (double) (random.nextLong() >> random.nextInt(64)) / Math.pow(10, random.nextInt(20));
            assertThat(NumberText.value(Text.of(value))).isEqualTo(value);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.675     | 0.00     | 2.68
            -0.001    | 0.00     | 0.00
            -1234567  | $#,##0   | -$1,234,567
            7         | 000      | 007
            0.5       | #.##     | .5
            0         | #.##     | 0
            100       | 0.0#     | 100.0
            100       | 0.##     | 100
            999.999   | #,###.00 | 1,000.00
            3         | No. 0.   | No. 3.
            NaN       | 0 kg     | NaN kg
            """)
    void pictures(double value, String picture, String text) {
        assertThat(Formatting.format(value, picture)).isEqualTo(text);
    }

    @Test
    void placeholders() {
        assertThat(Formatting.format("%05d %+.1f %,d %x %X%%", -42L, 0.25, 1234567.9, 255L, 255L))
                .isEqualTo("-0042 +0.3 1,234,567 ff FF%");
        assertThat(Formatting.format("%.2e %e %.0e", 99960.0, 0L, -0.00123)).isEqualTo("1.00e+05 0.000000e+00 -1e-03");
        assertThat(Formatting.format("[%3s][%-4.2s]", "🌿", "🌿🌱x")).isEqualTo("[  🌿][🌿🌱  ]");
        assertThatThrownBy(() -> Formatting.format("%d %d", 1L)).hasMessageContaining("more placeholders than values");
        assertThatThrownBy(() -> Formatting.format("0.00", 1L)).hasMessageContaining("more values than placeholders");
        assertThatThrownBy(() -> Formatting.format("%d", "x")).hasMessageContaining("expects a number");
        assertThatThrownBy(() -> Formatting.format("100%")).isInstanceOf(BasilError.class);
    }

    @Test
    void splittingKeepsEmptyPieces() {
        assertThat(Pieces.split(context, "::a::", "::").data()).containsExactly("", "a", "");
        assertThat(Pieces.split(context, "", ",").data()).containsExactly("");
        assertThat(Pieces.split(context, "a🌿", "").data()).containsExactly("a", "🌿");
        assertThat(Pieces.split(" \t").data()).isEmpty();
    }

    @Test
    void urlsRoundTripAndTolerateMalformedEscapes() {
        String text = "a+b %41 é🌿~*";
        assertThat(Escaping.urlDecode(Escaping.urlEncode(text))).isEqualTo(text);
        assertThat(Escaping.urlDecode("%zz%4z%z4%4")).isEqualTo("%zz%4z%z4%4");
        assertThat(Escaping.urlDecode("caf%E9")).isEqualTo("café");
    }

    @Test
    void oddArguments() {
        assertThat(Characters.character(context, 0xD800)).isEmpty();
        assertThat(Characters.character(context, (1L << 32) + 65)).isEmpty();
        assertThat(Editing.trim("\u00A0\u2003a\0\n")).isEqualTo("a\0");
        assertThatThrownBy(() -> Characters.blanks(Long.MAX_VALUE)).hasMessageStartingWith("SPACE$ cannot");
    }
}
