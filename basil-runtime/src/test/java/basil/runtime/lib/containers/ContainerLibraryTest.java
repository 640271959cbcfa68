package basil.runtime.lib.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.value.BasilList;
import basil.runtime.value.IntArray;
import basil.runtime.value.StringArray;
import basil.runtime.value.Text;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContainerLibraryTest {
    @Test
    void sortsMixedNumbersExactlyWithNanLast() {
        BasilList list = list(Double.NaN, 9007199254740993L, 0x1p53, 9007199254740992L, true, -1.5);
        Sorting.sort(list);
        assertThat(Text.of(list)).isEqualTo("[-1.5, true, 9007199254740992, 9007199254740992, 9007199254740993, NaN]");
    }

    @Test
    void aDescendingSortIsStable() {
        BasilList list = list(1L, 2L, 1.0);
        Sorting.sort(list, true);
        assertThat(List.of(list.get(1), list.get(2), list.get(3))).containsExactly(2L, 1L, 1.0);
    }

    @Test
    void aFailedSortChangesNothing() {
        BasilList list = list(2L, 1L, "a");
        assertThatThrownBy(() -> Sorting.sort(list)).hasMessageStartingWith("SORT cannot compare");
        assertThat(Text.of(list)).isEqualTo("[2, 1, a]");
    }

    @Test
    void sortsArraysOfOneDimension() {
        IntArray ints = new IntArray(new long[][] {{2, 3, 1}}, 3);
        StringArray texts = StringArray.of(List.of("🌿", "\uFFFD", "a"));
        Sorting.sort(ints, true);
        Sorting.sort(texts);
        assertThat(ints.data()).containsExactly(3, 2, 1);
        assertThat(texts.data()).containsExactly("a", "\uFFFD", "🌿");
        assertThatThrownBy(() -> Sorting.sort(IntArray.dim(1L, 1L))).hasMessageContaining("one dimension");
    }

    @Test
    void growsShrinksAndSearches() {
        BasilList list = list("b");
        Changes.insert(list, 2, "c");
        Changes.insert(list, 1, 1L);
        assertThat(Searches.contains(list, 1.0)).isTrue();
        assertThat(Changes.remove(list, 2.0)).isEqualTo("b");
        assertThat(Text.of(list)).isEqualTo("[1, c]");
        assertThatThrownBy(() -> Changes.insert(list, 4, "x")).hasMessageContaining("out of bounds");
        assertThatThrownBy(() -> Changes.append(IntArray.dim(1L), 1L))
                .hasMessage("APPEND expects a list but found an array of Ints");
    }

    @Test
    void bounds() {
        assertThat(Sizes.upperBound(StringArray.of(List.of()))).isEqualTo(-1);
        assertThatThrownBy(() -> Sizes.upperBound(IntArray.dim(1L), 2)).hasMessageContaining("from 1 to 1");
    }

    private static BasilList list(Object... items) {
        return new BasilList(List.of(items));
    }
}
