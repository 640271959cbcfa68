package basil.cli.command;

import basil.runtime.host.Context;
import basil.runtime.host.StandIn;
import basil.runtime.lib.numbers.RandomNumbers;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code basil test}. */
@Command(name = "test", description = "Run a program with nobody at the keyboard.", showDefaultValues = true)
final class TestCommand extends SourceCommand {
    @Mixin
    private CompileOptions compile = new CompileOptions();

    @Option(names = "--seed", paramLabel = "N", description = "Decides the answers, and what RND gives.")
    private long seed = 1;

    @Option(names = "--max-inputs", paramLabel = "N", description = "Fail if the program asks more often than this.")
    private long mostInputs = 1000;

    @Option(names = "--trace", description = "Say which line asked for each answer.")
    private boolean traces;

    @Mixin
    private ClassPathOption classPath = new ClassPathOption();

    @Parameters(index = "0", paramLabel = "FILE", description = "The program, or - for standard input.")
    private String file = "";

    @Parameters(index = "1..*", paramLabel = "ARG", description = "Its arguments.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public int execute(Workspace workspace) {
        classPath.install(workspace);
        if (mostInputs < 0) {
            throw new CommandFailure(CommandFailure.WRONG_COMMAND_LINE, "--max-inputs must not be negative");
        }
        Launch launch = new Launch(compile.options(), !file.equals(Workspace.STANDARD_INPUT)) {
            @Override
            Context newContext(Surroundings surroundings, List<String> words) {
                Context context = surroundings
                        .contextBuilder(words)
                        .input(InputStream.nullInputStream())
                        .variables(Map.of("TEST_MODE", "1"))
                        .build();
                context.addPart(StandIn.class, new SeededAnswers(context, seed, mostInputs, traces));
                RandomNumbers.ignoreClock(context, seed);
                return context;
            }
        };
        return launch.runFile(workspace, file, arguments);
    }
}
