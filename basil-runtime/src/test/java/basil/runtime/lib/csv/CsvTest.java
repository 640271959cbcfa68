package basil.runtime.lib.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.lib.json.Json;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1,\"2,5\"",
                "\uFEFF\"a\",\"b\"\r\n\"1\",\"2,5\"\r\n",
                "a;b\r1;2,5\r",
                "\"a\";\"b\"\n1;\"2,5\"\n",
                "a\tb\n1\t2,5\n",
                "\uFEFFsep=|\r\na|b\r\n1|2,5\r\n",
                "\"sep=;\"\na;b\n1;2,5",
                "\n;;\na;b;\n;;\n\n1;2,5;;\n \n"
            })
    void readsWhatSpreadsheetsSave(String csv) {
        assertThat(parsed(csv)).isEqualTo("[{'a':'1','b':'2,5'}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "a,b;c\n", "sep=;"})
    void noRowsGiveAnEmptyArray(String csv) {
        assertThat(Csv.parse(csv)).isEqualTo("[]");
    }

    @Test
    void everyCellGetsItsOwnKey() {
        assertThat(parsed("a,a,,a_2\n1,2,3,4\n5"))
                .isEqualTo("[{'a':'1','a_3':'2','column3':'3','a_2':'4'},{'a':'5','a_3':'','column3':'','a_2':''}]");
    }

    @Test
    void theRowsDecideBetweenSeparatorsOrTheCallerMust() {
        assertThat(parsed("a;b, net\n1;2")).isEqualTo("[{'a':'1','b, net':'2'}]");
        assertThatThrownBy(() -> Csv.parse("a;b, net\n1;2,5"))
                .hasMessageContaining("line 1: the separator may be \",\" or \";\"");
        assertThat(Csv.parse("a;b, net\n1;2,5", ";")).contains("\"2,5\"");
        assertThatThrownBy(() -> Csv.parse("a", "\"")).hasMessageContaining("as the separator");
    }

    @Test
    void malformedRowsRaiseWithTheLineOnWhichTheyStart() {
        String start = "sep=,\r\na,b\r\n\"x\r\ny\",1\r\n\r\n";
        assertThatThrownBy(() -> Csv.parse(start + "1,2,3"))
                .hasMessage("CSV_PARSE$ cannot read line 6: it has 3 cells, but the header on line 2 has 2");
        assertThatThrownBy(() -> Csv.parse(start + "1,\"2\n3,4\n"))
                .hasMessageEndingWith("line 6: a quote is never closed");
        assertThatThrownBy(() -> Csv.parse(start + "\"1\"x,2"))
                .hasMessageContaining("line 6: text follows a closing quote");
        assertThatThrownBy(() -> Csv.parse("Stock,\na,b\n1,2"))
                .hasMessageContaining("line 1: \"Stock\" looks like a title");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a\rb",
                "a\r\nb\n",
                "say \"hi\", twice",
                " a ",
                "a;b",
                "a\tb",
                "\\",
                "-5",
                "-1,234.50",
                "-.5e-3",
                "-5%"
            })
    void textAndNegativeNumbersSurviveTheRoundTrip(String cell) {
        BasilList rows = new BasilList().with(new BasilDict().with(cell, cell));
        assertThat(Csv.parse(Csv.write(rows))).isEqualTo(Json.stringify(rows));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=A1", "+1", "-1+2", "-A1", "@SUM(A1)", " =A1", "\t1", "＝A1"})
    void aFormulaStaysTextUnlessAllowed(String cell) {
        BasilList rows = new BasilList().with(new BasilDict().with(cell, cell));
        BasilList guarded = new BasilList().with(new BasilDict().with("'" + cell, "'" + cell));
        assertThat(Csv.parse(Csv.write(rows))).isEqualTo(Json.stringify(guarded));
        assertThat(Csv.parse(Csv.write(rows, true))).isEqualTo(Json.stringify(rows));
    }

    @Test
    void anEmptyRowIsKeptIfItHasQuotesAndFollowsTheHeader() {
        assertThat(parsed("\"\";\"\"\na;b\n;\n\"\"\n\n;\" \"\n")).isEqualTo("[{'a':'','b':''},{'a':'','b':' '}]");
    }

    @Test
    void whatIsWrittenReadsBackWhole() {
        Random random = new Random(4);
        for (int sheet = 0; sheet < 3000; sheet++) {
            List<String> keys = IntStream.range(0, 1 + random.nextInt(3))
                    .mapToObj(column -> awkwardText(random) + column + awkwardText(random))
                    .toList();
            BasilList rows = new BasilList();
            for (int count = 1 + random.nextInt(3); count > 0; count--) {
                BasilDict row = new BasilDict();
                keys.forEach(key -> row.put(key, awkwardText(random)));
                rows.add(row);
            }
            String csv = Csv.write(rows, true);
            assertThat(Csv.parse(csv)).as(csv).isEqualTo(Json.stringify(rows));
        }
    }

    private static String awkwardText(Random random) {
        String characters = "a,;\t\"\r\n \u2003\uFEFF#=é";
        return random.ints(random.nextInt(3), 0, characters.length())
                .mapToObj(index -> characters.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    @Test
    void theHeaderHasEveryKey() {
        assertThat(Csv.write("[{\"b\":-1.50,\"a\":null},{\"c\":[1,true],\"b\":false}]"))
                .isEqualTo("b,a,c\n-1.50,,\nfalse,,\"[1,true]\"\n");
        assertThat(Csv.write("[]")).isEmpty();
    }

    @Test
    void onlyAnArrayOfObjectsIsWritten() {
        assertThatThrownBy(() -> Csv.write("{}")).hasMessageContaining("expects a JSON array");
        assertThatThrownBy(() -> Csv.write("[{},1]")).hasMessageContaining("row 2");
        assertThatThrownBy(() -> Csv.write("[{\"a\":1,\"a\":2}]")).hasMessageEndingWith("twice");
        assertThatThrownBy(() -> Csv.write("[\n{")).hasMessageContaining("line 2");
    }

    private static String parsed(String csv) {
        return Csv.parse(csv).replace('"', '\'');
    }
}
