package basil.runtime.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualTest {
    private final Manual manual = Manual.load().of(Catalogue.BASIL, Catalogue.load());

    @Test
    void everyBuiltinHasAnEntryWhoseExampleUsesIt() {
        for (String name : Catalogue.load().builtinNames()) {
            Manual.Entry entry = manual.find(name);
            assertThat(entry).as(name).isNotNull();
            assertThat(entry.example()).contains(entry.name());
        }
    }

    @ParameterizedTest
    @CsvSource({"next, FOR", "mid$, MID$", "mid, MID$", "asc, ASC", "input, INPUT$", "#use, #USE", "type, TYPE"})
    void findsInAnyCaseByAliasAndWithoutSigil(String asked, String found) {
        assertThat(manual.find(asked).name()).isEqualTo(found);
    }

    @Test
    void helpTextIsPlainAndNarrow() {
        assertThat(manual.find("LEFT$").text()).isEqualTo("""
                LEFT$(text$, count%) -> String

                The first count% characters, or the whole text if it is shorter. A count below 1
                gives "".

                Example:
                  PRINTLN LEFT$("rosemary", 4)

                Output:
                  rose
                """);
        assertThat(manual.entries())
                .allSatisfy(entry ->
                        assertThat(entry.text().split("Example:", 2)[0]).doesNotContain("{@", "<p>", "<li>", "`"));
    }
}
