package basil.cli.command;

/** A command whose options have been parsed into its fields. */
interface Subcommand {
    /** Gives the exit status. */
    int execute(Workspace workspace);

    /** Applies the options that concern the workspace itself, and executes. */
    default int start(Workspace workspace) {
        return execute(workspace);
    }
}
