package basil.runtime.lib.base64;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Base64TextTest {
    @ParameterizedTest
    @ValueSource(strings = {"w6k/Pz4+Pg==", "w6k/\r\nPz4+Pg==\n", "w6k_Pz4-Pg"})
    void everyCommonSpellingIsRead(String base64) {
        assertThat(Base64Text.decode(base64)).isEqualTo("é??>>>");
    }

    @Test
    void textIsEncodedAsUtf8() {
        assertThat(Base64Text.encode("é??>>>")).isEqualTo("w6k/Pz4+Pg==");
    }

    @Test
    void malformedTextRaises() {
        assertThatThrownBy(() -> Base64Text.decode("YWJj\nY*")).hasMessageEndingWith("line 2: \"*\" is not Base64");
        assertThatThrownBy(() -> Base64Text.decode("YWJj\nY\n")).hasMessageContaining("line 2: it is cut short");
        assertThatThrownBy(() -> Base64Text.decode("/w==")).hasMessageContaining("not UTF-8");
    }
}
