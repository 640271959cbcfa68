package basil.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import basil.frontend.bind.Goal;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The mistakes that learners make. In the table, {@code \n} is a line break. */
class MistakesTest {
    private static final BasilCompiler COMPILER = new BasilCompiler(
            Catalogue.load(), SourceReader.in(Path.of("")), Options.DEFAULT.inDialect(Catalogue.BASIL));

    @ParameterizedTest
    @CsvFileSource(resources = "mistakes.tsv", delimiter = '\t', quoteCharacter = '`')
    void oneMistakeGetsOneDiagnostic(String program, String expected) {
        Compilation compilation = COMPILER.compile(new Source("", program.replace("\\n", "\n")), Goal.PROGRAM);
        assertThat(compilation.diagnostics()).map(Object::toString).containsExactly(":" + expected);
    }
}
