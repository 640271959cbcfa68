package basil.frontend.optimize.number;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import org.jspecify.annotations.Nullable;

/** What {@link UnboxedFloats} needs to know about expressions on boxed values. */
final class BoxedTrees {
    private static final int MOST_NODES = 32;

    private BoxedTrees() {}

    /** Whether an expression converts or unboxes a reference to a double. */
    static boolean isToFloat(Expr expr) {
        return Invocations.isCallTo(SupportMethod.CONVERSIONS_TO_FLOAT, expr)
                || (expr.is(Primitive.CONVERT)
                        && expr.type() == Basic.FLOAT
                        && expr.operands().get(0).type() instanceof Type.Any);
    }

    /** A value without its casts, and without the conversion of an Int that storing it makes. */
    static Expr stored(Expr value) {
        Expr inner = Trees.withoutCasts(value);
        return Invocations.isCallTo(SupportMethod.CONVERSIONS_INT_TO_FLOAT, inner)
                ? Trees.withoutCasts(inner.operands().get(0))
                : inner;
    }

    static boolean isNoNumber(Expr boxed) {
        return Trees.withoutCasts(boxed).type().isOnly(Kinds.NULL | Kinds.STRING);
    }

    /** The operation on doubles that a call on two boxed values stands for; null for any other expression. */
    static @Nullable Primitive primitiveOf(Expr expr) {
        if (Invocations.isCallTo(SupportMethod.ARITHMETIC_ADD, expr)) {
            return Primitive.ADD;
        } else if (Invocations.isCallTo(SupportMethod.ARITHMETIC_SUBTRACT, expr)) {
            return Primitive.SUBTRACT;
        }
        return Invocations.isCallTo(SupportMethod.ARITHMETIC_MULTIPLY, expr) ? Primitive.MULTIPLY : null;
    }

    static boolean isSmall(Expr expr) {
        return nodesLeft(expr, MOST_NODES) >= 0;
    }

    static boolean readsField(Expr expr) {
        Variable variable = Trees.variableOf(expr);
        boolean reads = variable != null && variable.isField();
        for (Expr operand : expr.operands()) {
            reads = reads || readsField(operand);
        }
        return reads;
    }

    static boolean assignsNothing(Expr expr) {
        boolean isHarmless = !(expr instanceof Expr.Apply apply)
                || apply.operator() instanceof Primitive
                || apply.operator() instanceof GetField
                || Trees.meaningOf(apply) != Meaning.UNKNOWN;
        for (Expr operand : expr.operands()) {
            isHarmless = isHarmless && assignsNothing(operand);
        }
        return isHarmless;
    }

    private static int nodesLeft(Expr expr, int allowed) {
        int left = allowed - 1;
        for (int i = 0; left >= 0 && i < expr.operands().size(); i++) {
            left = nodesLeft(expr.operands().get(i), left);
        }
        return left;
    }
}
