package basil.cli.command;

import basil.codegen.load.ClassPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --classpath} and {@code --offline}. */
final class ClassPathOption {
    static final String LONG = "--classpath";
    static final String SHORT = "-cp";
    static final String OFFLINE = "--offline";

    @Option(
            names = {SHORT, LONG},
            paramLabel = "PATH",
            description = "Jars and folders of Java classes, as for java -cp.")
    private List<String> lists = new ArrayList<>();

    @Option(names = OFFLINE, description = "Download no libraries; use only the local Maven repository.")
    private boolean offline;

    /** Makes the classes visible to this thread and those that it starts, and gives the workspace to go on in. */
    Workspace install(Workspace workspace) {
        try {
            if (!lists.isEmpty()) {
                Thread.currentThread()
                        .setContextClassLoader(
                                ClassPath.of(lists, workspace.surroundings().folder()));
            }
            return offline ? workspace.with(workspace.libraries().offline()) : workspace;
        } catch (IOException fault) {
            throw new CommandFailure(CommandFailure.FAILED, String.valueOf(fault.getMessage()));
        }
    }
}
