package basil.frontend.ir.print;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Gives things that are compared by identity names that differ: {@code i}, {@code i#2}, and {@code #1} for a nameless one. */
final class Names {
    private final IdentityHashMap<Object, String> given = new IdentityHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    String of(Object thing, String name) {
        return given.computeIfAbsent(thing, unused -> {
            int count = counts.merge(name, 1, Integer::sum);
            return count == 1 && !name.isEmpty() ? name : name + "#" + count;
        });
    }
}
