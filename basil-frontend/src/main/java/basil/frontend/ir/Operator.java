package basil.frontend.ir;

/**
 * What an {@link Expr.Apply} does. An operation that has no result gives NULL. The operators here, {@link Relation} and
 * {@link Logic} keep their form through inference, and so are both generic and typed.
 */
public sealed interface Operator permits GenericOperator, TypedOperator {
    /** Calls a function on the first operand, with the others as arguments. */
    record Call(Function function) implements GenericOperator, TypedOperator {}

    /** A new instance of a shape, or of a runtime class by its constructor without arguments. */
    record New(Type type) implements GenericOperator, TypedOperator {}

    record GetField(Variable field) implements GenericOperator, TypedOperator {}

    record SetField(Variable field) implements GenericOperator, TypedOperator {}

    /** An imported Java class. */
    record JavaClassValue(Class<?> type) implements GenericOperator, TypedOperator {}
}
