package basil.frontend.ir;

import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An expression tree. Operands are evaluated from left to right, and no expression assigns a local. */
public sealed interface Expr {

    Type type();

    default List<Expr> operands() {
        return List.of();
    }

    /** Whether evaluating this can neither fail nor change anything. */
    default boolean isLeaf() {
        return !(this instanceof Apply);
    }

    /** Whether evaluating the tree can neither fail nor have an effect. */
    default boolean isPure() {
        if (!(this instanceof Expr.Apply apply)) {
            return true;
        }
        Operator operator = apply.operator();
        boolean isPure = operator instanceof Relation
                || operator instanceof Logic
                || (operator instanceof Primitive primitive
                        && primitive.unchecked() == primitive
                        && primitive != Primitive.UNFINISHED);
        for (Expr operand : apply.operands()) {
            isPure = isPure && operand.isPure();
        }
        return isPure;
    }

    default boolean is(Operator operator) {
        return this instanceof Apply apply && operator instanceof Enum<?> && operator.equals(apply.operator());
    }

    default void collectLocals(Set<Variable> locals) {
        if (this instanceof Apply apply) {
            for (int i = 0; i < apply.operands().size(); i++) {
                apply.operand(i).collectLocals(locals);
            }
        } else if (this instanceof Load load && !load.variable().isField()) {
            locals.add(load.variable());
        }
    }

    static Constant of(long value) {
        return new Constant(value, Type.Basic.INT);
    }

    static Constant of(double value) {
        return new Constant(value, Type.Basic.FLOAT);
    }

    static Constant of(boolean value) {
        return new Constant(value, Type.Basic.BOOL);
    }

    static Constant of(String value) {
        return new Constant(value, Type.Basic.STRING);
    }

    static Constant small(int value) {
        return new Constant(value, Type.Basic.SMALL);
    }

    /** The constant for a Long, Double, Boolean, String or null. */
    static Constant literal(@Nullable Object value) {
        if (value instanceof Long number) {
            return of(number.longValue());
        } else if (value instanceof Double number) {
            return of(number.doubleValue());
        } else if (value instanceof Boolean truth) {
            return of(truth.booleanValue());
        }
        return value == null ? Constant.NULL : of((String) value);
    }

    /** A node whose type inference has yet to find. */
    static Apply untyped(GenericOperator operator, Span span, Expr... operands) {
        return new Apply(operator, List.of(operands), Type.Basic.NONE, span);
    }

    static Apply untyped(GenericOperator operator, Span span, List<Expr> operands) {
        return new Apply(operator, operands, Type.Basic.NONE, span);
    }

    /** A call to a support method. Inference chooses the overload and converts the arguments. */
    static Apply call(SupportMethod method, Span span, Expr... arguments) {
        return untyped(new Library(method.overloads()), span, arguments);
    }

    static Apply typed(TypedOperator operator, Type type, Span span, Expr... operands) {
        return new Apply(operator, List.of(operands), type, span);
    }

    static Apply typed(TypedOperator operator, Type type, Span span, List<Expr> operands) {
        return new Apply(operator, operands, type, span);
    }

    record Constant(@Nullable Object value, Type type) implements Expr {
        public static final Constant NULL = new Constant(null, Type.Basic.NULL);
    }

    /** Reads a local, or a field of the running instance. */
    record Load(Variable variable) implements Expr {
        @Override
        public Type type() {
            return variable.type();
        }
    }

    /** The running instance. */
    record Self(Shape shape) implements Expr {
        @Override
        public Type type() {
            return new Type.ObjectOf(shape);
        }
    }

    /** Make one with {@link #untyped} or {@link #typed}, which take only an operator that suits. */
    record Apply(Operator operator, List<Expr> operands, Type type, Span span) implements Expr {
        /** The operator of a node that inference has yet to see. */
        public GenericOperator generic() {
            return (GenericOperator) operator;
        }

        /** The operator of a node that inference has seen. */
        public TypedOperator typed() {
            return (TypedOperator) operator;
        }

        public Expr operand(int position) {
            return operands.get(position);
        }

        public Apply with(List<Expr> replacements) {
            return new Apply(operator, replacements, type, span);
        }
    }
}
