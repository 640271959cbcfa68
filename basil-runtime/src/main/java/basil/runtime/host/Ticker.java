package basil.runtime.host;

import java.util.concurrent.locks.LockSupport;

/**
 * Shows buffered output on a terminal within a few milliseconds, whatever the program does next. A burst of small
 * prints then costs one write, and a redraw does not flicker.
 */
final class Ticker extends Thread {
    private static final long DELAY_MILLIS = 8;

    private final OutputBuffer buffer;
    private volatile boolean awake;

    Ticker(OutputBuffer buffer) {
        super("basil-console");
        this.buffer = buffer;
        setDaemon(true);
    }

    void wake() {
        if (!awake) {
            awake = true;
            LockSupport.unpark(this);
        }
    }

    @Override
    public void run() {
        try {
            while (true) {
                while (!awake && !isInterrupted()) {
                    LockSupport.park();
                }
                Thread.sleep(DELAY_MILLIS);
                awake = false;
                buffer.sendPublished();
            }
        } catch (InterruptedException closed) {
            // The console has sent the rest itself.
        }
    }
}
