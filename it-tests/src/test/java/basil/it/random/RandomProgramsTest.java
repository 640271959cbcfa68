package basil.it.random;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The README of this module tells how to run more seeds, or one again. */
@Execution(ExecutionMode.CONCURRENT)
class RandomProgramsTest {
    private static final long FIRST = Long.getLong("random.first", 1);
    private static final int COUNT = Integer.getInteger("random.count", Checkout.IS_QUICK_RUN ? 5 : 100);
    private static final int MOST_FAILURES = Integer.getInteger("random.failures", 3);
    private static final String DIALECTS = System.getProperty("random.dialects", "");
    private static final int SEEDS_PER_CHUNK = 10;
    private static final Path SAVED = Path.of("target", "random-failures").toAbsolutePath();

    /** Fewer programs than this say nothing about the generator. */
    private static final int FAIR_SAMPLE = 100;

    /** The usual limit on a test would cut a run of many seeds short; each program has a limit of its own. */
    @ParameterizedTest
    @MethodSource("chosenLanguages")
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void optimisingAndSplittingChangeNoResult(Language language) {
        Grammar grammar = language.grammar();
        Tally tally = new Tally();
        // JUnit runs this in its fork-join pool, so threads that other tests leave idle take chunks.
        List<ForkJoinTask<?>> chunks = new ArrayList<>();
        for (long seed = FIRST; seed < FIRST + COUNT; seed += SEEDS_PER_CHUNK) {
            long from = seed;
            long to = Math.min(from + SEEDS_PER_CHUNK, FIRST + COUNT);
            chunks.add(ForkJoinTask.adapt(() -> runChunk(grammar, from, to, tally)));
        }
        ForkJoinTask.invokeAll(chunks);
        assertThat(tally.failures)
                .withFailMessage(() -> String.join("\n\n", tally.failures.values()))
                .isEmpty();
        if (COUNT >= FAIR_SAMPLE) {
            assertThat(tally.finished.sum()).as("programs that reach their end").isGreaterThan(COUNT * 7L / 10);
            assertThat(tally.lines.sum() / COUNT)
                    .as("lines that a program prints")
                    .isGreaterThan(30);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSeedAlwaysGivesTheSameProgram(Language language) {
        Grammar grammar = language.grammar();
        assertThat(RandomProgram.of(grammar, 7).files())
                .isEqualTo(RandomProgram.of(language.grammar(), 7).files())
                .isNotEqualTo(RandomProgram.of(grammar, 8).files());
    }

    static List<Language> chosenLanguages() {
        return DIALECTS.isBlank()
                ? List.of(Language.values())
                : Stream.of(DIALECTS.split(",", -1))
                        .map(name -> Language.valueOf(name.strip().toUpperCase(Locale.ROOT)))
                        .toList();
    }

    private static void runChunk(Grammar grammar, long from, long to, Tally tally) {
        for (long seed = from; seed < to && tally.failures.size() < MOST_FAILURES; seed++) {
            RandomProgram program = RandomProgram.of(grammar, seed);
            try {
                String output = Comparison.run(program).output();
                tally.finished.add(output.endsWith(RandomProgram.LAST_LINE + "\n") ? 1 : 0);
                tally.lines.add(Math.min(output.lines().count(), 100));
            } catch (Defect defect) {
                try {
                    tally.failures.put(seed, report(seed, program, defect));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }

    private static String report(long seed, RandomProgram program, Defect defect) throws IOException {
        Path folder = SAVED.resolve(program.language() + "-" + seed);
        save(program, folder.resolve("whole"));
        Defect shrunk = new Shrinker(program, defect).shrink();
        save(program, folder);
        StringWriter trace = new StringWriter();
        shrunk.printStackTrace(new PrintWriter(trace));
        Files.writeString(folder.resolve("defect.txt"), trace.toString());
        return "Seed " + seed + ", shrunk in " + folder + "\n" + shrunk.kind() + ": " + shrunk.getMessage();
    }

    private static void save(RandomProgram program, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> file : program.files().entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** What the chunks of one language have found. */
    private static final class Tally {
        final Map<Long, String> failures = new ConcurrentSkipListMap<>();
        final LongAdder finished = new LongAdder();
        final LongAdder lines = new LongAdder();
    }
}
