package basil.frontend.ir;

/** The only operators that may leave an operand unevaluated. After inference their conditions are Bools. */
public enum Logic implements GenericOperator, TypedOperator {
    NOT,
    AND,
    OR,
    /** The second operand if the first is true, and otherwise the third. */
    CHOOSE
}
