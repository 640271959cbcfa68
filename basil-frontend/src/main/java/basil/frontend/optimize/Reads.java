package basil.frontend.optimize;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Type;
import basil.frontend.ir.TypedOperator;
import basil.frontend.ir.Variable;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Recognises the expressions that only read, and so may be evaluated twice or stand for one another. */
public final class Reads {
    private static final List<SupportMethod> LOOKUPS = List.of(
            SupportMethod.BASIL_LIST_GET,
            SupportMethod.BASIL_LIST_GET_INT,
            SupportMethod.BASIL_LIST_GET_FLOAT,
            SupportMethod.BASIL_LIST_GET_AS_FLOAT,
            SupportMethod.DICT_VALUE_GET,
            SupportMethod.INT_ARRAY_GET,
            SupportMethod.FLOAT_ARRAY_GET,
            SupportMethod.STRING_ARRAY_GET,
            SupportMethod.OBJECT_ARRAY_GET,
            SupportMethod.PARTIAL_DICT_HAVING,
            SupportMethod.ACCESS_REQUIRE_PRESENT);

    private Reads() {}

    /** Whether evaluating an expression again gives the same value or the same error, and does nothing else. */
    public static boolean onlyReads(Expr expr) {
        boolean reads = !(expr instanceof Expr.Apply apply)
                || apply.operator() instanceof GetField
                || (apply.operator() instanceof Primitive && !apply.is(Primitive.UNFINISHED));
        reads = reads
                || switch (Trees.meaningOf(expr)) {
                    case DIVIDE,
                            QUOTIENT,
                            REMAINDER,
                            SHIFT_LEFT,
                            SHIFT_RIGHT,
                            FLOOR,
                            TO_INT,
                            TO_INDEX,
                            NUMBER_TEXT,
                            SUBSTRING,
                            CODE_AT,
                            CHARACTER -> true;
                    case SIZE ->
                        expr.operands().size() == 1 && expr.operands().get(0).type() instanceof Type.Container;
                    default -> false;
                };
        for (SupportMethod lookup : LOOKUPS) {
            reads = reads || Invocations.isCallTo(lookup, expr);
        }
        for (Expr operand : expr.operands()) {
            reads = reads && onlyReads(operand);
        }
        return reads;
    }

    /** Whether an expression only reads, and cannot raise either. */
    public static boolean cannotFail(Expr expr) {
        Meaning meaning = Trees.meaningOf(expr);
        boolean isSafe = expr.isLeaf()
                || ((Expr.Apply) expr).operator() instanceof GetField
                || meaning == Meaning.TO_INDEX
                || (meaning == Meaning.SIZE && onlyReads(expr))
                || ((Expr.Apply) expr).with(List.of()).isPure();
        for (Expr operand : expr.operands()) {
            isSafe = isSafe && cannotFail(operand);
        }
        return isSafe;
    }

    /** Whether the expressions only read, and pair by pair give the same values if nothing happens in between. */
    public static boolean areSame(List<Expr> these, List<Expr> those) {
        boolean areSame = these.size() == those.size();
        for (int i = 0; areSame && i < these.size(); i++) {
            areSame = onlyReads(these.get(i)) && areAlike(these.get(i), those.get(i));
        }
        return areSame;
    }

    private static boolean areAlike(Expr a, Expr b) {
        boolean areAlike = a.type().equals(b.type())
                && a.operands().size() == b.operands().size()
                && Objects.equals(rootOf(a), rootOf(b));
        for (int i = 0; areAlike && i < a.operands().size(); i++) {
            areAlike = areAlike(a.operands().get(i), b.operands().get(i));
        }
        return areAlike;
    }

    /** What tells a node from others, apart from its type and operands. It is no record, whose {@code equals} is slow to link. */
    private static @Nullable Object rootOf(Expr expr) {
        Variable variable = Trees.variableOf(expr);
        if (variable != null) {
            return variable;
        } else if (expr instanceof Expr.Constant constant) {
            return constant.value();
        } else if (expr instanceof Expr.Apply apply && apply.operator() instanceof TypedOperator.Invoke invoke) {
            return List.of(invoke.signature().name(), invoke.signature().descriptor());
        }
        return expr instanceof Expr.Apply apply ? apply.operator() : Expr.Self.class;
    }
}
