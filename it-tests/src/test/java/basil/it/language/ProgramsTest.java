package basil.it.language;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.ProgramCase;
import basil.it.harness.Way;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Manual;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the files under {@code it-tests/programs}. */
@Execution(ExecutionMode.CONCURRENT)
class ProgramsTest {
    private static final List<ProgramCase> ALL = ProgramCase.allIn(Checkout.PROGRAMS);

    static Stream<Arguments> programs() {
        String wanted = System.getProperty("programs", "");
        return Way.combine(
                ALL.stream().filter(each -> each.title().contains(wanted)).toList(), Way.values());
    }

    static Stream<ProgramCase> checked() {
        return ALL.stream().filter(each -> each.parts().containsKey("check"));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("programs")
    void doesWhatIsExpected(ProgramCase program, Way way, @TempDir Path folder) throws Exception {
        way.check(program, folder);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("checked")
    void checkReportsWhatIsExpected(ProgramCase program, @TempDir Path folder) throws IOException {
        assertThat(program.setUpIn(folder).basil("check", program.program()).error())
                .isEqualTo(program.parts().get("check"));
    }

    @Test
    void everyNameInTheManualIsUsedByAProgram() {
        List<String> used = ALL.stream()
                .filter(each -> each.program().endsWith(".basil"))
                .flatMap(each -> each.files().get(each.program()).lines())
                .filter(line -> !line.startsWith("'"))
                .map(line -> line.toUpperCase(Locale.ROOT))
                .flatMap(line -> Stream.of(line.split("[^\\w$%&#@]+"), line.split("[^\\w$%&#@.]+")))
                .flatMap(Stream::of)
                .distinct()
                .toList();
        List<String> documented = Manual.load().of(Catalogue.BASIL, Catalogue.load()).entries().stream()
                .flatMap(entry -> Stream.concat(Stream.of(entry.name()), entry.aliases().stream()))
                .toList();
        assertThat(documented)
                .isNotEmpty()
                .filteredOn(name -> !used.contains(name))
                // These need a repository or a server, which DependenciesTest and the tests of basil.it.data set up.
                .containsExactlyInAnyOrder("#DEPS", "DB_MYSQL", "DB_POSTGRES");
    }
}
