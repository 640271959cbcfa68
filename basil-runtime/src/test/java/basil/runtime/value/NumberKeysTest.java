package basil.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberKeysTest {
    private static final List<Object> VALUES = Arrays.asList(1L, Long.MIN_VALUE, 2.5, "a", true, null);
    private static final long[] STRIDES = {1, -1, 1 << 16, 1L << 40};

    @ParameterizedTest
    @CsvSource({"3, 50", "12, 50", "400, 50", "400, 1", "400, 0", "400, 99"})
    void mixedKeysBehaveAsInALinkedHashMap(int keys, int percentOfTexts) {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            BasilDict dict = new BasilDict();
            Map<Object, Object> model = new LinkedHashMap<>();
            BasilDict earlier = dict.copy();
            BasilList walk = dict.walk();
            Map<Object, Object> earlierModel = Map.of();
            for (int step = 0; step < 1500; step++) {
                long number = random.nextInt(keys) * STRIDES[seed % STRIDES.length];
                Object key = random.nextInt(100) < percentOfTexts ? Long.toString(number) : (Object) number;
                // Phases of adding and of removing take turns, so that the table both grows and shrinks.
                if (random.nextInt(10) < (step / 500 == 1 ? 1 : 8)) {
                    Object value = VALUES.get(random.nextInt(VALUES.size()));
                    put(dict, key, value, random.nextInt(3));
                    model.put(key, value);
                } else if (!model.isEmpty()) {
                    Object present = new ArrayList<>(model.keySet()).get(random.nextInt(model.size()));
                    assertThat(dict.remove(present)).isEqualTo(model.remove(present));
                }
                assertThat(dict.has(number)).isEqualTo(model.containsKey(number));
                assertThat(dict.has(Long.toString(number))).isEqualTo(model.containsKey(Long.toString(number)));
                assertThat(Lookups.value(dict, key, "absent")).isEqualTo(model.getOrDefault(key, "absent"));
                if (step % 50 == 0) {
                    assertSame(dict, model);
                    assertSame(earlier, earlierModel);
                    assertThat(itemsOf(walk)).isEqualTo(new ArrayList<>(earlierModel.keySet()));
                    earlier = dict;
                    dict = dict.copy();
                    walk = dict.walk();
                    earlierModel = new LinkedHashMap<>(model);
                }
            }
        }
    }

    @Test
    void keysThatWereChosenToCollideAreAllFound() {
        // A table with room for 200 keys has 256 chains, and these keys all belong to its first.
        long multiplier = 0x9E3779B97F4A7C15L;
        BasilDict dict = (BasilDict) BasilDict.withRoom(200);
        Map<Object, Object> model = new LinkedHashMap<>();
        for (long high = 0; high < 200; high++) {
            long key = (high << 8) | (-((high * multiplier) >>> 56) & 255);
            dict.put(key, high);
            model.put(key, high);
        }

        assertSame(dict, model);
    }

    private static void put(BasilDict dict, Object key, Object value, int way) {
        if (way == 0 && key instanceof Long number) {
            dict.put(number.longValue(), value);
        } else if (way == 1 && key instanceof Long number) {
            dict.put(number.doubleValue(), value);
        } else {
            dict.put(key, value);
        }
    }

    private static List<Object> itemsOf(BasilList list) {
        return IntStream.range(0, list.size()).mapToObj(list::at).toList();
    }

    private static void assertSame(BasilDict dict, Map<Object, Object> model) {
        List<Object> values = new ArrayList<>(model.values());
        assertThat(dict.size()).isEqualTo(model.size());
        assertThat(dict.keys()).isEqualTo(new ArrayList<>(model.keySet()));
        assertThat(dict.keys().stream().map(dict::get).toList()).isEqualTo(values);
        assertThat(itemsOf(dict.values())).isEqualTo(values);
        assertThat(dict.hasNumberKeys()).isEqualTo(model.keySet().stream().anyMatch(Long.class::isInstance));
    }
}
