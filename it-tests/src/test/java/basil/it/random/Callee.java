package basil.it.random;

import java.util.List;

/** A function or a subroutine. {@code cost} estimates the statements that one call runs. */
record Callee(String name, String resultKind, List<Variable> parameters, int cost) {
    /** The result kind of a SUB. */
    static final String NONE = "none";

    boolean givesValue() {
        return !resultKind.equals(NONE);
    }
}
