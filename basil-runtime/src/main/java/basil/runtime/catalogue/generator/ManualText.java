package basil.runtime.catalogue.generator;

import basil.runtime.catalogue.Manual;
import basil.runtime.catalogue.ManualFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Gathers the entries of built-ins and keywords, and checks that each is complete. */
final class ManualText {
    private final Map<String, String> entries = new TreeMap<>();
    private final Set<String> names = new HashSet<>();

    private ManualText() {}

    static String of(List<Overloads> groups, Path keywordFolder) throws IOException {
        ManualText manual = new ManualText();
        for (Overloads group : groups) {
            if (group.first().isBuiltin()) {
                manual.add(JavadocEntry.of(group), group.first().place());
            }
        }
        for (Path file : TextFiles.under(keywordFolder, ".txt")) {
            int line = 1;
            for (String entry : TextFiles.read(file).split("(?m)^(?=" + ManualFormat.ENTRY + ")", -1)) {
                manual.add(entry, new Place(file, line));
                line += (int) entry.lines().count();
            }
        }
        return String.join("", manual.entries.values());
    }

    private void add(String text, Place place) {
        for (Manual.Entry entry : parse(text, place)) {
            String name = entry.name();
            place.require(!entry.topic().isEmpty(), name + " has no topic");
            place.require(!entry.forms().isEmpty(), name + " has no forms");
            place.require(!entry.description().isEmpty(), name + " has no description");
            place.require(!entry.example().isEmpty(), name + " has no example");
            place.require(!entry.output().isEmpty(), "the example of " + name + " has no \"--- out\"");
            for (String dialect : entry.dialects()) {
                place.require(names.add(dialect + " " + name), name + " already has an entry");
                entry.aliases()
                        .forEach(alias ->
                                place.require(names.add(dialect + " " + alias), alias + " already has an entry"));
            }
            entries.put(name + " " + entry.dialects(), ManualFormat.write(entry));
        }
    }

    private static List<Manual.Entry> parse(String text, Place place) {
        try {
            return ManualFormat.parse(text);
        } catch (IllegalArgumentException e) {
            throw place.fault(String.valueOf(e.getMessage()));
        }
    }
}
