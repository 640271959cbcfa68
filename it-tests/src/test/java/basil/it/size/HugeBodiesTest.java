package basil.it.size;

import static basil.it.size.HugeProgram.lines;
import static basil.it.size.HugeProgram.sumUpTo;
import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Slow;
import basil.it.random.Outcome;
import org.junit.jupiter.api.Test;

@Slow
class HugeBodiesTest {
    @Test
    void topLevelReportsAnErrorAtItsLine() {
        Outcome outcome = HugeProgram.of(
                        lines(99_000, i -> "total% = total% + " + i),
                        "PRINTLN total%",
                        "PRINTLN 1 \\ (total% - " + sumUpTo(99_000) + ")",
                        lines(998, i -> "PRINTLN total% + " + i))
                .run();
        String report =
                "main.basil:99002: error: Division by zero\n  | PRINTLN 1 \\ (total% - " + sumUpTo(99_000) + ")\n";
        assertThat(outcome).isEqualTo(new Outcome(sumUpTo(99_000) + "\n", report, 1));
    }

    @Test
    void function() {
        HugeProgram.of(
                        "FUNC Total(factor)",
                        "DIM sum = 0",
                        lines(10_000, i -> "IF factor > 0 THEN sum = sum + factor * " + i),
                        "RETURN sum",
                        "END FUNC",
                        "PRINTLN Total(2)",
                        "PRINTLN Total(-1)")
                .assertPrints(2 * sumUpTo(10_000), 0);
    }

    @Test
    void recursiveFunctionKeepsTheLocalsOfEachCall() {
        HugeProgram.of(
                        "FUNC Total(depth)",
                        "IF depth = 0 THEN RETURN 0",
                        "DIM sum = 0",
                        lines(5_000, i -> "sum = sum + depth"),
                        "DIM below = Total(depth - 1)",
                        lines(5_000, i -> "sum = sum + depth"),
                        "RETURN sum + below",
                        "END FUNC",
                        "PRINTLN Total(50)")
                .assertPrints(10_000 * sumUpTo(50));
    }

    @Test
    void elseIfChain() {
        HugeProgram.of(
                        "FOR n = 0 TO 2001",
                        "IF n = 0 THEN",
                        "first = first + 1",
                        lines(2_000, i -> "ELSEIF n = " + i + " THEN\ntotal = total + n * " + (i % 2 + 1)),
                        "ELSE",
                        "PRINTLN n",
                        "END IF",
                        "NEXT",
                        "PRINTLN first",
                        "PRINTLN total")
                .assertPrints(2001, 1, sumUpTo(2_000) + 1_000 * 1_000);
    }

    @Test
    void selectCaseOfNumbers() {
        HugeProgram.of(
                        "FOR n% = 1 TO 15000",
                        "SELECT CASE n%",
                        lines(5_000, i -> "CASE " + 3 * i + "\ntotal% = total% + " + i),
                        "CASE ELSE",
                        "missed% = missed% + 1",
                        "END SELECT",
                        "NEXT",
                        "PRINTLN total%",
                        "PRINTLN missed%")
                .assertPrints(sumUpTo(5_000), 10_000);
    }

    @Test
    void selectCaseOfStrings() {
        HugeProgram.of(
                        "FOR EACH key$ IN [\"k1\", \"k2500\", \"k5000\", \"other\"]",
                        "SELECT CASE key$",
                        lines(5_000, i -> "CASE \"k" + i + "\"\nPRINTLN " + i),
                        "END SELECT",
                        "NEXT")
                .assertPrints(1, 2500, 5000);
    }

    /** 1,237 and 3,000 have no common factor, so the jumps visit every label once and end at the last. */
    @Test
    void labelsWithJumpsBetweenThem() {
        HugeProgram.of(
                        "GOTO L1237",
                        lines(
                                2_999,
                                i -> "L" + i + ":\nGOSUB S" + i + "\nGOSUB Tally\nGOTO L" + ((i + 1236) % 3000 + 1)),
                        "L3000:",
                        "PRINTLN total",
                        "PRINTLN visits",
                        "EXIT",
                        "Tally:\nvisits = visits + 1\nRETURN",
                        lines(2_999, i -> "S" + i + ":\ntotal = total + " + i + "\nRETURN"))
                .assertPrints(sumUpTo(2_999), 2_999);
    }
}
