package basil.it.language;

import static org.assertj.core.api.Assertions.assertThat;

import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.frontend.bind.Goal;
import basil.frontend.source.DiagnosticFormatter;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.it.harness.Checkout;
import basil.it.harness.Slow;
import basil.it.harness.VerifyingCompiler;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program with a piece cut out gives either valid classes or an error, never a Java exception. */
@Slow
class DamagedProgramsTest {
    private static final int CUTS = Integer.getInteger("cuts", 20);
    private static final int LONGEST_CUT = 30;

    static List<Path> programs() {
        return Stream.concat(
                        Checkout.files(Checkout.PROGRAMS.resolve("language"), ".basil").stream(),
                        Checkout.files(Checkout.PROGRAMS.resolve("smallbasic"), ".bas").stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void compilesOrSaysWhyNot(Path program, @TempDir Path folder) {
        String whole = Checkout.read(program);
        VerifyingCompiler compiler = new VerifyingCompiler(SourceReader.in(folder), Options.DEFAULT);
        Random random = new Random(program.getFileName().toString().hashCode());
        for (int cut = 0; cut < CUTS; cut++) {
            int from = random.nextInt(whole.length());
            int to = cut % 5 == 0 ? whole.length() : Math.min(whole.length(), from + 1 + random.nextInt(LONGEST_CUT));
            Source source = new Source("cut-" + program.getFileName(), whole.substring(0, from) + whole.substring(to));
            try {
                Compilation compilation = compiler.compile(source, Goal.PROGRAM);
                String report = new DiagnosticFormatter(false).format(compilation.diagnostics());
                assertThat(report.contains(": error: ")).isEqualTo(compilation.classes() == null);
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError(program.getFileName() + " without characters " + from + " to " + to, failure);
            }
        }
    }
}
