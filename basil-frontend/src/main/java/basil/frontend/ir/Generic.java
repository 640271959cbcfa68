package basil.frontend.ir;

/** The generic operators that have no parameters of their own. */
public enum Generic implements GenericOperator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    QUOTIENT,
    REMAINDER,
    POWER,
    NEGATE,
    /** This and the next four take Ints. */
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    /** Any value as text. */
    TEXT,
    /** Joins any number of Strings. */
    CONCAT,
    /** Its operand, marked as what a variable holds before it is assigned. */
    STARTING_VALUE,
    /** {@code target(arguments)}. */
    APPLY,
    /** Whether {@link #APPLY} can work on the operand. */
    IS_APPLICABLE,
    /** {@code target(indices) = value}. */
    SET_ELEMENT,
    /** {@code target[key]}. */
    ITEM,
    /** {@code target[key] = value}. */
    SET_ITEM,
    NEW_LIST,
    NEW_DICT,
    /** Adds an item, or a key and a value, to a new container, and gives the container. */
    WITH,
    /** What a {@code FOR EACH} walks. */
    SNAPSHOT,
    /** Says that the snapshot in the second operand, which is of the first, has been walked to its end. */
    END_WALK,
    /** The number of elements in a snapshot or an array. */
    COUNT,
    /** A snapshot's element, counted from 0. */
    NTH,
    /** Whether a {@code FOR EACH} over the operand walks keys. */
    IS_KEYED,
    /** The index of the operand's first element: 0 for an array, and otherwise 1. */
    FIRST_INDEX,
    /** Stores in a new array of objects, by position. */
    FILL
}
