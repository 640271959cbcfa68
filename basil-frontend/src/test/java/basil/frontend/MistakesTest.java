package basil.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import basil.frontend.bind.Goal;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The mistakes that learners make. In the table, {@code \n} is a line break. */
class MistakesTest {
    private static final Frontend FRONTEND = new Frontend(Catalogue.load(), SourceReader.in(Path.of("")), true);

    @ParameterizedTest
    @CsvFileSource(resources = "mistakes.tsv", delimiter = '\t', quoteCharacter = '`')
    void oneMistakeGetsOneDiagnostic(String program, String expected) {
        Diagnostics diagnostics = new Diagnostics();
        FRONTEND.complete(
                FRONTEND.bind(new Source("", program.replace("\\n", "\n")), Catalogue.BASIL, Goal.PROGRAM, diagnostics),
                diagnostics);
        assertThat(diagnostics.inOrder()).map(Object::toString).containsExactly(":" + expected);
    }
}
