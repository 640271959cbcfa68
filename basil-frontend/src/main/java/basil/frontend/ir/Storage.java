package basil.frontend.ir;

/**
 * The conversion that a value undergoes when it is stored somewhere.
 *
 * @param width the size in bytes of a {@link Rule#FIXED_TEXT}
 */
public record Storage(Rule rule, int width) {
    public static final Storage AS_IS = new Storage(Rule.AS_IS, 0);
    public static final Storage INT_TO_FLOAT = new Storage(Rule.INT_TO_FLOAT, 0);
    public static final Storage INT = new Storage(Rule.INT, 0);
    public static final Storage INT_OR_ARRAY = new Storage(Rule.INT_OR_ARRAY, 0);
    public static final Storage TEXT = new Storage(Rule.TEXT, 0);
    public static final Storage TEXT_OR_ARRAY = new Storage(Rule.TEXT_OR_ARRAY, 0);

    public enum Rule {
        AS_IS,
        /** Anything is accepted, and an Int becomes a Float. */
        INT_TO_FLOAT,
        INT,
        INT_OR_ARRAY,
        TEXT,
        TEXT_OR_ARRAY,
        FIXED_TEXT
    }

    public static Storage fixedText(int width) {
        return new Storage(Rule.FIXED_TEXT, width);
    }
}
