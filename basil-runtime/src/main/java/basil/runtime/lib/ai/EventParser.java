package basil.runtime.lib.ai;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds server-sent events in bytes that may be divided anywhere. An event counts only once its blank line has come.
 * The fields for reconnecting are ignored, since a reply cannot be resumed.
 */
final class EventParser {
    record Event(String type, String data) {}

    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final List<String> data = new ArrayList<>();
    private String type = "";
    private boolean isFirstLine = true;
    private boolean followsReturn;

    /** The events that these bytes complete. */
    List<Event> feed(byte[] bytes) {
        List<Event> events = new ArrayList<>();
        for (byte next : bytes) {
            if (next != '\r' && next != '\n') {
                line.write(next);
            } else if (next == '\r' || !followsReturn) {
                interpret(takeLine(), events);
            }
            followsReturn = next == '\r';
        }
        return events;
    }

    private String takeLine() {
        String text = line.toString(StandardCharsets.UTF_8);
        boolean hasMark = isFirstLine && text.startsWith("\uFEFF");
        line.reset();
        isFirstLine = false;
        return hasMark ? text.substring(1) : text;
    }

    private void interpret(String text, List<Event> events) {
        if (text.isEmpty()) {
            if (!data.isEmpty()) {
                events.add(new Event(type, String.join("\n", data)));
            }
            data.clear();
            type = "";
            return;
        }
        // A comment is a field with no name.
        int colon = text.indexOf(':');
        String field = colon < 0 ? text : text.substring(0, colon);
        String value = colon < 0 ? "" : text.substring(colon + (text.startsWith(" ", colon + 1) ? 2 : 1));
        if (field.equals("data")) {
            data.add(value);
        } else if (field.equals("event")) {
            type = value;
        }
    }
}
