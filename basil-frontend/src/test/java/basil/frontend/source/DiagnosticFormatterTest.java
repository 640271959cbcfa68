package basil.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticFormatterTest {
    @Test
    void theCaretLinesUpAfterTabsAndWideCharacters() {
        assertThat(format("\t\"日本😀\" + oops")).isEqualTo("""
                a.basil:1:10: warning: oops is read but never assigned [never-assigned]
                  \t"日本😀" + oops
                  \t           ^~~~
                """);
    }

    @Test
    void everyKindOfLineEndingCountsAsOneLine() {
        assertThat(format("a\r\nb\rc\noops\r\n")).startsWith("a.basil:4:1: ").doesNotContain("\r");
    }

    @Test
    void aLongLineIsCutAroundTheSpot() {
        String excerpt = format("x".repeat(5000) + " oops " + "y".repeat(5000))
                .lines()
                .toList()
                .get(1);
        assertThat(excerpt)
                .startsWith("  ...x")
                .contains(" oops ")
                .endsWith("y...")
                .hasSizeLessThan(250);
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        assertThat(format("\"\033[2J\" + oops")).contains("\"?[2J\"").doesNotContain("\033");
    }

    @Test
    void aFloodOfWarningsDoesNotHideAnError() {
        Diagnostic warning = atOops("oops");
        List<Diagnostic> all = new ArrayList<>(Collections.nCopies(300, warning));
        all.add(Problem.STRAY_END.at(warning.span()));
        assertThat(new DiagnosticFormatter(false).format(all))
                .contains("error: END")
                .endsWith("and 101 more\n");
    }

    private static String format(String text) {
        return new DiagnosticFormatter(false).format(List.of(atOops(text)));
    }

    private static Diagnostic atOops(String text) {
        Source source = new Source("a.basil", text);
        int start = source.text().indexOf("oops");
        return Problem.NEVER_ASSIGNED.at(new Span(source, start, start + 4), "oops");
    }
}
