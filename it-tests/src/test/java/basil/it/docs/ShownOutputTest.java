package basil.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import basil.codegen.Phase;
import basil.it.harness.Approval;
import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Keeps the pages true that show the compiler at work. Each {@code console} block holds a command and its output, and
 * is run on the {@code basil} block before it.
 */
class ShownOutputTest {
    private static final Pattern BLOCK = Pattern.compile(
            "(?s)```basil\n(?<program>.*?)```|```console\n\\$ basil (?<command>[^|\n]*)(?:\\|(?<filter>[^\n]*))?\n(?<output>.*?)```");

    @ParameterizedTest
    @ValueSource(strings = {"docs/architecture.md", "docs/ir.md"})
    void eachCommandPrintsWhatThePageShows(String name, @TempDir Path folder) throws Exception {
        Path page = Checkout.ROOT.resolve(name);
        String text = Checkout.read(page);
        StringBuilder actual = new StringBuilder();
        String program = "";
        int copied = 0;
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            if (block.group("program") != null) {
                program = block.group("program");
            } else {
                actual.append(text, copied, block.start("output")).append(run(block, program, new Workbench(folder)));
                copied = block.end("output");
            }
        }
        assertThat(copied).as("the end of the last command on the page").isPositive();
        Approval.check(page, actual.append(text.substring(copied)).toString());
    }

    @Test
    void thePageOnTheIrListsThePhasesInTheirOrder() {
        Pattern row = Pattern.compile("(?m)^\\| `([a-z]+)` \\| `?[A-Z]\\w+`? \\|");

        assertThat(row.matcher(Checkout.read(Checkout.ROOT.resolve("docs/ir.md")))
                        .results()
                        .map(found -> found.group(1)))
                .containsExactlyElementsOf(
                        Stream.of(Phase.values()).map(Phase::toString).toList());
    }

    private static String run(Matcher block, String program, Workbench bench) throws Exception {
        List<String> words = List.of(block.group("command").strip().split(" "));
        Outcome outcome = bench.write(words.get(words.size() - 1), program).basil(words);
        assertThat(outcome.error()).isEmpty();
        return block.group("filter") == null
                ? outcome.output()
                : bench.input(outcome.output()).shell(block.group("filter")).output();
    }
}
