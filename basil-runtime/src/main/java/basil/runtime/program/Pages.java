package basil.runtime.program;

import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.web.Gateway;
import basil.runtime.web.PageOutput;
import basil.runtime.web.RequestBody;
import basil.runtime.web.Response;
import org.jspecify.annotations.Nullable;

/** Runs a program as a web page. */
public final class Pages {
    private Pages() {}

    /** The page's response; null if it failed, and the error has then gone to its context's standard error. */
    public static @Nullable Response run(CompiledProgram page, PageOutput output) {
        if (Runner.runToEnd(page) == Runner.FAILED) {
            return null;
        }
        try {
            return output.toResponse(page.context);
        } catch (BasilError invalid) {
            ErrorReport.print(invalid, page.context);
            return null;
        }
    }

    /** Answers a CGI request on the standard output of {@code process}, and gives the exit status. */
    public static int answer(CompiledProgram page, PageOutput output, Context process) {
        RequestBody.install(page.context);
        Response response = run(page, output);
        Gateway.send(response != null ? response : Response.plain(Gateway.SERVER_ERROR), process);
        return response != null ? 0 : 1;
    }
}
