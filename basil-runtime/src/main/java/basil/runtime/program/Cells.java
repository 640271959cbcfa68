package basil.runtime.program;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Support;
import basil.runtime.host.Console;
import basil.runtime.host.Context;
import basil.runtime.value.Text;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The variables of the prompt, or those that a host supplies, by name. */
public final class Cells {
    private final Map<String, Cell> cells = new HashMap<>();

    private @Nullable Object result;

    private Cells() {}

    public static Cells of(Context context) {
        return context.part(Cells.class, Cells::new);
    }

    @Support
    public static Cell named(Context context, String name) {
        return of(context).cells.computeIfAbsent(name, unused -> new Cell());
    }

    /** Prints the value of an entry on a line of its own. */
    @Support
    public static void show(Context context, @Borrowed @Nullable Object value) {
        Console console = context.console();
        console.print((console.isAtLineStart() ? "" : "\n") + Text.of(value) + "\n");
    }

    /** The same for the result of a call, which is NULL if there is none. */
    @Support
    public static void showResult(Context context, @Borrowed @Nullable Object value) {
        if (value != null) {
            show(context, value);
        }
    }

    /** Keeps the value of the expression that ends an embedded script. */
    @Support
    public static void keep(Context context, @Nullable Object value) {
        of(context).result = value;
    }

    public @Nullable Object result() {
        return result;
    }

    /** The variables that have been assigned, in alphabetical order. */
    public SortedMap<String, @Nullable Object> values() {
        SortedMap<String, @Nullable Object> values =
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
        cells.forEach((name, cell) -> {
            if (cell.isAssigned()) {
                values.put(name, cell.get());
            }
        });
        return values;
    }

    public void forget(Set<String> names) {
        cells.keySet().removeAll(names);
    }
}
