package basil.cli.command;

import basil.frontend.source.Source;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.lib.graphics.Canvas;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code basil run}. */
@Command(
        name = "run",
        description = "Compile a program in memory and run it.",
        customSynopsis = {"basil run [OPTION...] FILE [ARG...]", "       basil run [OPTION...] -e CODE [ARG...]"})
final class RunCommand extends SourceCommand {
    @Mixin
    private CompileOptions compile = new CompileOptions();

    @Option(names = "-e", paramLabel = "CODE", description = "Run this text instead of a file.")
    private @Nullable String code;

    @Option(names = "--no-cache", description = "Neither read nor write the compile cache.")
    private boolean noCache;

    @Mixin
    private ClassPathOption classPath = new ClassPathOption();

    @Option(names = "-C", paramLabel = "DIR", description = "Run in this folder.")
    private @Nullable String folder;

    @Option(names = "--png", paramLabel = "FILE", description = "Save what the program draws, instead of showing it.")
    private @Nullable String png;

    @Parameters(paramLabel = "FILE ARG", description = "The program, or - for standard input, and then its arguments.")
    private List<String> words = new ArrayList<>();

    /** Everything after {@code -e CODE} belongs to the program, as everything after a file does. */
    static List<String> withOptionsEnded(List<String> line) {
        List<String> ended = new ArrayList<>(line);
        for (int i = 1;
                i + 2 < line.size() && line.get(i).length() > 1 && line.get(i).startsWith("-");
                i++) {
            if (line.get(i).equals("-e") && !line.get(i + 2).equals("--")) {
                ended.add(i + 2, "--");
            }
            if (line.get(i).equals("-e") || line.get(i).equals("--")) {
                break;
            }
            i += List.of(ClassPathOption.SHORT, ClassPathOption.LONG, "-C", "--dialect", "--png", ENCODING)
                            .contains(line.get(i))
                    ? 1
                    : 0;
        }
        return ended;
    }

    @Override
    public int execute(Workspace given) {
        Workspace outer =
                classPath.install(noCache ? given.with(given.libraries().uncached()) : given);
        Workspace workspace = folder == null ? outer : movedTo(folder, outer);
        if (code != null) {
            return launch(false, outer).run(workspace, new Source("<code>", code), words);
        } else if (words.isEmpty()) {
            throw new CommandFailure(
                    CommandFailure.WRONG_COMMAND_LINE, "there is no FILE to run; see basil run --help");
        }
        boolean usesCache = !noCache && !words.get(0).equals(Workspace.STANDARD_INPUT);
        return launch(usesCache, outer)
                .runFile(workspace, locate(words.get(0), workspace, outer), words.subList(1, words.size()));
    }

    private Launch launch(boolean usesCache, Workspace outer) {
        String picture = png == null ? null : outer.context().resolve(png).toString();
        return new Launch(compile.options(), usesCache) {
            @Override
            Context newContext(Context.Builder settings) {
                Context context = settings.build();
                if (picture != null) {
                    Environment.of(context).set(Canvas.PNG_VARIABLE, picture);
                }
                return context;
            }
        };
    }

    private static Workspace movedTo(String folder, Workspace outer) {
        Path path = outer.context().resolve(folder);
        if (!Files.isDirectory(path)) {
            throw new CommandFailure(CommandFailure.WRONG_COMMAND_LINE, "cannot run in " + folder + ": no such folder");
        }
        return outer.in(path);
    }

    /** The file is looked for in the new folder first, and then where the command was typed. */
    private static String locate(String file, Workspace workspace, Workspace outer) {
        Path typed = outer.context().resolve(file);
        boolean isOnlyOutside = !Files.exists(workspace.surroundings().folder().resolve(file)) && Files.exists(typed);
        return isOnlyOutside ? typed.toString() : file;
    }
}
