package basil.frontend.optimize.text;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Program;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Keeps the number of code points beside a String local that a loop takes characters from. The loop then makes no
 * call, and the JIT can treat it as it would one on {@code charAt}.
 */
public final class CountedText extends Rewriter {
    private final Map<Variable, Variable> counts = new HashMap<>();

    private CountedText() {}

    public static void run(Program program) {
        for (Function function : program.functions()) {
            run(function);
        }
    }

    private static void run(Function function) {
        CountedText pass = new CountedText();
        BitSet inLoop = Trees.blocksInLoops(function);
        for (int index = inLoop.nextSetBit(0); index >= 0; index = inLoop.nextSetBit(index + 1)) {
            for (Expr root : function.blocks().get(index).expressions()) {
                pass.findVariables(root);
            }
        }
        if (pass.counts.isEmpty()) {
            return;
        }
        pass.rewrite(function);
        for (Variable parameter : function.parameters()) {
            if (pass.counts.containsKey(parameter)) {
                function.blocks().get(0).statements().add(0, pass.recount(parameter, function.span()));
            }
        }
    }

    private void findVariables(Expr expr) {
        if (Trees.meaningOf(expr) == Meaning.CODE_AT
                && expr.operands().get(0) instanceof Expr.Load load
                && !load.variable().isField()) {
            counts.putIfAbsent(
                    load.variable(), Variable.temporary(load.variable().span(), Basic.SMALL));
        }
        for (Expr operand : expr.operands()) {
            findVariables(operand);
        }
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        super.rewrite(statement, out);
        if (statement instanceof Stmt.Assign assign && counts.containsKey(assign.target())) {
            out.add(recount(assign.target(), assign.span()));
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        Meaning meaning = Trees.meaningOf(expr);
        Variable count = meaning == Meaning.CODE_AT || meaning == Meaning.TEXT_LENGTH
                ? counts.get(Trees.variableOf(expr.operands().get(0)))
                : null;
        if (count == null) {
            return rewriteOperands(expr);
        }
        Expr.Apply call = (Expr.Apply) expr;
        return meaning == Meaning.TEXT_LENGTH
                ? new Expr.Load(count)
                : Invocations.of(
                        SupportMethod.CODES_AT,
                        Basic.SMALL,
                        call.span(),
                        call.operand(0),
                        new Expr.Load(count),
                        rewrite(call.operand(1)));
    }

    private Stmt recount(Variable text, Span span) {
        return new Stmt.Assign(
                Objects.requireNonNull(counts.get(text)),
                Invocations.of(SupportMethod.CODES_COUNT, Basic.SMALL, span, new Expr.Load(text)),
                span);
    }
}
