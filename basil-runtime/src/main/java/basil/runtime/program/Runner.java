package basil.runtime.program;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;

/** Runs a compiled program to its end. */
public final class Runner {
    /** In place of a status: an error that nothing caught. */
    public static final int FAILED = -1;

    private Runner() {}

    /** Runs on the calling thread, reports any error, closes the context, and gives the exit status. */
    public static int run(CompiledProgram program) {
        return Math.abs(runToEnd(program));
    }

    /** Closes a context. Output that cannot be written turns success into failure. */
    public static int close(Context context, int status) {
        return closes(context) || status != 0 ? status : 1;
    }

    /** As {@link #run}, but gives {@link #FAILED} after an error. */
    public static int runToEnd(CompiledProgram program) {
        // The program is not mentioned after it has run, so its variables make room for the report.
        Context context = program.context;
        int status = 0;
        try {
            program.run();
        } catch (ExitSignal exit) {
            status = exit.status();
        } catch (OutOfMemoryError failure) {
            CompiledProgram.releaseReserve();
            ErrorReport.print(failure, context);
            status = FAILED;
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            ErrorReport.print(failure, context);
            status = FAILED;
        }
        return closes(context) || status != 0 ? status : FAILED;
    }

    private static boolean closes(Context context) {
        try {
            context.close();
        } catch (ExitSignal closedPipe) {
            return true;
        } catch (RuntimeException failure) {
            ErrorReport.print(failure, context);
            return false;
        }
        return true;
    }
}
