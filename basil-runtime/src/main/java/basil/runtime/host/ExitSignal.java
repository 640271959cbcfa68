package basil.runtime.host;

/** Ends the program with a status. It passes every {@code CATCH} and {@code FINALLY}. */
public final class ExitSignal extends Error {
    /** What a shell reports for a process that Ctrl-C ended. */
    public static final int INTERRUPTED = 130;

    private static final long serialVersionUID = 1L;

    private final int status;

    private final boolean isStop;

    public ExitSignal(int status) {
        this(status, false);
    }

    private ExitSignal(int status, boolean isStop) {
        super(null, null, false, false);
        this.status = status;
        this.isStop = isStop;
    }

    /** For {@code STOP}, which does not end the prompt. */
    public static ExitSignal stopped() {
        return new ExitSignal(0, true);
    }

    public boolean isStop() {
        return isStop;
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
