package basil.cli.repl;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.program.LargeStack;
import org.jline.terminal.Terminal;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** Makes Ctrl-C stop the entry that is running, and nothing else. */
final class Interrupts implements AutoCloseable {
    private static final String SIGNAL = "INT";
    private static final long LOOK_AGAIN_MILLIS = 20;

    private final Context context;
    private final @Nullable Object earlierHandler;
    private volatile @Nullable Thread running;
    private volatile boolean isEditing;

    Interrupts(Context context, boolean ownsProcess) {
        this.context = context;
        this.earlierHandler = ownsProcess ? Signals.register(SIGNAL, this::interrupt) : null;
    }

    /** The line editor has a handler of its own while it reads, and then goes back to the terminal's. */
    void attach(Terminal terminal) {
        isEditing = true;
        terminal.handle(Terminal.Signal.INT, signal -> interrupt());
    }

    /** Does work that was compiled to be cancelled, and says whether Ctrl-C was pressed meanwhile. */
    boolean await(LargeStack work) {
        running = work;
        try {
            work.await();
        } finally {
            synchronized (this) {
                running = null;
            }
        }
        return context.cancellation().withdraw();
    }

    /** An interrupt closes any file that the thread is using, so it is sent only to one that sleeps. */
    private void interrupt() {
        Thread work;
        synchronized (this) {
            work = running;
            if (work != null) {
                context.cancellation().request();
            }
        }
        if (work == null && !isEditing) {
            System.exit(ExitSignal.INTERRUPTED);
        }
        try {
            while (work != null && work.isAlive()) {
                if (work.getState() == Thread.State.WAITING || work.getState() == Thread.State.TIMED_WAITING) {
                    work.interrupt();
                }
                work.join(LOOK_AGAIN_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        if (earlierHandler != null) {
            Signals.unregister(SIGNAL, earlierHandler);
        }
    }
}
