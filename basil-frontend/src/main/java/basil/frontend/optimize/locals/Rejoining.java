package basil.frontend.optimize.locals;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes one variable again of the parts of a local that have ended up with the same type, which saves JVM slots. */
public final class Rejoining extends Rewriter {
    private final Map<Variable, Variable> replacements = new HashMap<>();

    private Rejoining() {}

    /** No pass may have made a part live where another is, so this comes before any that moves a read. */
    public static void run(Program program) {
        for (Function function : program.functions()) {
            Rejoining pass = new Rejoining();
            Map<List<Object>, Variable> kept = new HashMap<>();
            for (Variable local : function.locals()) {
                Variable first = local.type() instanceof Type.Opaque
                        ? null
                        : kept.putIfAbsent(List.of(local.origin(), local.type()), local);
                if (first != null) {
                    pass.replacements.put(local, first);
                }
            }
            if (!pass.replacements.isEmpty()) {
                pass.rewrite(function);
            }
        }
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
