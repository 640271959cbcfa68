package basil.runtime.program;

import basil.runtime.host.ExitSignal;
import org.jspecify.annotations.Nullable;

/** Work that needs a deep stack: the default one holds under ten thousand frames. */
public abstract class LargeStack extends Thread {
    /** Room for a million small calls. With more, endless recursion takes seconds and gigabytes to fail. */
    public static final long FOR_PROGRAMS = 64L << 20;

    /** Room for the deepest nesting that the parser allows. */
    public static final long FOR_THE_COMPILER = 256L << 20;

    private int status;
    private @Nullable Throwable failure;

    protected LargeStack(long stackBytes) {
        super(null, null, "basil", stackBytes);
    }

    /** Does the work and gives an exit status. */
    protected abstract int work();

    @Override
    public final void run() {
        try {
            status = work();
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
    }

    /** Does the work on this thread, and gives its status or throws what it threw. */
    public final int await() {
        start();
        try {
            join();
        } catch (InterruptedException e) {
            interrupt();
            return ExitSignal.interrupted().status();
        }
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        return status;
    }
}
