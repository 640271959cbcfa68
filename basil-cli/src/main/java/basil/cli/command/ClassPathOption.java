package basil.cli.command;

import basil.codegen.load.ClassPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --classpath}. */
final class ClassPathOption {
    static final String LONG = "--classpath";
    static final String SHORT = "-cp";

    @Option(
            names = {SHORT, LONG},
            paramLabel = "PATH",
            description = "Jars and folders of Java classes, as for java -cp.")
    private List<String> lists = new ArrayList<>();

    /** Makes the classes visible to this thread and those that it starts, and gives the jars and folders. */
    List<Path> install(Workspace workspace) {
        if (lists.isEmpty()) {
            return List.of();
        }
        try {
            ClassPath classPath = ClassPath.of(lists, workspace.surroundings().folder());
            Thread.currentThread().setContextClassLoader(classPath);
            return classPath.entries();
        } catch (IOException fault) {
            throw new CommandFailure(CommandFailure.FAILED, String.valueOf(fault.getMessage()));
        }
    }
}
