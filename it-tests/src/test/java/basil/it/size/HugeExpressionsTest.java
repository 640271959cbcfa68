package basil.it.size;

import static basil.it.size.HugeProgram.joined;
import static basil.it.size.HugeProgram.sumUpTo;

import basil.it.harness.Slow;
import org.junit.jupiter.api.Test;

@Slow
class HugeExpressionsTest {
    /** A value that the compiler cannot fold. */
    private static final String ONE = "one = LEN(ARGS$()) + 1";

    @Test
    void sum() {
        HugeProgram.of(ONE, "PRINTLN " + joined(20_000, " + ", i -> "one * " + i))
                .assertPrints(sumUpTo(20_000));
    }

    @Test
    void sumAsAResult() {
        HugeProgram.of(
                        "FUNC Total(n)",
                        "RETURN " + joined(5_000, " + ", i -> "n * " + i),
                        "END FUNC",
                        "PRINTLN Total(1)")
                .assertPrints(sumUpTo(5_000));
    }

    @Test
    void chainsOfAndAndOrStopEarly() {
        HugeProgram.of(
                        "calls = 0",
                        "FUNC Below(n)\ncalls = calls + 1\nRETURN n < 3000\nEND FUNC",
                        "PRINTLN " + joined(5_000, " AND ", i -> "Below(" + i + ")"),
                        "PRINTLN calls",
                        "IF " + joined(5_000, " OR ", i -> "NOT Below(" + i + ")") + " THEN PRINTLN calls")
                .assertPrints(false, 3000, 6000);
    }

    @Test
    void concatenation() {
        HugeProgram.of(ONE, "text$ = " + joined(5_000, " + ", i -> "\"<" + i + "\" + one"), "PRINTLN text$")
                .assertPrints(joined(5_000, "", i -> "<" + i + "1"));
    }

    @Test
    void printList() {
        HugeProgram.of(ONE, "PRINTLN " + joined(10_000, ", ", i -> "one + " + i))
                .assertPrints(joined(10_000, "\t", i -> String.valueOf(1 + i)));
    }

    @Test
    void stringLiteral() {
        String text = "basil ж山😀".repeat(70_000);
        HugeProgram.of("text$ = \"" + text + "\"", "PRINTLN LEN(text$)", "PRINTLN text$")
                .assertPrints(9 * 70_000, text);
    }

    @Test
    void listLiteral() {
        HugeProgram.of(
                        ONE,
                        "items = [" + joined(50_000, ", ", i -> i % 100 == 0 ? "one * " + i : i + ".0") + "]",
                        "FOR i = 1 TO LEN(items)\nIF items[i] = i THEN right = right + 1\nNEXT",
                        "PRINTLN right")
                .assertPrints(50_000);
    }

    @Test
    void dictionaryLiteral() {
        HugeProgram.of(
                        "entries = {" + joined(50_000, ", ", i -> "\"k" + i + "\": " + i) + "}",
                        "FOR EACH key$ IN entries",
                        "IF entries[key$] = right + 1 AND key$ = \"k\" + entries[key$] THEN right = right + 1",
                        "NEXT",
                        "PRINTLN right")
                .assertPrints(50_000);
    }
}
