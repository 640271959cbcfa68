package basil.it.size;

import static org.assertj.core.api.Assertions.assertThat;

import basil.codegen.Options;
import basil.it.random.Build;
import basil.it.random.Outcome;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A generated program. Running it fails if a class is invalid or a method has more than 8,000 bytes. */
record HugeProgram(Map<String, String> files) {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    static HugeProgram of(String... parts) {
        return new HugeProgram(Map.of(Build.MAIN_FILE, String.join("\n", parts) + "\n"));
    }

    static HugeProgram in(String dialect, String... parts) {
        return new HugeProgram(
                Map.of(Build.OTHER_DIALECT_FILE, "0 REM dialect: " + dialect + "\n" + String.join("\n", parts) + "\n"));
    }

    /** The pieces for 1 to {@code count}. */
    static String joined(int count, String separator, IntFunction<String> piece) {
        return IntStream.rangeClosed(1, count).mapToObj(piece).collect(Collectors.joining(separator));
    }

    static String lines(int count, IntFunction<String> line) {
        return joined(count, "\n", line);
    }

    static long sumUpTo(long last) {
        return last * (last + 1) / 2;
    }

    HugeProgram withFile(String name, String... parts) {
        Map<String, String> more = new HashMap<>(files);
        more.put(name, String.join("\n", parts) + "\n");
        return new HugeProgram(more);
    }

    Outcome run() {
        return new Build(files, Options.DEFAULT).run(PATIENCE);
    }

    void assertPrints(Object... lines) {
        assertThat(run()).isEqualTo(new Outcome(lines(lines.length, i -> lines[i - 1].toString()) + "\n", "", 0));
    }
}
