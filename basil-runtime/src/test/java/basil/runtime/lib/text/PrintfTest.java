package basil.runtime.lib.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PrintfTest {
    @Test
    void aPlaceholderArrivesInItsParts() {
        assertThat(fill("%-012.3d, %*.d, %d%%")).isEqualTo("<-0|12|3>, <|*|>, <||null>%");
    }

    @Test
    void whatIsDeclinedStaysAsWritten() {
        assertThat(fill("%5q %+d %5%d %")).isEqualTo("%5q %+d %5<||null> %");
    }

    @Test
    void widthsCountCodePoints() {
        assertThat(Printf.padded(Printf.cut("😀😀😀", 2), "-", 3, -1)).isEqualTo("😀😀 ");
    }

    @Test
    void zerosGoOnlyWhereTheyAreAllowed() {
        assertThat(Printf.padded("-7", "0", 4, 1)).isEqualTo("-007");
        assertThat(Printf.padded("inf", "0", 4, -1)).isEqualTo(" inf");
    }

    private static String fill(String text) {
        return new Printf(text) {
            @Override
            protected @Nullable String convert(String flags, String width, @Nullable String precision, char letter) {
                return letter == 'd' ? "<" + flags + "|" + width + "|" + precision + ">" : null;
            }
        }.fill("-0");
    }
}
