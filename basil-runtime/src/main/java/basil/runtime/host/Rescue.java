package basil.runtime.host;

/** The shutdown hook that saves buffered output when a signal such as Ctrl-C ends the process. */
final class Rescue extends Thread {
    private static final long PATIENCE_MILLIS = 1000;

    private final Context context;

    private Rescue(Context context) {
        super("basil-rescue");
        this.context = context;
    }

    static Rescue register(Context context) {
        Rescue hook = new Rescue(context);
        hook.setDaemon(false);
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The run then depends on being closed.
        }
        return hook;
    }

    void cancel() {
        try {
            Runtime.getRuntime().removeShutdownHook(this);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook is running and will find nothing to save.
        }
    }

    /** A daemon does the writing, so that a pipe that nobody reads cannot keep the process alive. */
    @Override
    public void run() {
        if (isDaemon()) {
            context.rescue();
            return;
        }
        Rescue writer = new Rescue(context);
        writer.setDaemon(true);
        writer.start();
        try {
            writer.join(PATIENCE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
