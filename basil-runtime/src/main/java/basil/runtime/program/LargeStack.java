package basil.runtime.program;

import basil.runtime.host.ExitSignal;

/** Work that needs a deep stack: the default one holds under ten thousand frames. */
public abstract class LargeStack extends Thread {
    private static final long STACK_BYTES = 256L << 20;

    private int status = 1;

    protected LargeStack() {
        super(null, null, "basil", STACK_BYTES);
    }

    /** Does the work and gives an exit status. */
    protected abstract int work();

    @Override
    public final void run() {
        status = work();
    }

    /** Does the work on this thread and waits for its status. */
    public final int await() {
        start();
        try {
            join();
        } catch (InterruptedException e) {
            interrupt();
            return ExitSignal.interrupted().status();
        }
        return status;
    }
}
