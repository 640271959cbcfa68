package basil.runtime.host;

/** Ends the program with a status. It passes every {@code CATCH} and {@code FINALLY}. */
public final class ExitSignal extends Error {
    /** What a shell reports for a process that Ctrl-C ended. */
    public static final int INTERRUPTED = 130;

    private static final long serialVersionUID = 1L;

    private final int status;

    public ExitSignal(int status) {
        super(null, null, false, false);
        this.status = status;
    }

    /** For a wait that was cut short by an interrupt of the program's thread. */
    public static ExitSignal interrupted() {
        Thread.currentThread().interrupt();
        return new ExitSignal(INTERRUPTED);
    }

    public int status() {
        return status;
    }
}
