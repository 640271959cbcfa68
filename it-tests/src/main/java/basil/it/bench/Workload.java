package basil.it.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** One job, written in Basil, Java and Lua. Its files and its class are named after it. */
enum Workload {
    RECURSION,
    INT_ARRAYS,
    FLOAT_GRIDS,
    SORTING,
    STATE_MACHINE,
    ASCII_TEXT,
    NON_LATIN_TEXT,
    DICTIONARIES,
    LISTS,
    RECORDS,
    METHODS,
    JAVA_CALLS,
    PRINTING,
    READING,
    LONG_TOP_LEVEL,
    NUMBERED_PRIMES,
    NUMBERED_LIFE,
    SMALL_NUMBERS,
    SMALL_ARRAYS,
    SMALL_MAPS;

    static Optional<Workload> titled(String title) {
        return Arrays.stream(values())
                .filter(each -> each.title().equals(title))
                .findFirst();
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
