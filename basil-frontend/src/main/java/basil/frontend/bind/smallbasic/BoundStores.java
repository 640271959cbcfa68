package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Variable;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;

/** Recognises in the IR the assignments to elements that {@link Place} has emitted. */
final class BoundStores {
    private BoundStores() {}

    /** The statements that assign one element, if they begin here: one, or those that open each container and then one. */
    static List<Stmt> storeAt(List<Stmt> statements, int start) {
        if (!(statements.get(start) instanceof Stmt.Assign first) || !isAppliedTo(first.target(), first)) {
            return List.of();
        } else if (BoundCalls.methodOf(statements.get(start).value()) != SupportMethod.ELEMENTS_OPEN) {
            return isWrite(statements.get(start)) ? statements.subList(start, start + 1) : List.of();
        }
        Variable owner = ((Stmt.Assign) statements.get(start)).target();
        for (int i = start + 1; i < statements.size() && isAppliedTo(owner, statements.get(i)); i++) {
            Stmt next = statements.get(i);
            if (next instanceof Stmt.Assign opening
                    && BoundCalls.methodOf(next.value()) == SupportMethod.ELEMENTS_OPEN_AT) {
                owner = opening.target();
            } else {
                return next instanceof Stmt.Evaluate && isWrite(next) ? statements.subList(start, i + 1) : List.of();
            }
        }
        return List.of();
    }

    /** The indices of one step, without their conversions, which can fail. */
    static List<Expr> indices(Expr.Apply access) {
        Expr key = access.operand(1);
        if (BoundCalls.methodOf(access) == SupportMethod.ELEMENTS_WITH_CELL) {
            return List.of(key.operands().get(0), access.operand(2).operands().get(0));
        }
        return key.isLeaf() ? List.of(key) : key.operands();
    }

    private static boolean isAppliedTo(Variable owner, Stmt statement) {
        List<Expr> operands = statement.value().operands();
        return !operands.isEmpty() && operands.get(0) instanceof Expr.Load load && load.variable() == owner;
    }

    /** A long literal is built with the same calls, but from values that are yet to be evaluated. */
    private static boolean isWrite(Stmt statement) {
        SupportMethod method = BoundCalls.methodOf(statement.value());
        List<Expr> operands = statement.value().operands();
        return (method == SupportMethod.ELEMENTS_WITH || method == SupportMethod.ELEMENTS_WITH_CELL)
                && operands.get(operands.size() - 1).isLeaf();
    }
}
