package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Span;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Warns of the legal code in one file that is unlikely to do what its writer means. */
public final class Traps {
    /** {@code areShared} if code outside the file can read and assign them. */
    public record Globals(Collection<Variable> all, boolean areShared) {}

    private final List<Trap> traps;

    private Traps(List<Trap> traps) {
        this.traps = traps;
    }

    public static void warn(Uses uses, Globals globals, Intentions intentions, Diagnostics diagnostics) {
        new VariableTraps(uses, globals, intentions, diagnostics).warn();
        Traps all = new Traps(List.of(
                new WrongKinds(new Evidence(uses, globals), diagnostics),
                new FormatOrder(diagnostics),
                new LostBits(diagnostics),
                new InstrTests(uses, diagnostics),
                new ElementZero(uses, intentions, diagnostics)));
        for (Function function : uses.functions()) {
            for (Block block : function.blocks()) {
                for (Expr root : block.expressions()) {
                    all.inspect(root, null);
                }
                if (block.terminator() instanceof Terminator.Branch branch) {
                    all.inspectCondition(Objects.requireNonNull(branch.operand()), branch.span());
                }
            }
        }
        for (Trap trap : all.traps) {
            trap.finish();
        }
    }

    private void inspect(Expr expr, Expr.@Nullable Apply parent) {
        if (expr instanceof Expr.Apply operation) {
            for (Trap trap : traps) {
                trap.inspect(operation, parent);
            }
            for (Expr operand : operation.operands()) {
                if (operation.operator() instanceof Logic && !operation.is(Logic.CHOOSE)) {
                    inspectCondition(operand, operation.span());
                }
                inspect(operand, operation);
            }
        }
    }

    private void inspectCondition(Expr condition, Span span) {
        for (Trap trap : traps) {
            trap.inspectCondition(condition, span);
        }
    }
}
