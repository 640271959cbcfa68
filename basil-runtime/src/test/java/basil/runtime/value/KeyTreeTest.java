package basil.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class KeyTreeTest {
    private final KeyTree keys = new KeyTree().with("name").with("price");
    private final BasilDict tea = keys.dictionary(new Object[] {"tea", 2.5, null, null});
    private final BasilDict rue = keys.dictionary(new Object[] {"rue", 1L});

    @Test
    void aNewKeyComesLastAndReachesNoOtherRow() {
        tea.put("price", (Object) 3L);
        tea.put("stock", 7L);
        assertThat(Text.of(tea)).isEqualTo("{\"name\": tea, \"price\": 3, \"stock\": 7}");
        assertThat(rue.keys()).containsExactly("name", "price");
    }

    @Test
    void aRemovedKeyIsGoneFromThatRowAlone() {
        assertThat(tea.remove("name")).isEqualTo("tea");
        assertThat(tea.has("name")).isFalse();
        assertThat(tea.size()).isOne();
        assertThat(rue.get("name")).isEqualTo("rue");
    }

    @Test
    void theTypedAccessorsSeeTheValues() {
        assertThat(tea.getFloat("price")).isEqualTo(2.5);
        assertThat(rue.getInt("price")).isOne();
    }

    @Test
    void aMissingKeyRaises() {
        assertThatThrownBy(() -> tea.get("cost")).hasMessage("The dictionary has no key \"cost\"");
    }

    @Test
    void theSameKeysAreSharedAndARepeatedOneIsRefused() {
        assertThat(keys.with("stock")).isSameAs(keys.with("stock"));
        assertThat(keys.with("name")).isNull();
    }
}
