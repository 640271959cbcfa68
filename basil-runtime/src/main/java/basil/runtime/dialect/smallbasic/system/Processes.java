package basil.runtime.dialect.smallbasic.system;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Settings;
import basil.runtime.host.ChildProcess;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.FileFaults;
import basil.runtime.host.TextDecoding;
import basil.runtime.lib.system.Commands;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.io.IOException;
import java.util.Objects;

/** The environment and the shell. */
public final class Processes {
    private Processes() {}

    /**
     * As a function, the value of an environment variable; for an empty name, an array of every {@code name=value}. As
     * a statement, {@code ENV "name=value"} sets one.
     *
     * <pre>{@code
     * env "HERB=dill"
     * print env("HERB")
     * --- out
     * dill
     * }</pre>
     */
    @Builtin(value = "ENV", dialects = "smallbasic")
    public static Object variable(Context context, String name) {
        if (!name.isEmpty()) {
            return Environment.of(context).get(name);
        }
        return Matrix.of(
                context,
                Environment.of(context).all().entrySet().stream()
                        .map(Object::toString)
                        .toList());
    }

    @Support
    public static void setVariable(Context context, String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw new BasilError("ENV expects name=value but found " + Values.quote(assignment));
        }
        Environment.of(context).set(assignment.substring(0, equals), assignment.substring(equals + 1));
    }

    /**
     * The program's arguments, with a blank between them.
     *
     * <pre>{@code
     * option predef command sow dill
     * print command
     * --- out
     * sow dill
     * }</pre>
     */
    @Builtin(value = "COMMAND", dialects = "smallbasic")
    public static String arguments(Context context) {
        return Objects.requireNonNullElse(Settings.of(context).command(), String.join(" ", context.arguments()));
    }

    /**
     * Runs a shell command and waits for it. As a function it gives the command's output.
     *
     * <pre>{@code
     * print chop(run("echo dill"))
     * --- out
     * dill
     * }</pre>
     */
    @Builtin(value = "RUN", dialects = "smallbasic")
    public static String output(Context context, String command) {
        try {
            return TextDecoding.decode(ChildProcess.outputOf(context, command));
        } catch (IOException fault) {
            throw cannotRun(command, fault);
        }
    }

    @Support
    public static void run(Context context, String command) {
        Commands.shell(context, command);
    }

    /**
     * Starts a shell command and goes on at once. Its output is dropped.
     *
     * <pre>{@code
     * exec "true"
     * print "started"
     * --- out
     * started
     * }</pre>
     */
    @Builtin(value = "EXEC", dialects = "smallbasic")
    public static void start(Context context, String command) {
        try {
            ChildProcess.start(context, command.replaceFirst("^\"([^\"]*)\"$", "$1"));
        } catch (IOException fault) {
            throw cannotRun(command, fault);
        }
    }

    private static BasilError cannotRun(String command, IOException fault) {
        return new BasilError("Cannot run " + Values.quote(command) + ": " + FileFaults.reason(fault));
    }
}
