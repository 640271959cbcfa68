package basil.frontend.optimize.number;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Variable;
import java.util.List;
import java.util.Map;

/** Puts other variables in the place of some. */
final class Renaming extends Rewriter {
    private final Map<Variable, Variable> replacements;

    Renaming(Map<Variable, Variable> replacements) {
        this.replacements = replacements;
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        Expr value = rewrite(statement.value());
        out.add(
                statement instanceof Stmt.Assign assign
                        ? new Stmt.Assign(
                                replacements.getOrDefault(assign.target(), assign.target()), value, assign.span())
                        : statement.with(value));
    }

    @Override
    public Expr rewrite(Expr expr) {
        Variable replacement = expr instanceof Expr.Load load ? replacements.get(load.variable()) : null;
        return replacement != null ? new Expr.Load(replacement) : rewriteOperands(expr);
    }
}
