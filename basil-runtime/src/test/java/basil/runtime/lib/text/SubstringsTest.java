package basil.runtime.lib.text;

import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import basil.runtime.lib.containers.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SubstringsTest {
    private static final List<String> ALPHABETS = List.of("ab", "aé", "aж漢", "a🌿", "🌿🌱", "aaaaaaaaaaaaaaab🌿");

    private final Context context = Sandbox.reading("").context;

    /** More strings than the cache holds, so that hits, misses and evictions all happen. */
    @Test
    void agreesWithAnArrayOfCodePoints() {
        Random random = new Random(3);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < 120; i++) {
            int[] alphabet = ALPHABETS.get(i % ALPHABETS.size()).codePoints().toArray();
            int[] points = random.ints(random.nextInt(1 << random.nextInt(10)), 0, alphabet.length)
                    .map(n -> alphabet[n])
                    .toArray();
            texts.add(new String(points, 0, points.length));
        }
        String text = "";
        for (int i = 0; i < 30_000; i++) {
            text = random.nextInt(3) == 0 ? texts.get(random.nextInt(texts.size())) : text;
            int[] points = text.codePoints().toArray();
            int start = random.nextInt(points.length + 5) - 2;
            int count = random.nextBoolean() ? 1 : random.nextInt(points.length + 5) - 2;
            String part = slice(points, random.nextInt(points.length + 1), random.nextInt(4));
            assertThat(Sizes.length(context, text)).isEqualTo(points.length);
            assertThat(Substrings.middle(context, text, start, count)).isEqualTo(slice(points, start - 1, count));
            assertThat(Substrings.left(context, text, count)).isEqualTo(slice(points, 0, count));
            assertThat(Substrings.right(context, text, count)).isEqualTo(slice(points, points.length - count, count));
            assertThat(Substrings.position(context, text, part, start)).isEqualTo(find(points, part, start));
            assertThat(Substrings.position(context, text, part)).isEqualTo(find(points, part, 0));
        }
    }

    @Test
    void extremePositionsDoNotWrap() {
        assertThat(Substrings.middle(context, "abc", Long.MIN_VALUE, Long.MAX_VALUE))
                .isEqualTo("abc");
        assertThat(Substrings.middle(context, "abc", Long.MAX_VALUE)).isEmpty();
        assertThat(Substrings.right(context, "abc", 1L << 32)).isEqualTo("abc");
    }

    private static String slice(int[] points, int from, int count) {
        int start = Math.max(0, Math.min(from, points.length));
        return new String(points, start, Math.max(0, Math.min(count, points.length - start)));
    }

    private static int find(int[] points, String part, int from) {
        for (int i = Math.max(0, Math.min(from, points.length)); i <= points.length; i++) {
            if (slice(points, i, (int) part.codePoints().count()).equals(part)) {
                return i;
            }
        }
        return 0;
    }
}
