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
import org.junit.jupiter.params.provider.ValueSource;

class BasilDictTest {
    private static final List<Object> VALUES = Arrays.asList(1L, Long.MIN_VALUE, 2.5, "a", true, null);

    @ParameterizedTest
    @ValueSource(ints = {3, 12, 400})
    void behavesAsALinkedHashMapAndEachWalkSeesTheKeysItBeganWith(int keys) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            BasilDict dict = new BasilDict();
            Map<String, Object> model = new LinkedHashMap<>();
            BasilList walk = dict.walk();
            List<String> walked = List.of();
            for (int step = 0; step < 1500; step++) {
                String key = "k" + random.nextInt(keys);
                // Phases of adding and of removing take turns, so that the table both grows and shrinks.
                if (random.nextInt(10) < (step / 500 == 1 ? 1 : 8)) {
                    Object value = VALUES.get(random.nextInt(VALUES.size()));
                    dict.put(key, value);
                    model.put(key, value);
                } else if (!model.isEmpty()) {
                    String present = new ArrayList<>(model.keySet()).get(random.nextInt(model.size()));
                    assertThat(dict.remove(present)).isEqualTo(model.remove(present));
                }
                assertThat(dict.has(key)).isEqualTo(model.containsKey(key));
                if (step % 50 == 0) {
                    assertSame(dict, model);
                    assertThat(IntStream.range(0, walk.size())
                                    .mapToObj(walk::at)
                                    .toList())
                            .isEqualTo(walked);
                    walk = dict.walk();
                    walked = new ArrayList<>(model.keySet());
                }
            }
        }
    }

    @Test
    void keysWithOneHashCodeAreAllFound() {
        BasilDict dict = new BasilDict();
        Map<String, Object> model = new LinkedHashMap<>();
        for (long i = 0; i < 4096; i++) {
            String key = Long.toBinaryString(i + 4096).replace("0", "Aa").replace("1", "BB");
            dict.put(key, i);
            model.put(key, i);
            if (i % 3 == 0) {
                assertThat(dict.remove(key)).isEqualTo(model.remove(key));
            }
        }

        assertSame(dict, model);
        assertThat(dict.has("BB" + "Aa".repeat(12))).isFalse();
    }

    private static void assertSame(BasilDict dict, Map<String, Object> model) {
        assertThat(dict.size()).isEqualTo(model.size());
        assertThat(dict.keys()).isEqualTo(new ArrayList<>(model.keySet()));
        assertThat(dict.keys().stream().map(dict::get).toList()).isEqualTo(new ArrayList<>(model.values()));
    }
}
