package basil.runtime.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins and support methods of one dialect, by name. Every compile loads this, so loading only reads the
 * table's text, and a name's line is found by binary search and parsed when it is first asked for. Thread-safe.
 */
public final class Catalogue {
    /** The class-path resource that holds the table. */
    public static final String RESOURCE = "basil/runtime/catalogue/signatures.txt";

    /** The name of the dialect that a built-in belongs to unless it names others. */
    public static final String BASIL = "basil";

    private static final Catalogue WHOLE = new Catalogue(Resources.read(RESOURCE), BASIL, Map.of());

    private final String table;
    private final String dialect;
    private final Map<String, String> borrowed;
    private final Map<String, List<Signature>> parsed = new ConcurrentHashMap<>();

    private Catalogue(String table, String dialect, Map<String, String> borrowed) {
        this.dialect = dialect;
        this.borrowed = borrowed;
        this.table = table;
    }

    /** Basil's view of the table that the build wrote. */
    public static Catalogue load() {
        return WHOLE;
    }

    /** Another dialect's built-ins: its own, and Basil's under the names that {@code basilNames} has as keys. */
    public Catalogue of(String otherDialect, Map<String, String> basilNames) {
        return new Catalogue(table, otherDialect, basilNames);
    }

    /** The name in Basil of a built-in that this dialect borrows; null for any other. */
    public @Nullable String basilNameOf(String name) {
        return borrowed.get(name);
    }

    /** The overloads of a built-in in the order of their declaration, or none. {@code name} is in upper case. */
    public List<Signature> builtin(String name) {
        String basilName = borrowed.get(name);
        return overloads(
                basilName == null ? TableFormat.builtinKey(dialect, name) : TableFormat.builtinKey(BASIL, basilName));
    }

    /** Whether any dialect has a built-in of this name, which is in upper case. */
    public boolean isInAnyDialect(String name) {
        return table.contains(" " + name + "\t") && table.lines().anyMatch(line -> TableFormat.isBuiltin(line, name));
    }

    /** The names of all built-ins, aliases included, in alphabetical order. */
    public List<String> builtinNames() {
        Set<String> names = new TreeSet<>(borrowed.keySet());
        String prefix = TableFormat.builtinKey(dialect, "");
        for (int line = 0; line < table.length(); line = table.indexOf('\n', line) + 1) {
            if (table.startsWith(prefix, line)) {
                names.add(table.substring(line + prefix.length(), table.indexOf('\t', line)));
            }
        }
        return List.copyOf(names);
    }

    /** The overloads of the {@link Support} method {@code Class.method}. Only {@code SupportMethod} asks. */
    List<Signature> support(String name) {
        return overloads(TableFormat.SUPPORT.concat(name));
    }

    private List<Signature> overloads(String key) {
        List<Signature> overloads = parsed.get(key);
        if (overloads == null) {
            overloads = search(key);
            if (!overloads.isEmpty()) {
                parsed.put(key, overloads);
            }
        }
        return overloads;
    }

    private List<Signature> search(String key) {
        int low = 0;
        int high = table.length();
        while (low < high) {
            int start = table.lastIndexOf('\n', (low + high) / 2 - 1) + 1;
            int keyEnd = table.indexOf('\t', start);
            int end = table.indexOf('\n', keyEnd);
            int order = key.compareTo(table.substring(start, keyEnd));
            if (order == 0) {
                return TableFormat.parse(table.substring(keyEnd + 1, end));
            } else if (order < 0) {
                high = start;
            } else {
                low = end + 1;
            }
        }
        return List.of();
    }
}
