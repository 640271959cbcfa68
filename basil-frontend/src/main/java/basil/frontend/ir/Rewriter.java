package basil.frontend.ir;

import java.util.ArrayList;
import java.util.List;

/** A pass that replaces expressions and statements. What it does not override is rebuilt from its rewritten parts. */
public abstract class Rewriter {
    public abstract Expr rewrite(Expr expr);

    /** Adds what replaces the statement to {@code out}. */
    public void rewrite(Stmt statement, List<Stmt> out) {
        out.add(statement.with(rewrite(statement.value())));
    }

    public final Expr rewriteOperands(Expr expr) {
        if (!(expr instanceof Expr.Apply apply)) {
            return expr;
        }
        List<Expr> operands = null;
        for (int i = 0; i < apply.operands().size(); i++) {
            Expr rewritten = rewrite(apply.operand(i));
            if (rewritten != apply.operand(i)) {
                operands = operands == null ? new ArrayList<>(apply.operands()) : operands;
                operands.set(i, rewritten);
            }
        }
        return operands == null ? apply : apply.with(operands);
    }

    public final void rewrite(Function function) {
        for (Block block : function.blocks()) {
            rewrite(block);
        }
    }

    public final void rewrite(Block block) {
        List<Stmt> rewritten = new ArrayList<>(block.statements().size());
        for (Stmt statement : block.statements()) {
            rewrite(statement, rewritten);
        }
        block.setStatements(rewritten);
        Expr operand = block.terminator().operand();
        if (operand != null) {
            block.setTerminator(block.terminator().with(rewrite(operand)));
        }
    }
}
