package basil.codegen.cache;

import static org.assertj.core.api.Assertions.assertThat;

import basil.codegen.load.ClassSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CacheEntryTest {
    private static final CacheEntry ENTRY = new CacheEntry(
            "the kéy",
            List.of(new Dependency("part", null), new Dependency("part.basil", "n = 1")),
            new Executable(new ClassSet("Main", Map.of("Main", new byte[] {1, 2, 3})), List.of(), "plain", "colored"));

    @Test
    void comesBackWhole() throws IOException {
        assertThat(CacheEntry.decode(ENTRY.encode(), ENTRY.key()))
                .usingRecursiveComparison()
                .isEqualTo(ENTRY);
    }

    @Test
    void belongsToOneKey() throws IOException {
        assertThat(CacheEntry.decode(ENTRY.encode(), "the kèy")).isNull();
    }

    @Test
    void anyDamageIsAMiss() throws IOException {
        byte[] whole = ENTRY.encode();
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x10;
            assertThat(CacheEntry.decode(flipped, ENTRY.key())).isNull();
            assertThat(CacheEntry.decode(Arrays.copyOf(whole, at), ENTRY.key())).isNull();
        }
    }
}
