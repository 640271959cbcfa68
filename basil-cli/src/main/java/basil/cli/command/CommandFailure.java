package basil.cli.command;

/** Ends a command with a message of one line. */
final class CommandFailure extends RuntimeException {
    static final int FAILED = 1;
    static final int WRONG_COMMAND_LINE = 2;

    private static final long serialVersionUID = 1L;

    private final int status;

    CommandFailure(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}
