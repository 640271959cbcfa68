package basil.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ItemStoreTest {
    @Test
    void numbersOfOneKindStayUnboxedAsTheStoreGrows() {
        BasilList list = new BasilList();
        for (int i = 0; i < 100; i++) {
            list.addFloat(i);
        }
        assertThat(list.storage).isEqualTo(ItemStore.FLOATS);
        assertThat(list.load(99)).isEqualTo(99.0);
    }

    @Test
    void anotherKindBoxesTheItemsAndChangesNone() {
        BasilList list = new BasilList(List.of(1L, 2L));
        list.storeFloat(1, -0.0);
        assertThat(list.storage).isEqualTo(ItemStore.OBJECTS);
        assertThat(list.boxed(2)).containsExactly(1L, -0.0);
    }

    @Test
    void aCopyIsIndependent() {
        for (Object item : List.<Object>of(1L, 1.5, "a")) {
            BasilList list = new BasilList(List.of(item));
            BasilList copy = list.copy();
            copy.insert(1, item);
            list.set(1, "changed");
            assertThat(copy.boxed(2)).containsExactly(item, item);
        }
    }
}
