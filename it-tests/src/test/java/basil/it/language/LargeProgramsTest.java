package basil.it.language;

import basil.it.harness.ProgramCase;
import basil.it.harness.Slow;
import basil.it.harness.Way;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that pass the limits of a class file. */
@Slow
class LargeProgramsTest {
    static Stream<Arguments> programs() {
        return Way.combine(
                List.of(
                        prints(
                                "a body over 64 KB",
                                "t% = LEN(ARGS$())\n" + lines(12_000, n -> "t% = t% + " + n) + "PRINTLN t%",
                                "72006000"),
                        prints(
                                "jumps all over a large body",
                                "GOTO L3000\nL0:\nPRINTLN t%\nEXIT\n"
                                        + lines(3000, n -> "L" + n + ":\nt% = t% + " + n + "\nGOTO L" + (n - 1)),
                                "4501500"),
                        prints("a string over 65,535 bytes", "PRINTLN LEN(\"" + "é".repeat(70_000) + "\")", "70000"),
                        prints(
                                "a long list",
                                "l@ = [" + lines(10_000, n -> n + ",") + "]\nPRINTLN LEN(l@), l@[9999]",
                                "10000\t9999"),
                        prints(
                                "more parameters than a method has slots",
                                "FUNC f(" + lines(199, n -> "p" + n + ",") + "z)\nRETURN p1 + p199 + z\nEND\nPRINTLN f("
                                        + lines(199, n -> n + ",") + "5)",
                                "205"),
                        ProgramCase.of(
                                "an error past line 65,535",
                                "long.basil",
                                Map.of("long.basil", "\n".repeat(70_000) + "RAISE \"late\""),
                                "--- err\nlong.basil:70001: error: late\n  | RAISE \"late\"\n--- exit\n1\n")),
                Way.IN_MEMORY,
                Way.UNOPTIMIZED);
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("programs")
    void runs(ProgramCase program, Way way, @TempDir Path folder) throws Exception {
        way.check(program, folder);
    }

    private static ProgramCase prints(String title, String text, String line) {
        return ProgramCase.snippet(title, text, "", line + "\n");
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
