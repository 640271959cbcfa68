package basil.it.size;

import static basil.it.size.HugeProgram.joined;
import static basil.it.size.HugeProgram.lines;
import static basil.it.size.HugeProgram.sumUpTo;

import basil.it.harness.Slow;
import org.junit.jupiter.api.Test;

@Slow
class HugeListingsTest {
    @Test
    void linesThatJumpBackward() {
        HugeProgram.in(
                        "viper",
                        "1 GOTO 50002",
                        "2 PRINT T: END",
                        lines(5000, n -> (n * 10 + 2) + " T = T + " + n + ": GOTO " + (n * 10 - 8)))
                .assertPrints(sumUpTo(5000));
    }

    @Test
    void subroutines() {
        HugeProgram.in(
                        "viper",
                        lines(2000, n -> n + " GOSUB " + (10_000 + n) + ": GOSUB " + (10_000 + n)),
                        "9000 PRINT T: END",
                        lines(2000, n -> (10_000 + n) + " T = T + " + n + ": RETURN"))
                .assertPrints(2 * sumUpTo(2000));
    }

    @Test
    void data() {
        HugeProgram.in(
                        "viper",
                        "10 FOR I = 1 TO 50000: READ X: T = T + X: NEXT: PRINT T",
                        "20 DATA " + joined(50_000, ",", String::valueOf))
                .assertPrints(sumUpTo(50_000));
    }

    @Test
    void sum() {
        HugeProgram.in("viper", "10 X = LEN(TIME$) / 8: PRINT " + joined(20_000, "+", n -> "X"))
                .assertPrints(20_000);
    }

    @Test
    void errorTrapOverManyLines() {
        HugeProgram.in(
                        "viper",
                        "1 ON ERROR GOTO 9000",
                        lines(2000, n -> (n + 1) + " T = T + " + n + " / (" + n + " MOD 2)"),
                        "8000 PRINT T: PRINT E: END",
                        "9000 E = E + 1: RESUME NEXT")
                .assertPrints(1000 * 1000, 1000);
    }
}
