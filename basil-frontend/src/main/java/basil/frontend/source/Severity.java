package basil.frontend.source;

/** How much a diagnostic matters. */
public enum Severity {
    /** Nothing runs. */
    ERROR,
    /** Shown whenever the program is compiled. */
    WARNING,
    /** A warning that only {@code basil check} shows. */
    ADVICE,
    /** A warning that a comment or {@code --no-warnings} has turned off. */
    SILENCED;

    public String label() {
        return this == ERROR ? "error" : "warning";
    }
}
