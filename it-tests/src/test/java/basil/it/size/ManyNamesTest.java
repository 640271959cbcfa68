package basil.it.size;

import static basil.it.size.HugeProgram.joined;
import static basil.it.size.HugeProgram.lines;
import static basil.it.size.HugeProgram.sumUpTo;

import basil.it.harness.Slow;
import org.junit.jupiter.api.Test;

@Slow
class ManyNamesTest {
    /** More than a class has room for among its constants, or a method among its locals. */
    private static final int VARIABLES = 70_000;

    private static final int MEMBERS = 3_000;

    @Test
    void variablesOfTheTopLevel() {
        HugeProgram.of(
                        lines(VARIABLES, i -> "v" + i + " = " + i),
                        lines(VARIABLES, i -> "total = total + v" + i),
                        "PRINTLN total")
                .assertPrints(sumUpTo(VARIABLES));
    }

    @Test
    void variablesThatFunctionsTouch() {
        int each = 100;
        HugeProgram.of(
                        lines(VARIABLES, i -> "v" + i + " = " + i),
                        lines(
                                VARIABLES / each,
                                f -> "FUNC Part" + f + "()\nRETURN "
                                        + joined(each, " + ", i -> "v" + ((f - 1) * each + i)) + "\nEND FUNC"),
                        lines(VARIABLES / each, f -> "total = total + Part" + f + "()"),
                        "PRINTLN total")
                .assertPrints(sumUpTo(VARIABLES));
    }

    /** As doubles they would take 400 slots, and a method has 255. */
    @Test
    void parameters() {
        String arguments = joined(200, ", ", i -> i + ".5");
        HugeProgram.of(
                        "FUNC Total(" + joined(200, ", ", i -> "p" + i) + ")",
                        "RETURN " + joined(200, " + ", i -> "p" + i + " * " + (i % 2 + 1)),
                        "END FUNC",
                        "PRINTLN Total(" + arguments + ")",
                        "value@ = Total",
                        "PRINTLN value@(" + arguments + ")")
                .assertPrints(sumUpTo(200) + 100 * 100 + 150, sumUpTo(200) + 100 * 100 + 150);
    }

    @Test
    void functions() {
        HugeProgram.of(
                        lines(20_000, i -> "FUNC Add" + i + "(n)\nRETURN n + " + i + "\nEND FUNC"),
                        lines(20_000, i -> "total = Add" + i + "(total)"),
                        "PRINTLN total")
                .assertPrints(sumUpTo(20_000));
    }

    @Test
    void fieldsOfARecord() {
        HugeProgram.of(
                        "TYPE Wide",
                        lines(MEMBERS, i -> "DIM F" + i + (i % 2 == 0 ? "%" : "")),
                        "END TYPE",
                        "DIM wide AS Wide",
                        lines(MEMBERS, i -> "wide.F" + i + (i % 2 == 0 ? "%" : "") + " = " + i),
                        "FOR EACH field$ IN KEYS(wide)\ntotal = total + wide[field$]\nNEXT",
                        "PRINTLN total")
                .assertPrints(sumUpTo(MEMBERS));
    }

    /** The second variable comes out of a mixed list, so its members are found by name at run time. */
    @Test
    void membersOfAClass() {
        HugeProgram.of(
                        "known@ = CLASS(\"wide\")",
                        lines(MEMBERS, i -> "total = total + known@.Get" + i + "() + known@.P" + i),
                        "PRINTLN total",
                        "unknown@ = [known@, \"text\"][1]",
                        "unknown@.P2999 = 7",
                        "PRINTLN unknown@.Get2999() + unknown@.P1")
                .withFile(
                        "wide.basil",
                        lines(MEMBERS, i -> "P" + i + " = " + i),
                        lines(MEMBERS, i -> "FUNC Get" + i + "()\nRETURN P" + i + "\nEND FUNC"))
                .assertPrints(2 * sumUpTo(MEMBERS), 8);
    }
}
