package basil.frontend.optimize;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about typed expression trees, and ways to rebuild them. */
public final class Trees {

    private Trees() {}

    public static Meaning meaningOf(Expr expr) {
        return expr instanceof Expr.Apply apply && apply.operator() instanceof Invoke invoke
                ? invoke.signature().meaning()
                : Meaning.UNKNOWN;
    }

    /** For a comparison with a tolerance, the relation that it tests if both sides are whole; otherwise null. */
    public static @Nullable Relation relationOnWholes(Expr expr) {
        return switch (meaningOf(expr)) {
            case NEARLY_EQUAL -> Relation.EQUAL;
            case CLEARLY_LESS -> Relation.LESS;
            case CLEARLY_GREATER -> Relation.GREATER;
            case NEARLY_AT_MOST -> Relation.LESS_OR_EQUAL;
            case NEARLY_AT_LEAST -> Relation.GREATER_OR_EQUAL;
            default -> null;
        };
    }

    public static boolean isNumber(Type type) {
        return type == Basic.SMALL || type == Basic.INT || type == Basic.FLOAT;
    }

    public static boolean isInteger(Expr expr) {
        return expr.type() == Basic.SMALL || expr.type() == Basic.INT;
    }

    /** The variable that an expression reads as a whole, or null. */
    public static @Nullable Variable variableOf(Expr expr) {
        if (expr instanceof Expr.Apply apply && apply.operator() instanceof GetField get) {
            return get.field();
        }
        return expr instanceof Expr.Load load ? load.variable() : null;
    }

    /** The variable that a statement or a {@code SetField} assigns, or null. */
    public static @Nullable Variable targetOf(Stmt statement) {
        return statement instanceof Stmt.Assign assign ? assign.target() : fieldSetBy(statement.value());
    }

    public static @Nullable Variable fieldSetBy(Expr expr) {
        return expr instanceof Expr.Apply apply && apply.operator() instanceof Operator.SetField set
                ? set.field()
                : null;
    }

    /** What is left of an expression without the casts between references around it. */
    public static Expr withoutCasts(Expr expr) {
        Expr inner = expr;
        while (inner.is(Primitive.CONVERT)
                && !isPrimitive(inner.type())
                && !isPrimitive(inner.operands().get(0).type())) {
            inner = inner.operands().get(0);
        }
        return inner;
    }

    /** Boxes a value, or casts it to another type of reference. */
    public static Expr convert(Expr value, Type type, Span span) {
        return value.type().equals(type) ? value : Expr.typed(Primitive.CONVERT, type, span, value);
    }

    public static boolean isPrimitive(Type type) {
        return type instanceof Basic basic && basic.isPrimitive();
    }

    /** The blocks that may run many times: those in loops, and all but the top level's. */
    public static BitSet repeatingBlocks(Function function) {
        BitSet repeating = blocksInLoops(function);
        if (function.role() != Function.Role.TOP_LEVEL) {
            repeating.set(0, function.blocks().size());
        }
        return repeating;
    }

    /** The number of nodes. */
    public static int sizeOf(Expr expr) {
        int size = 1;
        for (Expr operand : expr.operands()) {
            size += sizeOf(operand);
        }
        return size;
    }

    /** Converts a number to a numeric type that can hold it. Any other value is left as it is. */
    public static Expr cast(Expr value, Type type, Span span) {
        if (value.type() == type || !isNumber(type)) {
            return value;
        } else if (value instanceof Expr.Constant constant && constant.value() instanceof Number number) {
            return type == Basic.SMALL
                    ? Expr.small(number.intValue())
                    : type == Basic.INT ? Expr.of(number.longValue()) : Expr.of(number.doubleValue());
        }
        boolean roundsAnyway = type == Basic.FLOAT && Invocations.isCallTo(SupportMethod.WHOLE_NUMBERS_ROUNDED, value);
        return Expr.typed(
                Primitive.CONVERT, type, span, roundsAnyway ? value.operands().get(0) : value);
    }

    /** Whether an expression is the text of a number of the given type. */
    public static boolean isTextOf(Type number, Expr expr) {
        return meaningOf(expr) == Meaning.NUMBER_TEXT && expr.operands().get(0).type() == number;
    }

    /** Adds statements that evaluate pieces in order, and gives their values, so that using one precedes no failure. */
    public static List<Expr> evaluatedFirst(List<Expr> pieces, List<Stmt> out, Span span) {
        int lastImpure = pieces.size() - 1;
        while (lastImpure > 0 && pieces.get(lastImpure).isPure()) {
            lastImpure--;
        }
        List<Expr> values = new ArrayList<>(pieces);
        for (int i = 0; lastImpure > 0 && i <= lastImpure; i++) {
            if (!(pieces.get(i) instanceof Expr.Constant)) {
                Variable temporary = Variable.temporary(span, pieces.get(i).type());
                out.add(new Stmt.Assign(temporary, pieces.get(i), span));
                values.set(i, new Expr.Load(temporary));
            }
        }
        return values;
    }

    /** Whether each block lies between a loop's first block and its last, in layout order. */
    public static BitSet blocksInLoops(Function function) {
        BitSet inLoop = new BitSet();
        for (Block block : function.blocks()) {
            for (Block successor : block.successorsAndHandler()) {
                if (successor.index() <= block.index()) {
                    inLoop.set(successor.index(), block.index() + 1);
                }
            }
        }
        return inLoop;
    }
}
