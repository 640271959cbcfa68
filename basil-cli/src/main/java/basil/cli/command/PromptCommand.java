package basil.cli.command;

import basil.cli.repl.Prompt;
import basil.frontend.Dialects;
import basil.frontend.bind.Dialect;
import basil.frontend.source.Source;
import basil.runtime.host.Context;
import basil.runtime.program.Runner;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code basil cli}, and {@code basil} alone. */
@Command(name = "cli", description = "Start the prompt, as basil alone does.")
final class PromptCommand extends SourceCommand {
    @Mixin
    private DialectOption dialect = new DialectOption();

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A program to run first. Its names stay defined.")
    private @Nullable String file;

    @Mixin
    private ClassPathOption classPath = new ClassPathOption();

    @Override
    public int execute(Workspace given) {
        Workspace workspace = classPath.install(given);
        Source source = file == null ? null : workspace.read(file);
        Dialect chosen = source == null
                ? dialect.dialect()
                : Dialects.named(workspace.dialectOf(source, dialect.name()).name());
        Surroundings surroundings = workspace.surroundings();
        Context context = workspace.newRun(List.of()).cancellable().build();
        int status = CommandFailure.FAILED;
        try {
            status = new Prompt(context, chosen, surroundings.input() == null).run(source, Subcommands.version());
        } finally {
            status = Runner.close(context, status);
        }
        return status;
    }
}
