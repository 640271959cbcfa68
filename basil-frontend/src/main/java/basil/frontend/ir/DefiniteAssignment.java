package basil.frontend.ir;

import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.source.Span;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds, for one function, the variables that may be read before they are assigned. */
public final class DefiniteAssignment {
    private final Function function;
    private final Map<Variable, Integer> numbers = new HashMap<>();
    private final Map<Variable, Span> unassignedReads = new LinkedHashMap<>();
    private final Map<Function, BitSet> assignedAtCalls = new LinkedHashMap<>();
    private @Nullable BitSet assignedAtReturn;

    /** In the sets that this gives, {@code numbered} are the first bits. */
    public DefiniteAssignment(Function function, List<Variable> numbered) {
        this.function = function;
        for (Variable variable : numbered) {
            numberOf(variable);
        }
        List<Block> blocks = function.blocks();
        BitSet[] atEntry = solve();
        for (Block block : blocks) {
            inspect(block, (BitSet) atEntry[block.index()].clone());
        }
    }

    /** Each variable that may be read too early, with the place of such a read. */
    public Map<Variable, Span> unassignedReads() {
        return unassignedReads;
    }

    /** The functions of the same instance that are called or taken as values, with what is assigned by then. */
    public Map<Function, BitSet> assignedAtCalls() {
        return assignedAtCalls;
    }

    /** What is assigned whenever the function returns; null if it never does. */
    public @Nullable BitSet assignedAtReturn() {
        return assignedAtReturn;
    }

    /** The intersection. A null stands for the set of everything; the result is {@code known} if nothing is lost. */
    public static BitSet meet(@Nullable BitSet known, BitSet other) {
        if (known == null) {
            return other;
        }
        BitSet both = (BitSet) known.clone();
        both.and(other);
        return both.equals(known) ? known : both;
    }

    private BitSet[] solve() {
        List<Block> blocks = function.blocks();
        BitSet[] atEntry = new BitSet[blocks.size()];
        atEntry[0] = new BitSet();
        for (Variable parameter : function.parameters()) {
            atEntry[0].set(numberOf(parameter));
        }
        BitSet pending = new BitSet();
        pending.set(0);
        for (int index = 0; index >= 0; index = Worklists.next(pending, index)) {
            pending.clear(index);
            Block block = blocks.get(index);
            BitSet atExit = assignedAfter(block, atEntry[index]);
            for (Block successor : block.terminator().successors()) {
                flow(atExit, successor, atEntry, pending);
            }
            if (block.handler() != null) {
                flow(
                        with(atEntry[index], block.handler().error()),
                        block.handler().target(),
                        atEntry,
                        pending);
            }
        }
        return atEntry;
    }

    private static void flow(BitSet assigned, Block target, BitSet[] atEntry, BitSet pending) {
        BitSet met = meet(atEntry[target.index()], assigned);
        if (!met.equals(atEntry[target.index()])) {
            atEntry[target.index()] = met;
            pending.set(target.index());
        }
    }

    private BitSet with(BitSet assigned, Variable variable) {
        BitSet more = (BitSet) assigned.clone();
        more.set(numberOf(variable));
        return more;
    }

    /** Blocks that assign nothing new share their set, which keeps a long program's sets few. */
    private BitSet assignedAfter(Block block, BitSet before) {
        BitSet after = null;
        for (Stmt statement : block.statements()) {
            if (statement instanceof Stmt.Assign assign && !before.get(numberOf(assign.target()))) {
                after = after == null ? (BitSet) before.clone() : after;
                after.set(numberOf(assign.target()));
            }
        }
        return after == null ? before : after;
    }

    private void inspect(Block block, BitSet assigned) {
        for (Stmt statement : block.statements()) {
            inspect(statement.value(), assigned, statement.span());
            if (statement instanceof Stmt.Assign assign) {
                assigned.set(numberOf(assign.target()));
            }
        }
        Terminator terminator = block.terminator();
        Expr operand = terminator.operand();
        if (operand != null) {
            inspect(operand, assigned, terminator.span());
        }
        if (terminator instanceof Terminator.Return) {
            assignedAtReturn = meet(assignedAtReturn, assigned);
        }
    }

    private void inspect(Expr expr, BitSet assigned, Span span) {
        if (expr instanceof Expr.Load load && !assigned.get(numberOf(load.variable()))) {

            unassignedReads.putIfAbsent(load.variable(), span);
        } else if (expr instanceof Expr.Apply apply) {
            Function callee = apply.operator() instanceof Operator.Call call
                    ? call.function()
                    : apply.operator() instanceof FunctionReference reference ? reference.function() : null;
            if (callee != null && apply.operand(0) instanceof Expr.Self) {
                assignedAtCalls.put(callee, meet(assignedAtCalls.get(callee), (BitSet) assigned.clone()));
            }
            for (Expr operand : apply.operands()) {
                inspect(operand, assigned, span);
            }
        }
    }

    private int numberOf(Variable variable) {
        Integer known = numbers.putIfAbsent(variable, numbers.size());
        return known == null ? numbers.size() - 1 : known;
    }
}
