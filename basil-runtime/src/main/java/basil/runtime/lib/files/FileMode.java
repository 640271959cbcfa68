package basil.runtime.lib.files;

import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * How a file is opened, in the terms of {@code FOPEN}.
 *
 * @param letter {@code r}, {@code w} or {@code a}
 * @param updates whether it has a {@code +}
 */
public record FileMode(char letter, boolean updates, boolean binary) {
    static FileMode parse(String text) {
        String mode = text.toLowerCase(Locale.ROOT);
        if (mode.isEmpty()
                || "rwa".indexOf(mode.charAt(0)) < 0
                || !List.of("", "+", "b", "b+", "+b", "t", "t+", "+t").contains(mode.substring(1))) {
            throw new BasilError(
                    "FOPEN has no mode " + Values.quote(text) + "; use r, w or a, with an optional b and +");
        }
        return new FileMode(mode.charAt(0), mode.contains("+"), mode.contains("b"));
    }

    boolean reads() {
        return letter == 'r' || updates;
    }

    boolean writes() {
        return letter != 'r' || updates;
    }

    boolean appends() {
        return letter == 'a';
    }

    /** A channel that appends cannot also read. */
    Set<StandardOpenOption> options() {
        Set<StandardOpenOption> options = new HashSet<>();
        if (reads() && !appends()) {
            options.add(StandardOpenOption.READ);
        }
        if (writes()) {
            options.add(StandardOpenOption.WRITE);
        }
        if (letter != 'r') {
            options.add(StandardOpenOption.CREATE);
            options.add(appends() ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
        }
        return options;
    }
}
