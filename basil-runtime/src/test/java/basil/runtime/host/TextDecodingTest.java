package basil.runtime.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void honoursAMark(String charset) {
        assertThat(TextDecoding.decode("\uFEFFé🌿".getBytes(Charset.forName(charset))))
                .isEqualTo("é🌿");
    }

    @Test
    void fallsBackToWindows1252() {
        String text = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ café";
        assertThat(TextDecoding.decode(text.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(text);
    }

    @Test
    void aRealReplacementCharacterIsValid() {
        assertThat(TextDecoding.decode("é\uFFFD".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo("é\uFFFD");
    }
}
