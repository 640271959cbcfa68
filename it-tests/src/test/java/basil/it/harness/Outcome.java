package basil.it.harness;

/** What a command wrote and how it ended. */
public record Outcome(String output, String error, int status) {
    public static Outcome printed(String output) {
        return new Outcome(output, "", 0);
    }

    public static Outcome failed(String error, int status) {
        return new Outcome("", error, status);
    }

    /** The layout of an {@code .expected} file, so that a failure reads as a difference between two such files. */
    @Override
    public String toString() {
        return output
                + (error.isEmpty() ? "" : "--- err\n" + error)
                + (status == 0 ? "" : "--- exit\n" + status + "\n");
    }
}
