package basil.runtime.lib.system;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Fallible;
import basil.runtime.host.ChildProcess;
import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import basil.runtime.host.LastFailure;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.io.IOException;

/** Other programs. */
public final class Commands {
    private Commands() {}

    /**
     * Runs a command line with {@code /bin/sh}, or {@code cmd} on Windows, waits for it and gives its exit status. The
     * command shares the program's console, environment and working folder, and sees all that the program has written.
     * A command that fails does not raise.
     *
     * <pre>{@code
     * SHELL "echo from the shell"
     * PRINTLN SHELL("exit 3")
     * --- out
     * from the shell
     * 3
     * }</pre>
     */
    @Builtin(value = "SHELL", core = true)
    @Fallible
    public static int shell(Context context, String command) {
        try {
            int status = ChildProcess.shell(context, command);
            LastFailure.note(context, status == 0 ? "" : "the command ended with status " + status);
            return status;
        } catch (IOException e) {
            throw new BasilError("SHELL cannot run " + Values.quote(command) + ": " + FileFaults.reason(e));
        }
    }
}
