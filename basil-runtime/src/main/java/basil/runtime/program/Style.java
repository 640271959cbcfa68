package basil.runtime.program;

/** Terminal colours for errors, or none. */
public enum Style {
    PLAIN,
    COLORED;

    public static Style of(boolean colored) {
        return colored ? COLORED : PLAIN;
    }

    public String bold(String text) {
        return paint("1", text);
    }

    public String error(String text) {
        return paint("1;31", text);
    }

    public String warning(String text) {
        return paint("1;33", text);
    }

    private String paint(String code, String text) {
        return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
