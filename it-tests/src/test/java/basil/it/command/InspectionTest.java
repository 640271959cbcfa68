package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that run nothing: {@code check}, {@code lex}, {@code explain} and {@code doc}. */
class InspectionTest {
    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder)
                .write("good.basil", "WRITEFILE \"ran\", \"\"")
                .write("doubtful.basil", "PRINTLN total")
                .write("bad.basil", "PRINTLN UCASE(\"a\")");
    }

    @Test
    void checkRunsNothingAndPassesInSpiteOfWarnings() {
        assertThat(bench.basil("check", "good.basil")).isEqualTo(Outcome.printed(""));
        assertThat(bench.path("ran")).doesNotExist();
        Outcome doubtful = bench.basil("check", "doubtful.basil");
        assertThat(doubtful.status()).isZero();
        assertThat(doubtful.error())
                .startsWith("doubtful.basil:1:9: warning: total is read but never assigned [never-assigned]\n");
    }

    @Test
    void checkGoesOnAfterAFileThatFails() {
        Outcome outcome = bench.basil("check", "gone.basil", "bad.basil", "doubtful.basil", "good.basil");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.error())
                .containsSubsequence("cannot read gone.basil", "bad.basil:1:9: error", "doubtful.basil:1:9: warning");
    }

    @Test
    void checkWritesOneJsonReport() {
        Outcome outcome = bench.basil("check", "--json", "bad.basil", "gone.basil");
        assertThat(outcome.error()).isEmpty();
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(JsonParser.parseString(outcome.output())).isEqualTo(JsonParser.parseString("""
                {"ok": false, "diagnostics": [
                  {"file": "bad.basil", "severity": "error", "code": "unknown-function",
                   "message": "there is no function or array named UCASE; did you mean UCASE$?",
                   "line": 1, "column": 9, "endLine": 1, "endColumn": 14, "suggestion": "UCASE$"},
                  {"file": "gone.basil", "severity": "error", "code": "unreadable-file",
                   "message": "cannot read gone.basil: no such file"}]}
                """));
        assertThat(bench.basil("check", "good.basil", "--json").output())
                .isEqualToIgnoringWhitespace("{\"ok\": true, \"diagnostics\": []}");
    }

    @Test
    void lexListsTokensWithTheirPlaces() {
        assertThat(bench.input("LET n% = 0xF ' note\n").basil("lex", "-"))
                .isEqualTo(
                        Outcome.printed(
                                "1:1\tLET\tLET\n1:5\tNAME\tn%\n1:8\tEQUAL\t=\n1:10\tNUMBER\t0xF\n1:20\tNEWLINE\n2:1\tEND_OF_FILE\n"));
        Outcome faulty = bench.input("\"open").basil("lex", "-");
        assertThat(faulty.status()).isEqualTo(1);
        assertThat(faulty.error()).contains("no closing quote");
    }

    @Test
    void explainShowsTheKeysOfADictionaryOrTheLineThatMadeItAHashTable() {
        bench.input("""
                tea = {"name": "tea", "price": 2.5}
                rue = {"name": "rue", "price": 1.5}
                REMOVE rue, "name"
                PRINT tea.price + rue.price
                """);
        assertThat(bench.basil("explain", "-").output())
                .contains("tea  Dict {name: String, price: Float}\n")
                .contains("rue  Dict of Any (Float or String): line 3 makes it a hash table\n");
    }

    @Test
    void explainNamesTheLineThatMixesAListsItems() {
        bench.input("""
                rows = [[1.5]]
                APPEND rows[1], "none"
                numbers = [0, 1.5]
                PRINT rows, numbers
                """);
        assertThat(bench.basil("explain", "-").output())
                .contains("List of List of Any (Float or String): line 2 puts String into it\n")
                .contains("List of Any (Int or Float)\n");
    }

    @Test
    void explainNamesTheLineThatIndexesATeleBasicArrayWithText() {
        bench.input("""
                A(1) = 2 : B(1) = 2
                A("x") = 3
                """);
        assertThat(bench.basil("explain", "--dialect", "tele", "-").output())
                .contains("A()  Float array: line 2 gives it a String as an index, which is hashed\n")
                .contains("B()  Float array\n");
    }

    @Test
    void explainShowsTypesAndTheLineThatMadeOneAny() {
        bench.input("""
                FUNC half(n)
                  RETURN n / 2
                END FUNC
                size = half(9)
                mixed = 1
                IF size > RND() THEN mixed = "text"
                PRINTLN mixed
                """);
        assertThat(bench.basil("explain", "-").output())
                .containsPattern("half.*Float")
                .containsPattern("size +Float")
                .containsPattern("mixed +Any.*line 6")
                .doesNotContain("DRETURN");
        assertThat(bench.basil("explain", "--bytecode", "-").output())
                .containsSubsequence("mixed", "class basil/program/", "RETURN");
        assertThat(bench.basil("explain", "bad.basil").status()).isEqualTo(1);
    }

    @Test
    void explainShowsTheIrAfterAPhaseOrTheLast() throws IOException {
        bench.write("sum.basil", "FOR i = 1 TO 3: PRINT i + 1: NEXT");
        Outcome last = bench.basil("explain", "--ir", "split", "sum.basil");

        assertThat(bench.basil("explain", "--ir", "bind", "sum.basil").output()).contains("var i\n", "ADD(i, 1L)");
        assertThat(bench.basil("explain", "--ir=INFER", "sum.basil").output()).contains("var i: double", "i + 1.0");
        assertThat(bench.basil("explain", "--ir", "poll", "sum.basil").output()).contains("Cancellation.check()");
        assertThat(last.output()).contains("var i: int").doesNotContain("Cancellation");
        assertThat(List.of(
                        bench.basil("explain", "--ir", "sum.basil"),
                        bench.basil("explain", "sum.basil", "--ir"),
                        bench.basil("explain", "--ir", "--dialect", "basil", "sum.basil")))
                .containsOnly(last);
        assertThat(bench.input("PRINT 1").basil("explain", "--ir", "-").output())
                .contains("Printing.print(\"1\")");
    }

    @Test
    void explainRefusesAnUnknownPhaseAMissingFileAndAFaultyProgram() {
        Outcome noFile =
                Outcome.failed("basil: error: Missing required parameter: 'FILE'; see basil explain --help\n", 2);

        assertThat(List.of(
                        bench.basil("explain"),
                        bench.basil("explain", "--ir"),
                        bench.basil("explain", "--ir", "infer")))
                .containsOnly(noFile);
        assertThat(bench.basil("explain", "--ir", "narow", "good.basil").error())
                .startsWith("basil: error: there is no phase narow; the phases are bind, dialect, ");
        assertThat(bench.basil("explain", "--ir", "bind", "bad.basil"))
                .extracting(Outcome::output, Outcome::status)
                .containsExactly("", 1);
    }

    @Test
    void docFindsAnEntryInAnyCaseWithoutItsSigilOrByAnAlias() {
        assertThat(bench.basil("doc", "mid").output()).contains("MID$(text$, start%, count%)", "rosemary");
        assertThat(bench.basil("doc", "wend")).isEqualTo(bench.basil("doc", "WHILE"));
        assertThat(bench.basil("doc").output()).contains("FOPEN", "GOSUB", "UCASE$");
        assertThat(bench.basil("doc", "fopne"))
                .isEqualTo(Outcome.failed("basil: error: the manual has no entry fopne; did you mean FOPEN?\n", 1));
    }
}
