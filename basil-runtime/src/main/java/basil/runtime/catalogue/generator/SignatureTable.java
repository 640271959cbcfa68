package basil.runtime.catalogue.generator;

import basil.runtime.catalogue.TableFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the table that {@code Catalogue} searches. */
final class SignatureTable {
    private SignatureTable() {}

    static String of(List<Overloads> groups) {
        Map<String, String> lines = new TreeMap<>();
        for (Overloads group : groups) {
            List<String> names = new ArrayList<>(group.aliases());
            names.add(group.name());
            for (String name : names) {
                for (String key : keysOf(group, name)) {
                    boolean isNew = lines.put(key, TableFormat.line(key, group.signatures())) == null;
                    group.first().place().require(isNew, "the name " + name + " is taken");
                }
            }
        }
        return String.join("", lines.values());
    }

    private static List<String> keysOf(Overloads group, String name) {
        return group.first().isBuiltin()
                ? group.first().dialects().stream()
                        .map(dialect -> TableFormat.builtinKey(dialect, name))
                        .toList()
                : List.of(TableFormat.SUPPORT + name);
    }
}
