package basil.runtime.lib.ai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.lib.ai.EventParser.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventParserTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void eventsAreTheSameWhereverTheBytesAreDivided(String lineEnd) {
        byte[] bytes =
                "\uFEFFdata: é🌿\n\n: note\n\nevent: e\nid: 1\ndata:a\ndata\ndata:  b: c\n\ndata: z\n\ndata: cut\n"
                        .replace("\n", lineEnd)
                        .getBytes(UTF_8);
        for (int cut = 0; cut <= bytes.length; cut++) {
            EventParser parser = new EventParser();
            List<Event> events = new ArrayList<>(parser.feed(Arrays.copyOf(bytes, cut)));
            events.addAll(parser.feed(Arrays.copyOfRange(bytes, cut, bytes.length)));
            assertThat(events).containsExactly(new Event("", "é🌿"), new Event("e", "a\n\n b: c"), new Event("", "z"));
        }
    }
}
