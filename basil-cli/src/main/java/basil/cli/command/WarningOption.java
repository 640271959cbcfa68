package basil.cli.command;

import picocli.CommandLine.Option;

/** {@code --no-warnings}. */
final class WarningOption {
    @Option(names = "--no-warnings", description = "Show errors only.")
    private boolean isQuiet;

    boolean warns() {
        return !isQuiet;
    }
}
