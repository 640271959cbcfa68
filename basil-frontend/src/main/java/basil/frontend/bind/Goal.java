package basil.frontend.bind;

/** What a source is compiled as. */
public enum Goal {
    PROGRAM,
    /** What was typed at the prompt. Its functions see the variables of earlier entries as globals. */
    ENTRY,
    /** A program that a running one starts. A name that it lacks is an error only when it is reached. */
    CHAINED,
    /** A class file; running it gives a new instance. */
    CLASS,
    /** One expression; running it gives the value. */
    EXPRESSION
}
