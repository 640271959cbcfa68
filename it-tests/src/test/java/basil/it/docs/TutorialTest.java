package basil.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial as a reader would: saves each file, and types each command at a shell. */
@Slow
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(?<kind>[^\n]*)\n(?<text>.*?)^```$");
    private static final String SHELL_WORDS = "exec 2>&1; basil() { \"$BASIL\" \"$@\"; }; PATH=$JAVA_HOME/bin:$PATH; ";

    @Test
    void eachCommandPrintsWhatThePageShows(@TempDir Path folder) throws Exception {
        Workbench bench = new Workbench(folder);
        int commands = 0;
        for (Matcher block = BLOCK.matcher(Checkout.read(Checkout.ROOT.resolve("docs/tutorial.md"))); block.find(); ) {
            String kind = block.group("kind");
            String text = block.group("text");
            if (kind.equals("basil")) {
                assertThat(text).as("the comment that names the file").matches("(?s)' \\w+\\.basil\n.*");
                bench.write(text.substring(2, text.indexOf('\n')), text);
            } else if (kind.equals("console")) {
                StringBuilder transcript = new StringBuilder();
                for (String line :
                        text.lines().filter(each -> each.startsWith("$ ")).toList()) {
                    transcript
                            .append(line)
                            .append('\n')
                            .append(bench.shell(SHELL_WORDS + line.substring(2)).output());
                    commands++;
                }
                assertThat(transcript).hasToString(text);
            } else {
                assertThat(kind).startsWith("text file=");
                bench.write(kind.substring(kind.indexOf('=') + 1), text);
            }
        }
        assertThat(commands).isPositive();
    }
}
