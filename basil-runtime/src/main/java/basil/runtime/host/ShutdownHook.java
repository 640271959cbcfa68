package basil.runtime.host;

/** The shutdown hook that saves buffered output when a signal such as Ctrl-C ends the process. */
final class ShutdownHook extends Thread {
    private static final long TIME_LIMIT_MILLIS = 1000;

    private final Context context;

    private ShutdownHook(Context context) {
        super("basil-shutdown");
        this.context = context;
    }

    static ShutdownHook register(Context context) {
        ShutdownHook hook = new ShutdownHook(context);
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
            context.onShutdown();
            return;
        }
        ShutdownHook writer = new ShutdownHook(context);
        writer.setDaemon(true);
        writer.start();
        try {
            writer.join(TIME_LIMIT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
