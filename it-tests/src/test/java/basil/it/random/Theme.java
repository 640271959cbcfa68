package basil.it.random;

import java.util.List;
import java.util.Locale;

/**
 * A family of representations that the optimiser only chooses for values that never escape, and that statements of
 * every sort would therefore seldom reach. A Basil program dwells on a few. Each has the rules {@code scene.NAME} and
 * {@code library.NAME}, in the grammar file of that name.
 */
enum Theme {
    REUSE,
    UNIONS,
    FUNCTIONS,
    DICTIONARIES,
    RECORDS,
    VARIANTS,
    ROPES,
    QUEUES,
    CLOSURES,
    BLOCKS,
    COLLECTIONS;

    /** The classes that its scenes use. The rule {@code file.NAME} writes each. */
    List<String> classes() {
        return this == UNIONS || this == FUNCTIONS ? List.of("cat", "dog") : List.of();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
