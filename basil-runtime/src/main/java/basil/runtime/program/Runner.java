package basil.runtime.program;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import java.util.List;

/** Runs a compiled program to its end. */
public final class Runner extends LargeStack {
    private final CompiledProgram program;

    private Runner(CompiledProgram program) {
        this.program = program;
    }

    /** The context of a jar's {@code main}. */
    public static Context processContext(String[] arguments) {
        return Context.builder().arguments(List.of(arguments)).build();
    }

    /** The rest of a jar's {@code main}. */
    public static void runAsProcess(CompiledProgram program) {
        int status = new Runner(program).await();
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Runs on the calling thread, reports any error, closes the context, and gives the exit status. */
    public static int run(CompiledProgram program) {
        int status = 0;
        try {
            program.run();
        } catch (ExitSignal exit) {
            status = exit.status();
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            ErrorReport.print(failure, program.context);
            status = 1;
        }
        return close(program.context, status);
    }

    /** Closes a context. Output that cannot be written turns success into failure. */
    public static int close(Context context, int status) {
        try {
            context.close();
        } catch (ExitSignal closedPipe) {
            return status;
        } catch (RuntimeException failure) {
            ErrorReport.print(failure, context);
            return status == 0 ? 1 : status;
        }
        return status;
    }

    @Override
    protected int work() {
        return run(program);
    }
}
