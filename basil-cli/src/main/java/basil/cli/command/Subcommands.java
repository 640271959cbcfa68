package basil.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Parses a command line with picocli, and answers {@code --help} and {@code --version}. */
@Command(
        name = "basil",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        subcommands = {
            RunCommand.class,
            PromptCommand.class,
            TestCommand.class,
            BuildCommand.class,
            CheckCommand.class,
            ExplainCommand.class,
            LexCommand.class,
            DocCommand.class,
            ServeCommand.class
        })
final class Subcommands {
    private static final List<String> OWN_OPTIONS = List.of("-h", "--help", "-V", "--version");

    private static final List<String> PROMPT_OPTIONS = List.of(
            "--dialect", SourceCommand.ENCODING, ClassPathOption.SHORT, ClassPathOption.LONG, ClassPathOption.OFFLINE);

    Subcommands() {}

    static int execute(List<String> arguments, Workspace workspace) {
        CommandLine root = new CommandLine(new Subcommands()).setExpandAtFiles(false);
        root.getCommandSpec()
                .usageMessage()
                .customSynopsis("basil [FILE [ARG...]]", "       basil COMMAND [OPTION...] [ARG...]")
                .description("Compiles Basil programs to JVM classes, and runs them or packs them into jars.");
        Objects.requireNonNull(root.getSubcommands().get("run")).setStopAtPositional(true);
        List<CommandLine> path = parse(root, normalized(arguments));
        CommandLine chosen = path.get(path.size() - 1);
        if (path.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
            workspace.print("basil " + version() + "\n");
        } else if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            workspace.print(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else {
            return chosen.<Subcommand>getCommand().start(workspace);
        }
        return 0;
    }

    static String version() {
        return Objects.requireNonNullElse(Subcommands.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private static List<CommandLine> parse(CommandLine root, List<String> arguments) {
        try {
            return root.parseArgs(arguments.toArray(new String[0])).asCommandLineList();
        } catch (CommandLine.ParameterException wrong) {
            String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
            throw new CommandFailure(
                    CommandFailure.WRONG_COMMAND_LINE, wrong.getMessage() + "; see " + command + " --help");
        }
    }

    private static boolean areOptionsOfThePrompt(List<String> words) {
        int next = 0;
        while (next < words.size() && PROMPT_OPTIONS.contains(words.get(next).split("=", 2)[0])) {
            next += words.get(next).contains("=") || words.get(next).equals(ClassPathOption.OFFLINE) ? 1 : 2;
        }
        return next == words.size();
    }

    /** Options without a command are {@code run}'s, and {@code help X} is {@code X --help}. */
    private static List<String> normalized(List<String> arguments) {
        List<String> words = new ArrayList<>(arguments);
        String first = words.get(0);
        if (first.equals("help")) {
            words.remove(0);
            if (!words.isEmpty() && !words.get(0).startsWith("-") && !BasilCommand.NAMES.contains(words.get(0))) {
                throw new CommandFailure(
                        CommandFailure.WRONG_COMMAND_LINE,
                        words.get(0) + " is not a command; for a built-in or keyword, see basil doc");
            }
            words.add("--help");
        } else if (first.startsWith("-") && !OWN_OPTIONS.contains(first)) {
            words.add(0, areOptionsOfThePrompt(words) ? "cli" : "run");
        }
        return words.get(0).equals("run") ? RunCommand.withOptionsEnded(words) : words;
    }
}
