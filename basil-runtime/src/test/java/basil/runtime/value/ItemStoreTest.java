package basil.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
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
    void intsAndFloatsStayUnboxedTogetherUntilAnIntIsTooLarge() {
        BasilList list = new BasilList(List.of(-1L, -0.0));
        assertThat(list.storage).isEqualTo(ItemStore.FLOATS);
        list.add(1L << 47);
        assertThat(list.storage).isEqualTo(ItemStore.OBJECTS);
        assertThat(Arrays.asList(list.get(1), list.get(2), list.get(3))).containsExactly(-1L, -0.0, 1L << 47);
    }

    @Test
    void aFloatThatLooksLikeAnIntStaysAFloat() {
        BasilList list = new BasilList(List.of(0.5));

        list.set(1, ItemStore.tagged(7));
        list.addFloat(ItemStore.tagged(7));

        assertThat(Arrays.asList(list.get(1), list.get(2))).containsExactly(Double.NaN, Double.NaN);
    }

    @Test
    void aCopyIsIndependent() {
        for (Object item : List.<Object>of(1L, 1.5, "a")) {
            BasilList list = new BasilList(List.of(item));
            BasilList copy = list.copy();
            copy.insert(1, item);
            list.set(1, "changed");
            assertThat(Arrays.asList(copy.get(1), copy.get(2))).containsExactly(item, item);
        }
    }
}
