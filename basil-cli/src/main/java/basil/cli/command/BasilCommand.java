package basil.cli.command;

import basil.codegen.Options;
import basil.runtime.host.Environment;
import basil.runtime.host.ExitSignal;
import basil.runtime.program.ErrorReport;
import basil.runtime.program.LargeStack;
import basil.runtime.program.Runner;
import basil.runtime.value.Spelling;
import basil.runtime.web.Gateway;
import java.util.List;

/** Carries out one command line. */
public final class BasilCommand extends LargeStack {
    static final List<String> NAMES =
            List.of("run", "cli", "test", "build", "check", "explain", "lex", "doc", "serve", "help");

    private final List<String> commandLine;
    private final Surroundings surroundings;

    private BasilCommand(List<String> arguments, Surroundings surroundings) {
        super(FOR_THE_COMPILER);
        this.commandLine = arguments;
        this.surroundings = surroundings;
    }

    /** Gives the exit status. */
    public static int execute(List<String> arguments, Surroundings surroundings) {
        return new BasilCommand(arguments, surroundings).await(surroundings.output() == null);
    }

    @Override
    protected int work() {
        Workspace workspace = new Workspace(surroundings, surroundings.newContext(List.of()));
        int status;
        try {
            Environment environment = Environment.of(workspace.context());
            status = dispatch(
                    Gateway.isRequest(environment) ? CgiLaunch.commandLine(commandLine, environment) : commandLine,
                    workspace);
        } catch (CommandFailure failure) {
            status = workspace.report(failure);
        } catch (ExitSignal closedPipe) {
            status = closedPipe.status();
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            ErrorReport.print(failure, workspace.context());
            status = CommandFailure.FAILED;
        }
        return Runner.close(workspace.context(), status);
    }

    /** Running a file without options does not load the argument parser, which takes longer to start than the JVM. */
    private static int dispatch(List<String> arguments, Workspace workspace) {
        if (arguments.isEmpty()) {
            if (Gateway.isRequest(Environment.of(workspace.context()))) {
                throw new CommandFailure(CommandFailure.WRONG_COMMAND_LINE, "the web server named no page to run");
            }
            return new PromptCommand().execute(workspace);
        }
        int file = arguments.get(0).equals("run") ? 1 : 0;
        if (file == arguments.size()
                || arguments.get(file).startsWith("-")
                || (file == 0 && NAMES.contains(arguments.get(0)))) {
            return Subcommands.execute(arguments, workspace);
        }
        String name = arguments.get(file);
        if (file == 0
                && name.indexOf('.') < 0
                && name.indexOf('/') < 0
                && !workspace.context().resolve(name).toFile().exists()) {
            String near = Spelling.nearest(name, NAMES);
            String hint = near == null ? "see basil --help" : "did you mean " + near + "?";
            throw new CommandFailure(
                    CommandFailure.WRONG_COMMAND_LINE, name + " is neither a command nor a file; " + hint);
        }
        return new Launch(Options.DEFAULT, true)
                .runFile(workspace, name, arguments.subList(file + 1, arguments.size()));
    }
}
