package basil.frontend.ir;

/** Operations of a few JVM instructions. */
public enum Primitive implements TypedOperator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    NEGATE,
    CHECKED_ADD,
    CHECKED_SUBTRACT,
    CHECKED_MULTIPLY,
    CHECKED_NEGATE,
    /** This and the next two work on the bits of integers. */
    AND,
    OR,
    XOR,
    /** This and the next shift a {@code long} by an {@code int} from 0 to 63, and fill with zeros. */
    SHIFT_LEFT,
    SHIFT_RIGHT,
    /** Joins Strings and, after optimisation, integers. */
    CONCAT,
    /** Widens, narrows, boxes, unboxes or casts its operand to the node's type. It cannot fail. */
    CONVERT,
    /** Evaluates operands of which one never finishes. */
    UNFINISHED;

    /** The same operation without its check for overflow. */
    public Primitive unchecked() {
        return switch (this) {
            case CHECKED_ADD -> ADD;
            case CHECKED_SUBTRACT -> SUBTRACT;
            case CHECKED_MULTIPLY -> MULTIPLY;
            case CHECKED_NEGATE -> NEGATE;
            default -> this;
        };
    }
}
