package basil.it.bench;

import static basil.it.bench.Group.EVERYDAY;
import static basil.it.bench.Group.KERNEL;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** One job, written in Basil, Java and Lua. Its files and its class are named after it. */
enum Workload {
    RECURSION(KERNEL),
    INT_ARRAYS(KERNEL),
    FLOAT_GRIDS(KERNEL),
    SORTING(KERNEL),
    STATE_MACHINE(KERNEL),
    // These two are one program with two alphabets.
    ASCII_TEXT(KERNEL, 0.5),
    NON_LATIN_TEXT(KERNEL, 0.5),
    DICTIONARIES(KERNEL),
    LISTS(KERNEL),
    RECORDS(KERNEL),
    METHODS(KERNEL),
    JAVA_CALLS(KERNEL),
    PRINTING(KERNEL),
    READING(KERNEL),
    LONG_TOP_LEVEL(KERNEL),
    NUMBERED_PRIMES(KERNEL),
    NUMBERED_LIFE(KERNEL),
    SMALL_NUMBERS(KERNEL),
    SMALL_ARRAYS(KERNEL),
    SMALL_MAPS(KERNEL),
    SMALL_COLLATZ(EVERYDAY),
    TELE_GRID(EVERYDAY),
    DICTIONARY_TREE(EVERYDAY),
    SMALL_RECORDS(EVERYDAY),
    SMALL_GRIDS(EVERYDAY),
    ROWS(EVERYDAY),
    FIELD_TEXT(EVERYDAY),
    SHAPES(EVERYDAY),
    FUNCTION_VALUES(EVERYDAY),
    LIST_MATRIX(EVERYDAY),
    QUEUE(EVERYDAY),
    CHANGING_VARIABLES(EVERYDAY),
    RECORD_LOOP(EVERYDAY),
    HEAP(EVERYDAY),
    LINKED(EVERYDAY),
    CLOSURES(EVERYDAY),
    CLASS_BLOCKS(EVERYDAY),
    SORT_BY_KEY(EVERYDAY),
    PATTERNS(EVERYDAY),
    BITS(EVERYDAY),
    NUMBER_KEYS(EVERYDAY),
    SCHEDULER(EVERYDAY),
    EVALUATOR(EVERYDAY),
    GRAPH_SEARCH(EVERYDAY),
    JSON_REPORT(EVERYDAY),
    PAGE_RENDERER(EVERYDAY);

    private final Group group;
    private final double weight;

    Workload(Group group) {
        this(group, 1);
    }

    Workload(Group group, double weight) {
        this.group = group;
        this.weight = weight;
    }

    static Optional<Workload> titled(String title) {
        return Arrays.stream(values())
                .filter(each -> each.title().equals(title))
                .findFirst();
    }

    Group group() {
        return group;
    }

    /** How much it counts in a geometric mean. */
    double weight() {
        return weight;
    }

    String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String className() {
        return Arrays.stream(name().split("_"))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }
}
