package basil.cli.command;

import picocli.AutoComplete;
import picocli.CommandLine;

/** Tab completion, from the definitions of the commands. */
public final class ShellCompletion {
    private ShellCompletion() {}

    /** A script for bash and zsh. */
    public static String script() {
        return AutoComplete.bash("basil", new CommandLine(new Subcommands()));
    }
}
