package basil.it.random;

import basil.codegen.Options;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Runs a program unoptimised, optimised, and optimised in tiny methods. */
final class Comparison {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(60);

    private Comparison() {}

    /** Gives what all three did, or throws a {@link Defect}. */
    static Outcome run(RandomProgram program) {
        Map<String, String> files = program.files();
        Outcome expected = new Build(files, Options.DEFAULT.optimizing(false)).run(TIME_LIMIT);
        for (Options options : List.of(Options.DEFAULT, new Options(true, program.tinyLimit()))) {
            Outcome actual = new Build(files, options).run(TIME_LIMIT);
            if (!actual.equals(expected)) {
                throw new Defect(Defect.Kind.MISMATCH, options + firstDifference(lines(expected), lines(actual)));
            }
        }
        return expected;
    }

    private static List<String> lines(Outcome outcome) {
        String all = outcome.output() + "\n[error]\n" + outcome.error() + "\n[status " + outcome.status() + "]";
        return List.of(all.split("\n", -1));
    }

    private static String firstDifference(List<String> expected, List<String> actual) {
        int line = 0;
        while (line + 1 < Math.min(expected.size(), actual.size())
                && expected.get(line).equals(actual.get(line))) {
            line++;
        }
        return ", at line %d of the output%n  unoptimised: %s%n  this build:  %s"
                .formatted(line + 1, expected.get(line), actual.get(line));
    }
}
