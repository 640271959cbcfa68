package basil.runtime.lib.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UsingTemplateTest {
    private final UsingTemplate template = new UsingTemplate() {
        @Override
        protected int fieldEnd(String format, int start) {
            return format.charAt(start) == '#' ? Editing.skipAny(format, start, "#") : -1;
        }
    };

    @Test
    void fieldsAreTakenInTurnAndOverAgain() {
        template.read("(#_###)");
        assertThat(template.field(1)).isEqualTo("##");
        assertThat(template.surrounded(0, "a")).isEqualTo("(a#");
        assertThat(template.surrounded(1, "b")).isEqualTo("b)");
        assertThat(template.surrounded(2, "c")).isEqualTo("(c#");
    }

    @Test
    void aFormatMayHaveNoField() {
        template.read("_#_");
        assertThat(template.field(3)).isEmpty();
        assertThat(template.surrounded(3, "")).isEqualTo("#_");
    }

    @Test
    void textTakesOnePlaceForEachCodePoint() {
        assertThat(UsingTemplate.fillText("!", "😀b")).isEqualTo("😀");
        assertThat(UsingTemplate.fillText("\\ - \\", "a😀c")).isEqualTo("a😀-c ");
    }
}
