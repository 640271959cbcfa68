package basil.runtime.lib.system;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.host.ChildProcess;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.FileFaults;
import basil.runtime.value.StringArray;
import java.io.IOException;
import java.util.List;

/** Environment variables and arguments. */
public final class EnvironmentLibrary {
    private EnvironmentLibrary() {}

    /**
     * The value of an environment variable, or {@code ""} if it is not set.
     *
     * <pre>{@code
     * SETENV SOIL = "loam"
     * PRINTLN ENV$("SOIL") + "[" + ENV$("NO_SUCH_VARIABLE") + "]"
     * --- out
     * loam[]
     * }</pre>
     */
    @Builtin(value = "ENV$", core = true)
    public static String get(Context context, String name) {
        return Environment.of(context).get(name);
    }

    /**
     * The arguments that follow the program's name on the command line, indexed from 0.
     *
     * <pre>{@code
     * IF LEN(ARGS$()) = 0 THEN PRINTLN "usage: greet NAME..."
     * FOR EACH name$ IN ARGS$()
     *   PRINTLN "Hello, " + name$
     * NEXT
     * --- out
     * usage: greet NAME...
     * }</pre>
     */
    @Builtin("ARGS$")
    public static StringArray arguments(Context context) {
        return StringArray.of(context.arguments());
    }

    @Support
    public static void set(Context context, String name, String value) {
        Environment.of(context).set(name, value);
    }

    /** Only Windows has a place for variables that outlive the process. */
    @Support
    public static void export(Context context, String name, String value) {
        set(context, name, value);
        if (ChildProcess.ON_WINDOWS) {
            try {
                ChildProcess.run(context, List.of("setx", name, value));
            } catch (IOException e) {
                context.console().printError("warning: EXPORTENV cannot run setx: " + FileFaults.reason(e) + "\n");
            }
        }
    }
}
