package basil.frontend.syntax.basil.tree;

/** The binary operators. */
public enum Infix {
    OR,
    AND,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    QUOTIENT,
    REMAINDER,
    POWER,
    BAND,
    BOR,
    BXOR,
    SHL,
    SHR;

    public boolean worksOnBits() {
        return compareTo(BAND) >= 0;
    }

    public boolean isComparison() {
        return compareTo(EQUAL) >= 0 && compareTo(GREATER_OR_EQUAL) <= 0;
    }
}
