package basil.frontend.bind;

/** What a source is compiled as. */
public enum Goal {
    PROGRAM,
    /** A class file; running it gives a new instance. */
    CLASS,
    /** One expression; running it gives the value. */
    EXPRESSION
}
