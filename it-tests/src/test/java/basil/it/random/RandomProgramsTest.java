package basil.it.random;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The README of this module tells how to run more seeds, or one again. */
@Execution(ExecutionMode.CONCURRENT)
class RandomProgramsTest {
    private static final long FIRST = Long.getLong("random.first", 1);
    private static final int COUNT = Integer.getInteger("random.count", Checkout.IS_QUICK_RUN ? 5 : 100);
    private static final int MOST_FAILURES = Integer.getInteger("random.failures", 3);
    private static final Path SAVED = Path.of("target", "random-failures").toAbsolutePath();

    /** Fewer programs than this say nothing about the generator. */
    private static final int FAIR_SAMPLE = 100;

    /** The usual limit on a test would cut a run of many seeds short; each program has a limit of its own. */
    @ParameterizedTest
    @EnumSource
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void optimisingAndSplittingChangeNoResult(Language language) throws IOException {
        Grammar grammar = language.grammar();
        List<String> failures = new ArrayList<>();
        int finished = 0;
        long lines = 0;
        for (long seed = FIRST; seed < FIRST + COUNT && failures.size() < MOST_FAILURES; seed++) {
            RandomProgram program = RandomProgram.of(grammar, seed);
            try {
                String output = Comparison.run(program).output();
                finished += output.endsWith(RandomProgram.LAST_LINE + "\n") ? 1 : 0;
                lines += Math.min(output.lines().count(), 100);
            } catch (Defect defect) {
                failures.add(report(seed, program, defect));
            }
        }
        assertThat(failures)
                .withFailMessage(() -> String.join("\n\n", failures))
                .isEmpty();
        if (COUNT >= FAIR_SAMPLE) {
            assertThat(finished).as("programs that reach their end").isGreaterThan(COUNT * 7 / 10);
            assertThat(lines / COUNT).as("lines that a program prints").isGreaterThan(30);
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
}
