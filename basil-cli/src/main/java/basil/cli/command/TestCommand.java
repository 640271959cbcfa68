package basil.cli.command;

import basil.cli.testing.Suite;
import basil.cli.testing.TestFinder;
import basil.codegen.Options;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code basil test}. */
@Command(
        name = "test",
        description = "Run each SUB Test... in the files *_test.basil, or a program with nobody at the keyboard.",
        showDefaultValues = true)
final class TestCommand extends SourceCommand {
    @Mixin
    private CompileOptions compile = new CompileOptions();

    @Mixin
    private TestMode mode = new TestMode();

    @Option(names = "-k", paramLabel = "TEXT", description = "Run only the tests whose name or file holds this text.")
    private @Nullable String selection;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    private @Nullable String junitFile;

    @Mixin
    private ClassPathOption classPath = new ClassPathOption();

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "PATH",
            description = "A folder, a file of tests, a program, or - for standard input.")
    private String path = ".";

    @Parameters(
            index = "1..*",
            paramLabel = "ARG",
            description = "Further folders and files of tests, or the program's arguments.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public int execute(Workspace given) {
        Workspace workspace = classPath.install(given);
        mode.check();
        // A forgotten FILE would make the next word, which names tests, the report.
        if (junitFile != null && junitFile.endsWith(".basil")) {
            throw new CommandFailure(
                    CommandFailure.WRONG_COMMAND_LINE, "--junit would overwrite the source " + junitFile);
        }
        Options options = compile.options();
        boolean isBasil = options.dialect() == null || Catalogue.BASIL.equals(options.dialect());
        if (selection != null || junitFile != null || isFolder(workspace, path)) {
            if (!isBasil) {
                throw new CommandFailure(
                        CommandFailure.WRONG_COMMAND_LINE, "tests are written in Basil, not in " + options.dialect());
            }
            return runTests(workspace, options, null);
        } else if (isBasil && path.endsWith(TestFinder.SUFFIX)) {
            Suite suite = Suite.compile(nameOf(path), workspace.reader(), options, workspace.libraries());
            if (suite.testCount() > 0) {
                return runTests(workspace, options, suite);
            }
        }
        Launch launch = new Launch(options, !path.equals(Workspace.STANDARD_INPUT)) {
            @Override
            Context newContext(Context.Builder settings) {
                return mode.newContext(settings);
            }
        };
        return launch.runFile(workspace, path, arguments);
    }

    /** {@code compiled} is one of the files, if it has been compiled already. */
    private int runTests(Workspace workspace, Options options, @Nullable Suite compiled) {
        List<String> places = new ArrayList<>(arguments);
        places.add(0, path);
        Set<String> files = new LinkedHashSet<>();
        for (String place : places) {
            filesAt(workspace, place).forEach(file -> files.add(nameOf(file.toString())));
        }
        TestSession session = new TestSession(workspace, mode, Objects.requireNonNullElse(selection, ""));
        for (String file : files) {
            session.run(
                    compiled != null && compiled.file().equals(file)
                            ? compiled
                            : Suite.compile(file, workspace.reader(), options, workspace.libraries()));
        }
        return session.finish(places.equals(List.of(".")) ? "this folder" : String.join(", ", places), junitFile);
    }

    private static List<Path> filesAt(Workspace workspace, String place) {
        if (isFolder(workspace, place)) {
            try {
                return TestFinder.under(workspace.surroundings().folder(), Path.of(place));
            } catch (IOException fault) {
                String folder = fault instanceof FileSystemException named ? named.getFile() : place;
                throw new CommandFailure(
                        CommandFailure.FAILED, "cannot list " + folder + ": " + FileFaults.reason(fault));
            }
        } else if (!place.equals(Workspace.STANDARD_INPUT)
                && !Files.exists(workspace.context().resolve(place))) {
            throw new CommandFailure(CommandFailure.FAILED, "cannot read " + place + ": no such file or folder");
        } else if (!place.endsWith(TestFinder.SUFFIX)) {
            throw new CommandFailure(
                    CommandFailure.WRONG_COMMAND_LINE,
                    place + " is neither a folder nor a file named *" + TestFinder.SUFFIX + ", so it has no tests");
        }
        return List.of(Path.of(place));
    }

    /** A name that no file can have is left for the reader to report. */
    private static boolean isFolder(Workspace workspace, String place) {
        File named = new File(place);
        return !place.isEmpty()
                && !place.equals(Workspace.STANDARD_INPUT)
                && (named.isAbsolute()
                                ? named
                                : new File(workspace.surroundings().folder().toFile(), place))
                        .isDirectory();
    }

    /** Without a leading {@code ./}. */
    private static String nameOf(String file) {
        return file.replaceFirst("^(\\.[/\\\\]+)+", "");
    }
}
