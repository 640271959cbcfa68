package basil.runtime.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The text of the manual, as the build writes it and as {@code src/main/manual} holds it. An entry starts with
 * {@code === NAME ALIAS...}, and each of its parts with {@code ---} and one of {@code dialects} (Basil if absent), {@code topic}, {@code forms},
 * {@code about}, {@code example}, {@code in} and {@code out}.
 */
public final class ManualFormat {
    public static final String ENTRY = "=== ";

    private static final String PART = "--- ";
    private static final List<String> PARTS = List.of("dialects", "topic", "forms", "about", "example", "in", "out");

    private ManualFormat() {}

    public static String write(Manual.Entry entry) {
        List<String> names = new ArrayList<>(entry.aliases());
        names.add(0, entry.name());
        return ENTRY + String.join(" ", names) + "\n"
                + part("dialects", String.join(" ", entry.dialects()) + "\n") + part("topic", entry.topic() + "\n")
                + part("forms", String.join("\n", entry.forms()) + "\n")
                + part("about", entry.description() + "\n")
                + part("example", entry.example())
                + part("in", entry.input())
                + part("out", entry.output());
    }

    /** Throws {@link IllegalArgumentException} for a part that is unknown or repeated. */
    public static List<Manual.Entry> parse(String text) {
        List<Manual.Entry> entries = new ArrayList<>();
        String[] chunks = ("\n" + text).split("\n" + ENTRY, -1);
        for (int i = 1; i < chunks.length; i++) {
            entries.add(entry(chunks[i]));
        }
        return List.copyOf(entries);
    }

    private static Manual.Entry entry(String text) {
        String[] chunks = text.split("\n" + PART, -1);
        Map<String, String> parts = new HashMap<>();
        for (int i = 1; i < chunks.length; i++) {
            String chunk = chunks[i] + "\n";
            String name = chunk.substring(0, chunk.indexOf('\n'));
            String body = chunk.substring(name.length() + 1).stripTrailing();
            if (!PARTS.contains(name) || parts.put(name, body) != null) {
                throw new IllegalArgumentException("the part \"" + name + "\" is unknown or repeated");
            }
        }
        List<String> names = List.of(chunks[0].strip().split(" ", -1));
        return new Manual.Entry(
                names.get(0),
                names.subList(1, names.size()),
                List.of(parts.getOrDefault("dialects", Catalogue.BASIL).split(" ", -1)),
                parts.getOrDefault("topic", ""),
                parts.getOrDefault("forms", "").lines().toList(),
                parts.getOrDefault("about", ""),
                terminated(parts.getOrDefault("example", "")),
                terminated(parts.getOrDefault("in", "")),
                terminated(parts.getOrDefault("out", "")));
    }

    private static String part(String name, String body) {
        return body.isEmpty() ? "" : PART + name + "\n" + body;
    }

    private static String terminated(String body) {
        return body.isEmpty() ? "" : body + "\n";
    }
}
