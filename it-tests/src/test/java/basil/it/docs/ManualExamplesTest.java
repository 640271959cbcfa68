package basil.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.ProgramCase;
import basil.it.harness.TestRepository;
import basil.it.harness.Way;
import basil.it.harness.Workbench;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Manual;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the example of every entry that {@code basil doc} and the reference pages show. */
@Execution(ExecutionMode.CONCURRENT)
class ManualExamplesTest {
    /** An entry shows standard output only, and these examples also write elsewhere. */
    private static final Map<String, String> ERRORS =
            Map.of("STOP", "main.basil:2: stopped by STOP\n", "EPRINTLN", "no seeds left\n");

    private static final String NEEDS_A_REPOSITORY = "#DEPS";

    @Test
    void theExampleThatFetchesALibraryWorks(@TempDir Path folder) throws Exception {
        TestRepository repository = new TestRepository(folder);
        repository.publishJarOf(org.apache.commons.lang3.StringUtils.class, "org.apache.commons");
        Workbench bench = new Workbench(folder).set("HOME", repository.home().toString());

        assertThat(Manual.load().entries())
                .filteredOn(entry -> entry.name().equals(NEEDS_A_REPOSITORY))
                .singleElement()
                .satisfies(entry ->
                        assertThat(bench.basil("-e", entry.example()).output()).isEqualTo(entry.output()));
    }

    static Stream<Arguments> examples() {
        List<ProgramCase> cases = Manual.load().entries().stream()
                .filter(entry -> !entry.name().equals(NEEDS_A_REPOSITORY))
                .map(entry -> {
                    String dialect = entry.dialects().get(0);
                    String error = ERRORS.containsKey(entry.name()) && dialect.equals(Catalogue.BASIL)
                            ? "--- err\n" + ERRORS.get(entry.name())
                            : "";
                    return ProgramCase.snippet(
                            dialect + " " + entry.name(),
                            dialect,
                            entry.example(),
                            entry.input(),
                            entry.output() + error);
                })
                .toList();
        return Way.combine(cases, Way.IN_MEMORY, Way.UNOPTIMIZED, Way.SPLIT);
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("examples")
    void printsWhatItsEntryShows(ProgramCase example, Way way, @TempDir Path folder) throws Exception {
        // An entry shows the text that appears, without the escape sequences that colour and place it,
        // and without the blank that some dialects print after a number.
        assertThat(way.outcomeOf(example, folder)
                        .toString()
                        .replaceAll("\033(\\[[\\d;?]*\\p{Alpha}|[78])", "")
                        .replaceAll(" +\n", "\n"))
                .isEqualTo(example.expected().toString().replaceAll(" +\n", "\n"));
    }
}
