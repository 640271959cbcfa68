package basil.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.ProgramCase;
import basil.it.harness.Way;
import basil.it.harness.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each program in {@code examples} against its file in {@code it-tests/examples}. */
@Execution(ExecutionMode.CONCURRENT)
class ExamplesTest {
    private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");

    static List<String> names() {
        return Stream.of(".basil", ".bas")
                .flatMap(suffix -> Checkout.files(EXAMPLES, suffix).stream())
                .filter(file -> file.getParent().equals(EXAMPLES))
                .map(file -> file.getFileName().toString())
                .toList();
    }

    static Stream<Arguments> examples() {
        Map<String, String> files = Checkout.files(EXAMPLES, "").stream()
                .filter(file -> !file.startsWith(EXAMPLES.resolve("embedding")))
                .collect(Collectors.toMap(file -> EXAMPLES.relativize(file).toString(), Checkout::read));
        List<ProgramCase> cases = names().stream()
                .map(name -> {
                    Path expected = Checkout.ROOT.resolve("it-tests/examples/" + ProgramCase.expectedFor(name));
                    return ProgramCase.of(name, name, files, Checkout.read(expected));
                })
                .toList();
        return Way.combine(cases, Way.values());
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("examples")
    void doesWhatIsExpected(ProgramCase example, Way way, @TempDir Path folder) throws Exception {
        way.check(example, folder);
    }

    @ParameterizedTest
    @MethodSource("names")
    void hasNoWarnings(String name) {
        Outcome outcome = new Workbench(EXAMPLES).basil("check", name);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.error().lines()).allMatch(line -> line.contains(": note: read as "));
    }
}
