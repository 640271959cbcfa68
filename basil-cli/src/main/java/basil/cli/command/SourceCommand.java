package basil.cli.command;

import basil.runtime.host.TextEncoding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads sources, and so takes {@code --encoding}. */
abstract class SourceCommand implements Subcommand {
    static final String ENCODING = "--encoding";

    @Option(
            names = ENCODING,
            paramLabel = "NAME",
            description = "The encoding of the sources, such as CP437, unless it is UTF-8 or Windows-1252.")
    private @Nullable String encodingName;

    @Override
    public final int start(Workspace workspace) {
        if (encodingName == null) {
            return execute(workspace);
        }
        TextEncoding encoding = TextEncoding.named(encodingName);
        if (encoding == null) {
            throw new CommandFailure(CommandFailure.WRONG_COMMAND_LINE, TextEncoding.unknown(encodingName));
        }
        return execute(workspace.with(workspace.surroundings().withSourcesIn(encoding)));
    }
}
