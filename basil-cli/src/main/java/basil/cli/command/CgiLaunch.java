package basil.cli.command;

import basil.codegen.cache.Executable;
import basil.codegen.load.LoadedProgram;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.program.Pages;
import basil.runtime.web.Gateway;
import basil.runtime.web.PageOutput;
import basil.runtime.web.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a page for the web server that started this process. */
final class CgiLaunch {
    private CgiLaunch() {}

    /** The command line without a visitor's words. A server that names no script leaves it in the environment. */
    static List<String> commandLine(List<String> arguments, Environment environment) {
        List<String> trusted = Gateway.trustedArguments(arguments, environment);
        for (String variable : List.of("SCRIPT_FILENAME", "PATH_TRANSLATED")) {
            if (trusted.isEmpty() && environment.get(variable).endsWith(".basil")) {
                return List.of("run", environment.get(variable));
            }
        }
        return trusted;
    }

    /** {@code executable} is null if the page has errors, which have been reported. */
    static int answer(Workspace workspace, @Nullable Executable executable, List<String> arguments) {
        if (executable == null) {
            Gateway.send(Response.plain(Gateway.SERVER_ERROR), workspace.context());
            return CommandFailure.FAILED;
        }
        PageOutput output = Gateway.newOutput();
        Context context = workspace.newRun(arguments).output(output).build();
        return Pages.answer(new LoadedProgram(executable.classes()).newRun(context), output, workspace.context());
    }
}
