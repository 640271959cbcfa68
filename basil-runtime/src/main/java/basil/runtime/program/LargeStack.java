package basil.runtime.program;

import basil.runtime.host.ExitSignal;
import org.jspecify.annotations.Nullable;

/** Work that needs a deep stack: the default one holds under ten thousand frames. */
public abstract class LargeStack extends Thread {
    /** Room for a million small calls. With more, endless recursion takes seconds and gigabytes to fail. */
    public static final long FOR_PROGRAMS = 64L << 20;

    /** Room for the deepest nesting that the parser allows. */
    public static final long FOR_THE_COMPILER = 256L << 20;

    private static final int WATCH_MILLIS = 20;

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
        return await(false);
    }

    /** The same. The thread that owns the process also watches the heap meanwhile. */
    public final int await(boolean ownsProcess) {
        start();
        try {
            if (ownsProcess) {
                watchHeap();
            }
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

    /** Work that is over within one period does not even load the watch. */
    private void watchHeap() throws InterruptedException {
        join(WATCH_MILLIS);
        try {
            HeapWatch watch = isAlive() ? new HeapWatch() : null;
            while (watch != null && isAlive()) {
                long start = System.nanoTime();
                join(WATCH_MILLIS);
                watch.look(System.nanoTime() - start > 2_000_000L * WATCH_MILLIS);
            }
        } catch (OutOfMemoryError tooLate) {
            // The work goes on unwatched.
        }
    }
}
