package basil.runtime.dialect.smallbasic.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A copy is made only where it could be noticed. */
class AggregateTest {
    private final Matrix array = new Matrix(0, 2);

    @Test
    void whatNobodyElseHasIsChangedInPlace() {
        assertThat(Elements.with(array, 0L, 1L)).isSameAs(array);
    }

    @Test
    void whatIsSharedIsCopiedOnce() {
        Object copy = Elements.with(Aggregate.share(array), 0L, 1L);
        assertThat(array).hasToString("[0,0]");
        assertThat(Elements.with(copy, 1L, 2L)).isSameAs(copy).hasToString("[1,2]");
    }

    @Test
    void anArgumentIsCopiedOnlyWhileItsCallLasts() {
        Aggregate.hold(array);
        assertThat(Elements.with(array, 0L, 1L)).isNotSameAs(array);
        Aggregate.release(array);
        assertThat(Elements.with(array, 0L, 1L)).isSameAs(array);
    }
}
