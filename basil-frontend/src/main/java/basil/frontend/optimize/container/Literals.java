package basil.frontend.optimize.container;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Rewriter;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;

/** Gives a literal that stays a hash table the room for its keys at once. */
final class DictionaryLiterals extends Rewriter {
    @Override
    public Expr rewrite(Expr expr) {
        return withRoom(expr, 0);
    }

    private Expr withRoom(Expr expr, int later) {
        if (Invocations.isCallTo(SupportMethod.DICT_VALUE_WITH, expr)) {
            Expr.Apply step = (Expr.Apply) expr;
            return step.with(
                    List.of(withRoom(step.operand(0), later + 1), rewrite(step.operand(1)), rewrite(step.operand(2))));
        } else if (later > 0 && Invocations.isCallTo(SupportMethod.DICT_VALUE_EMPTY, expr)) {
            return Invocations.of(
                    SupportMethod.DICT_VALUE_WITH_ROOM, expr.type(), ((Expr.Apply) expr).span(), Expr.small(later));
        }
        return expr.is(Primitive.CONVERT)
                ? ((Expr.Apply) expr).with(List.of(withRoom(expr.operands().get(0), later)))
                : rewriteOperands(expr);
    }
}
