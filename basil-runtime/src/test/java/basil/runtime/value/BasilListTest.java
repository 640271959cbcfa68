package basil.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BasilListTest {
    /** A list draws from the first few, so that it stays in each kind of storage for a while. */
    private static final List<Object> ITEMS = Arrays.asList(1L, -7L, 2.5, -0.0, Double.NaN, Long.MIN_VALUE, "a", null);

    private record Walk(BasilList view, List<Object> expected) {}

    @Test
    void behavesAsAnArrayListAndEachWalkSeesTheItemsItBeganWith() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int first = random.nextInt(4);
            List<Object> items = ITEMS.subList(first, first + 1 + random.nextInt(ITEMS.size() - first));
            BasilList list = new BasilList();
            List<Object> model = new ArrayList<>();
            List<Walk> walks = new ArrayList<>();
            for (int step = 0; step < 200; step++) {
                if (random.nextInt(12) == 0) {
                    walks.add(new Walk(list.beginWalk(), new ArrayList<>(model)));
                } else if (!walks.isEmpty() && random.nextInt(8) == 0) {
                    Walk walk = walks.remove(random.nextInt(walks.size()));
                    assertThat(itemsOf(walk.view())).as("seed %d", seed).isEqualTo(walk.expected());
                    list.endWalk(walk.view());
                } else {
                    change(list, model, items.get(random.nextInt(items.size())), random);
                    assertThat(itemsOf(list)).as("seed %d", seed).isEqualTo(model);
                }
            }
        }
    }

    @Test
    void aWalkThatHasEndedCostsNoCopy() {
        BasilList list = new BasilList(List.of(1L, 2L));
        long[] before = list.ints;
        list.endWalk(list.beginWalk());
        list.set(1, 3L);
        assertThat(list.ints).isSameAs(before);
    }

    @Test
    void aQueueOfSteadyLengthDoesNotGrow() {
        BasilList queue = new BasilList(List.of(1L, 2L, 3L));
        for (long i = 0; i < 10_000; i++) {
            queue.add(queue.remove(1));
        }
        assertThat(itemsOf(queue)).containsExactly(2L, 3L, 1L);
        assertThat(queue.capacity()).isLessThan(16);
    }

    private static void change(BasilList list, List<Object> model, Object item, Random random) {
        int position = random.nextBoolean() ? 0 : random.nextInt(Math.max(1, model.size()));
        switch (model.isEmpty() ? random.nextInt(2) : random.nextInt(5)) {
            case 0 -> {
                if (item instanceof Double number) {
                    list.addFloat(number);
                } else if (item instanceof Long number) {
                    list.addInt(number);
                } else {
                    list.add(item);
                }
                model.add(item);
            }
            case 1 -> {
                list.insert(position + 1, item);
                model.add(position, item);
            }
            case 2 -> {
                if (item instanceof Double number) {
                    list.set(position + 1, number.doubleValue());
                } else if (item instanceof Long number) {
                    list.set(position + 1, number.longValue());
                } else {
                    list.set(position + 1, item);
                }
                model.set(position, item);
            }
            default -> assertThat(list.remove(position + 1)).isEqualTo(model.remove(position));
        }
    }

    private static List<Object> itemsOf(BasilList list) {
        return IntStream.rangeClosed(1, list.size()).mapToObj(list::get).toList();
    }
}
