package basil.frontend.optimize.locals;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Program;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import java.util.List;

/**
 * Marks each read of a local with the kinds that the tests on the way to it have left, so that after {@code IF TYPE$(x)
 * = "List"} or {@code IF x <> NULL} inference gives the read a narrower type than the variable. One pass in the order of
 * the blocks is enough, because nothing is taken to be known at the target of a jump back or at a handler.
 */
public final class TypeTests extends Rewriter {
    private TestedKinds known = TestedKinds.NONE;

    private TypeTests() {}

    public static void run(Program program) {
        for (Function function : program.functions()) {
            if (hasTest(function)) {
                new TypeTests().mark(function);
            }
        }
    }

    private static boolean hasTest(Function function) {
        for (Block block : function.blocks()) {
            for (Expr root : block.expressions()) {
                if (TestedKinds.mayTest(root)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void mark(Function function) {
        TestedKinds[] onEntry = new TestedKinds[function.blocks().size()];
        for (Block block : function.blocks()) {
            for (Block next : block.successorsAndHandler()) {
                if (next.index() <= block.index() || next == block.handlerTarget()) {
                    onEntry[next.index()] = TestedKinds.NONE;
                }
            }
        }
        for (Block block : function.blocks()) {
            known = onEntry[block.index()] == null ? TestedKinds.NONE : onEntry[block.index()];
            Terminator last = block.terminator();
            rewrite(block);
            for (int i = 0; i < last.successors().size(); i++) {
                int next = last.successors().get(i).index();
                TestedKinds arriving =
                        last instanceof Terminator.Branch branch ? known.given(branch.operand(), i == 0) : known;
                onEntry[next] = onEntry[next] == null ? arriving : onEntry[next].or(arriving);
            }
        }
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        super.rewrite(statement, out);
        if (statement instanceof Stmt.Assign assign) {
            known = known.after(assign);
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (expr instanceof Expr.Load load) {
            int kinds = known.of(load.variable());
            return kinds == Kinds.ALL || kinds == Kinds.NULL
                    ? expr
                    : Expr.untyped(
                            new GenericOperator.Among(kinds), load.variable().span(), expr);
        } else if (expr instanceof Expr.Apply apply && (apply.is(Logic.AND) || apply.is(Logic.OR))) {
            Expr first = rewrite(apply.operand(0));
            TestedKinds before = known;
            known = known.given(apply.operand(0), apply.is(Logic.AND));
            Expr second = rewrite(apply.operand(1));
            known = before;
            return first == apply.operand(0) && second == apply.operand(1) ? expr : apply.with(List.of(first, second));
        }
        return rewriteOperands(expr);
    }
}
