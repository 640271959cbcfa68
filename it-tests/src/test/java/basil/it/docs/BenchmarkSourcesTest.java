package basil.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No test runs the benchmark, so this keeps its BASIC compiling. A class file is checked with its workload. */
@Execution(ExecutionMode.CONCURRENT)
class BenchmarkSourcesTest {
    private static final Path BENCHMARKS = Checkout.ROOT.resolve("it-tests/benchmarks");

    static List<String> names() {
        return Stream.of(".basil", ".bas")
                .flatMap(suffix -> Checkout.files(BENCHMARKS, suffix).stream())
                .filter(file -> file.getParent().equals(BENCHMARKS))
                .map(file -> file.getFileName().toString())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void hasNoErrorsOrWarnings(String name) {
        Outcome outcome = new Workbench(BENCHMARKS).basil("check", name);
        assertThat(outcome.error().lines()).allMatch(line -> line.contains(": note: read as "));
        assertThat(outcome.status()).isZero();
    }
}
