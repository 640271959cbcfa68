package basil.runtime.lib.containers;

import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.value.BasilList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyOrderTest {
    private static final List<Object> NUMBERS =
            List.of(0L, -0.0, 1L, 1.0, 1.5, -2L, Double.NaN, Double.NEGATIVE_INFINITY, -1e-300);
    private static final List<String> PIECES = List.of("", "a", "b", "\0", "\uFF21", "😀", "abc", "x".repeat(30));

    @Test
    void givesTheStableOrderOfTheComparator() {
        Random random = new Random(16);
        for (int round = 0; round < 600; round++) {
            int shape = round % 6;
            List<Object> keys = IntStream.range(0, random.nextInt(120))
                    .mapToObj(unused -> key(shape, random))
                    .toList();
            boolean descending = random.nextBoolean();
            SortOrder comparator = new SortOrder(descending);
            int[] expected = IntStream.range(0, keys.size())
                    .boxed()
                    .sorted((a, b) -> comparator.compare(keys.get(a), keys.get(b)))
                    .mapToInt(Integer::intValue)
                    .toArray();
            assertThat(KeyOrder.of(new BasilList(keys), descending))
                    .as("%s", keys)
                    .containsExactly(expected);
        }
    }

    private static Object key(int shape, Random random) {
        Object number = NUMBERS.get(random.nextInt(NUMBERS.size()));
        String text = random.ints(random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        return switch (shape) {
            case 0 -> number;
            case 1 -> text;
            case 2 -> random.nextInt(9) == 0 ? (Object) (Long.MAX_VALUE - random.nextInt(2)) : number;
            case 3 -> new BasilList(List.of(text, number));
            case 4 -> new BasilList(List.of(number, random.nextBoolean(), text));
            default -> new BasilList(List.of(number, text).subList(0, random.nextInt(3)));
        };
    }
}
