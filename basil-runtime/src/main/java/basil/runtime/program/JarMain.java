package basil.runtime.program;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.web.Gateway;
import basil.runtime.web.PageOutput;
import java.io.File;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code main} of a built jar. Each class that it loads adds half a millisecond to every start. */
public final class JarMain extends LargeStack {
    private final Context process;
    private final @Nullable JarPage page;
    private @Nullable CompiledProgram program;

    public JarMain(String[] arguments) {
        super(FOR_PROGRAMS);
        process = Context.builder().arguments(List.of(arguments)).build();
        page = System.getenv(Gateway.INTERFACE) == null ? null : JarPage.ifRequested(process);
    }

    /** The context to make the program with. */
    @Support
    public Context context() {
        return page == null ? process : page.context();
    }

    /** Runs the program, and ends the process if its status is not 0. */
    @Support
    public void launch(CompiledProgram main) {
        program = main;
        int status = await(true);
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    protected int work() {
        CompiledProgram main = Objects.requireNonNull(program);
        program = null;
        return page == null ? Runner.run(main) : Runner.close(process, Pages.answer(main, page.output(), process));
    }

    /** A jar that a web server has started. It runs in its own folder. */
    private record JarPage(Context context, PageOutput output) {
        static @Nullable JarPage ifRequested(Context process) {
            if (!Gateway.isRequest(Environment.of(process))) {
                return null;
            }
            PageOutput output = Gateway.newOutput();
            String folder = new File(System.getProperty("java.class.path"))
                    .getAbsoluteFile()
                    .getParent();
            Context.Builder page =
                    Context.builder().arguments(process.arguments()).output(output);
            return new JarPage(page.workingFolder(String.valueOf(folder)).build(), output);
        }
    }
}
