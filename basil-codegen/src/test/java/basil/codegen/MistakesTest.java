package basil.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import basil.frontend.bind.Goal;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The mistakes that learners make. In the tables, {@code \n} is a line break. */
class MistakesTest {
    private static final BasilCompiler COMPILER = new BasilCompiler(
            Catalogue.load(), SourceReader.in(Path.of("")), Options.DEFAULT.inDialect(Catalogue.BASIL));

    @ParameterizedTest
    @CsvFileSource(
            resources = {"mistakes.tsv", "traps.tsv"},
            delimiter = '\t',
            quoteCharacter = '`')
    void oneMistakeGetsOneDiagnostic(String program, String expected) {
        assertThat(diagnose(program)).containsExactly(":" + expected);
    }

    /** Each of these comes close to a trap. */
    @ParameterizedTest
    @CsvFileSource(resources = "sound.tsv", delimiter = '\t', quoteCharacter = '`')
    void aSoundProgramGetsNone(String program) {
        assertThat(diagnose(program)).isEmpty();
    }

    @Test
    void anElseAfterTwoStatementsIsExplainedByTheWarningBeforeIt() {
        assertThat(diagnose("IF 1 THEN PRINTLN 1: PRINTLN 2 ELSE PRINTLN 3"))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith(":1:22: warning: this always runs"),
                        second -> assertThat(second).isEqualTo(":1:32: error: ELSE without IF"));
    }

    private static List<String> diagnose(String program) {
        Compilation compilation = COMPILER.compile(new Source("", program.replace("\\n", "\n")), Goal.PROGRAM);
        return compilation.withAdvice().stream().map(Object::toString).toList();
    }
}
