package basil.cli.command;

import basil.runtime.host.Context;
import basil.runtime.host.StandIn;
import basil.runtime.lib.numbers.RandomNumbers;
import java.io.InputStream;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that say how a run goes with nobody at the keyboard. */
final class TestMode {
    @Option(names = "--seed", paramLabel = "N", description = "Decides the answers, and what RND gives.")
    private long seed = 1;

    @Option(names = "--max-inputs", paramLabel = "N", description = "Fail if the program asks more often than this.")
    private long mostInputs = 1000;

    @Option(names = "--trace", description = "Say which line asked for each answer.")
    private boolean traces;

    void check() {
        if (mostInputs < 0) {
            throw new CommandFailure(CommandFailure.WRONG_COMMAND_LINE, "--max-inputs must not be negative");
        }
    }

    Context newContext(Context.Builder builder) {
        Context context = builder.input(InputStream.nullInputStream())
                .variables(Map.of("TEST_MODE", "1"))
                .build();
        context.addPart(StandIn.class, new SeededAnswers(context, seed, mostInputs, traces));
        RandomNumbers.ignoreClock(context, seed);
        return context;
    }
}
