package basil.frontend.optimize.text;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import java.util.ArrayList;
import java.util.List;

/**
 * Brings the joins of one statement into the form for which HotSpot makes the String at once, without a builder: nothing is
 * called between two parts, and each is a String or an {@code int}. So the parts are evaluated ahead of the statement, and a
 * wider number is tried as an {@code int}.
 */
final class Joins {
    /** A join of more parts is too rare and too long to have twice. */
    private static final int MOST_PARTS = 8;

    private final List<Stmt> out;

    /** Whether all that the statement has evaluated so far may as well come later. */
    private boolean isFirst = true;

    Joins(List<Stmt> out) {
        this.out = out;
    }

    Expr arrange(Expr expr) {
        if (!(expr instanceof Expr.Apply apply)) {
            isFirst &= !(expr instanceof Expr.Load load && load.variable().isField());
            return expr;
        } else if (!isFirst || apply.operator() instanceof Logic) {
            isFirst = false;
            return expr;
        } else if (apply.is(Primitive.CONCAT) && gains(apply)) {
            return join(apply);
        }
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : apply.operands()) {
            operands.add(arrange(operand));
        }
        isFirst &= apply.is(Primitive.CONVERT) || Trees.meaningOf(apply) == Meaning.TO_INDEX || apply.isPure();
        return apply.with(operands);
    }

    /** Two Strings are joined without a builder anyway. */
    private static boolean gains(Expr.Apply concat) {
        boolean hasNumber = false;
        boolean hasCall = false;
        for (Expr part : concat.operands()) {
            hasNumber |= part.type() != Basic.STRING || Trees.isTextOf(Basic.FLOAT, part);
            hasCall |= !part.isPure() || part.type() == Basic.INT;
        }
        return hasCall
                && (hasNumber || concat.operands().size() > 2)
                && concat.operands().size() <= MOST_PARTS;
    }

    private Expr join(Expr.Apply concat) {
        Span span = concat.span();
        List<Expr> quick = new ArrayList<>();
        List<Expr> general = new ArrayList<>();
        Expr fits = null;
        for (Expr part : concat.operands()) {
            boolean isFloat = Trees.isTextOf(Basic.FLOAT, part);
            Expr value = kept(isFloat ? part.operands().get(0) : part, span);
            general.add(isFloat ? ((Expr.Apply) part).with(List.of(value)) : value);
            if (isFloat || value.type() == Basic.INT) {
                Expr small = Expr.typed(Primitive.CONVERT, Basic.SMALL, span, value);
                Expr isSame = Expr.typed(
                        Relation.EQUAL,
                        Basic.BOOL,
                        span,
                        Expr.typed(Primitive.CONVERT, value.type(), span, small),
                        value);
                fits = fits == null ? isSame : Expr.typed(Logic.AND, Basic.BOOL, span, fits, isSame);
                quick.add(small);
            } else {
                quick.add(value);
            }
        }
        return fits == null
                ? concat.with(quick)
                : Expr.typed(Logic.CHOOSE, Basic.STRING, span, fits, concat.with(quick), concat.with(general));
    }

    private Expr kept(Expr value, Span span) {
        if (value instanceof Expr.Constant
                || (value instanceof Expr.Load load && !load.variable().isField())) {
            return value;
        }
        Variable temporary = Variable.temporary(span, value.type());
        out.add(new Stmt.Assign(temporary, value, span));
        return new Expr.Load(temporary);
    }
}
