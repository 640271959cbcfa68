package basil.frontend.optimize.container;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;

/** Gives a literal the room for its items or keys at once, and a list its numbers without boxes. */
final class Literals extends Rewriter {
    @Override
    public Expr rewrite(Expr expr) {
        return withRoom(expr, 0, 0);
    }

    /** So many items, of these kinds, are added to what {@code expr} gives. */
    private Expr withRoom(Expr expr, int later, int kinds) {
        if (!(expr instanceof Expr.Apply step)) {
            return expr;
        }
        Span span = step.span();
        if (Invocations.isCallTo(SupportMethod.DICT_VALUE_WITH, step)) {
            return step.with(List.of(
                    withRoom(step.operand(0), later + 1, 0), rewrite(step.operand(1)), rewrite(step.operand(2))));
        } else if (Invocations.isCallTo(SupportMethod.BASIL_LIST_WITH, step)) {
            Expr item = unboxed(rewrite(step.operand(1)));
            Expr list = withRoom(
                    step.operand(0),
                    later + 1,
                    kinds | Trees.withoutCasts(item).type().kinds());
            return Invocations.of(SupportMethod.BASIL_LIST_WITH, step.type(), span, list, item);
        } else if (later > 0 && Invocations.isCallTo(SupportMethod.BASIL_DICT_CREATE, step)) {
            return Invocations.of(SupportMethod.BASIL_DICT_WITH_ROOM, step.type(), span, Expr.small(later));
        } else if (later > 0 && Invocations.isCallTo(SupportMethod.BASIL_LIST_EMPTY, step)) {
            SupportMethod maker = kinds == Kinds.INT
                    ? SupportMethod.BASIL_LIST_FOR_INTS
                    : (kinds & ~(Kinds.INT | Kinds.FLOAT)) == 0
                            ? SupportMethod.BASIL_LIST_FOR_FLOATS
                            : SupportMethod.BASIL_LIST_FOR_OBJECTS;
            return Invocations.of(maker, step.type(), span, Expr.small(later));
        }
        return step.is(Primitive.CONVERT)
                ? step.with(List.of(withRoom(step.operand(0), later, kinds)))
                : rewriteOperands(step);
    }

    private static Expr unboxed(Expr item) {
        Expr box = Trees.withoutCasts(item);
        Type inside = box.is(Primitive.CONVERT) ? box.operands().get(0).type() : Basic.NONE;
        return inside == Basic.INT || inside == Basic.FLOAT ? box.operands().get(0) : item;
    }
}
