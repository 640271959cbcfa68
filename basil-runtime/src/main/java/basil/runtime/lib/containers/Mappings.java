package basil.runtime.lib.containers;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.value.Access;
import basil.runtime.value.BasilList;
import basil.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/** Calls a function for each item. Where it infers types, the compiler writes loops that do the same in place of these. */
public final class Mappings {
    private Mappings() {}

    /**
     * A new list of what the function gives for each item. The items are those that {@code FOR EACH} would visit.
     *
     * <pre>{@code
     * PRINTLN MAP([1, 2, 3], FUNC(n) => n * n)
     * PRINTLN MAP(["mint", "sage"], UCASE$)
     * --- out
     * [1, 4, 9]
     * [MINT, SAGE]
     * }</pre>
     */
    @Builtin("MAP")
    @Means(Meaning.MAP)
    public static BasilList map(@Nullable Object items, @Nullable Object function) {
        return map("MAP", items, function);
    }

    /**
     * A new list of the items for which the function gives something true.
     *
     * <pre>{@code
     * PRINTLN FILTER(["dill", "basil", "rue"], FUNC(herb$) => LEN(herb$) > 3)
     * --- out
     * [dill, basil]
     * }</pre>
     */
    @Builtin("FILTER")
    @Means(Meaning.FILTER)
    public static BasilList filter(@Nullable Object items, @Nullable Object test) {
        Object source = Access.requireIterable(items, itemsOf("FILTER"));
        Object callee = Access.requireFunction(test, functionOf("FILTER"));
        Object snapshot = snapshotOf(source);
        BasilList kept = new BasilList();
        for (int i = 0; i < Access.count(snapshot); i++) {
            Object item = Access.nth(snapshot, i);
            if (Values.isTrue(Access.apply(callee, new Object[] {item}))) {
                kept.add(item);
            }
        }
        Access.endWalk(source, snapshot);
        return kept;
    }

    /**
     * Combines the items into one value. The function gets the value so far, which begins as {@code start}, and the next
     * item.
     *
     * <pre>{@code
     * PRINTLN REDUCE([2, 3, 4], FUNC(product, n) => product * n, 1)
     * --- out
     * 24
     * }</pre>
     */
    @Builtin("REDUCE")
    @Means(Meaning.REDUCE)
    public static @Nullable Object reduce(@Nullable Object items, @Nullable Object function, @Nullable Object start) {
        Object source = Access.requireIterable(items, itemsOf("REDUCE"));
        Object callee = Access.requireFunction(function, functionOf("REDUCE"));
        Object snapshot = snapshotOf(source);
        Object value = start;
        for (int i = 0; i < Access.count(snapshot); i++) {
            value = Access.apply(callee, value, Access.nth(snapshot, i));
        }
        Access.endWalk(source, snapshot);
        return value;
    }

    /** What an error calls the items of such a built-in. */
    public static String itemsOf(String builtin) {
        return "The first argument of " + builtin;
    }

    /** What an error calls its function. */
    public static String functionOf(String builtin) {
        return "The second argument of " + builtin;
    }

    static BasilList map(String builtin, @Nullable Object items, @Nullable Object function) {
        Object source = Access.requireIterable(items, itemsOf(builtin));
        return walk(source, Access.requireFunction(function, functionOf(builtin)));
    }

    /** A list of the items, each passed through the function if there is one. */
    static BasilList walk(Object source, @Nullable Object function) {
        Object snapshot = snapshotOf(source);
        BasilList results = new BasilList();
        for (int i = 0; i < Access.count(snapshot); i++) {
            Object item = Access.nth(snapshot, i);
            results.add(function == null ? item : Access.apply(function, new Object[] {item}));
        }
        Access.endWalk(source, snapshot);
        return results;
    }

    private static Object snapshotOf(Object source) {
        if (!(source instanceof String text)) {
            return Access.snapshot(source);
        }
        BasilList characters = new BasilList();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            characters.add(Character.toString(text.codePointAt(at)));
        }
        return characters;
    }
}
