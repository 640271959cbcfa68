package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a position from {@code INSTR} that is taken to say whether the part is there. */
final class InstrTests implements Trap {
    private final Uses uses;
    private final Diagnostics diagnostics;

    /** The first test of each variable that holds such a position. */
    private final Map<Variable, Span> tested = new LinkedHashMap<>();

    /** Those that also serve as positions. {@code IF at > 0} then tends to be meant, as for the "=" after a name. */
    private final Set<Variable> positions = new HashSet<>();

    InstrTests(Uses uses, Diagnostics diagnostics) {
        this.uses = uses;
        this.diagnostics = diagnostics;
    }

    @Override
    public void inspect(Expr.Apply operation, Expr.@Nullable Apply parent) {
        if (operation.operator() instanceof Relation relation) {
            inspectComparison(operation.operand(0), relation, operation.operand(1), operation.span());
            inspectComparison(operation.operand(1), relation.mirrored(), operation.operand(0), operation.span());
        } else if (!(operation.operator() instanceof Logic)) {
            for (Expr operand : operation.operands()) {
                if (operand instanceof Expr.Load load && holdsPosition(load.variable())) {
                    positions.add(load.variable());
                }
            }
        }
    }

    @Override
    public void inspectCondition(Expr condition, Span span) {
        if (condition instanceof Expr.Apply call && isAmbiguous(call)) {
            diagnostics.report(Problem.INSTR_AS_TEST.at(call.span()));
        } else if (condition instanceof Expr.Load load && holdsPosition(load.variable())) {
            tested.putIfAbsent(load.variable(), span);
        }
    }

    @Override
    public void finish() {
        for (Map.Entry<Variable, Span> test : tested.entrySet()) {
            if (!positions.contains(test.getKey())) {
                diagnostics.report(Problem.INSTR_AS_TEST.at(test.getValue()));
            }
        }
    }

    /** Other languages give -1 or 0 for a missing part, so a comparison with either is a test. */
    private void inspectComparison(Expr left, Relation relation, Expr right, Span span) {
        boolean splitsAtOne =
                Patterns.isWhole(right, 1) && (relation == Relation.LESS || relation == Relation.GREATER_OR_EQUAL);
        if (splitsAtOne || Patterns.isWhole(right, 0) || Patterns.isWhole(right, -1)) {
            inspectCondition(left, span);
        }
    }

    private boolean holdsPosition(Variable variable) {
        List<Uses.Write> writes = uses.writesOf(variable);
        return writes.size() == 1 && isAmbiguous(writes.get(0).value());
    }

    /** A search from a later start cannot find position 0. */
    private static boolean isAmbiguous(Expr expr) {
        return Patterns.builtinOf(expr).equals("INSTR")
                && (expr.operands().size() == 2
                        || Patterns.isWhole(expr.operands().get(2), 0));
    }
}
