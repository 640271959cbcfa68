package basil.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The checkout's {@code basil} script, which builds the compiler on first use. */
public final class Launcher {
    public static final Path PATH = Checkout.ROOT.resolve("basil");

    private static boolean isBuilt;

    private Launcher() {}

    /** Maven may need the whole environment, which the tests themselves do without. */
    static synchronized void build() throws IOException, InterruptedException {
        if (!isBuilt) {
            assertThat(Checkout.IS_QUICK_RUN)
                    .as("a test that runs the launcher must be @Slow")
                    .isFalse();
            Workbench bench = new Workbench(Checkout.ROOT);
            System.getenv().forEach(bench::set);
            Outcome outcome = bench.process(List.of(PATH.toString(), "--version"));
            assertThat(outcome.output()).as(outcome.error()).matches("basil \\d+\\.\\d+\\.\\d+\\S*\\n");
            isBuilt = true;
        }
    }
}
