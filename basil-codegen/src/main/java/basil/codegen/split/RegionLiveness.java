package basil.codegen.split;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the locals that a region may read before it has assigned them. */
final class RegionLiveness {
    private final List<Variable> variables = new ArrayList<>();
    private final Map<Variable, Integer> numbers = new HashMap<>();

    private RegionLiveness() {}

    static List<Variable> liveAt(Collection<Block> entries, List<Block> region) {
        RegionLiveness liveness = new RegionLiveness();
        BitSet[] live = liveness.solve(region);
        BitSet atEntries = new BitSet();
        for (Block entry : entries) {
            atEntries.or(live[entry.index() - region.get(0).index()]);
        }
        List<Variable> result = new ArrayList<>();
        for (int i = atEntries.nextSetBit(0); i >= 0; i = atEntries.nextSetBit(i + 1)) {
            result.add(liveness.variables.get(i));
        }
        return result;
    }

    private BitSet[] solve(List<Block> region) {
        int first = region.get(0).index();
        BitSet[] live = new BitSet[region.size()];
        BitSet[] assigned = new BitSet[region.size()];
        for (int i = 0; i < live.length; i++) {
            live[i] = new BitSet();
            assigned[i] = new BitSet();
            summarize(region.get(i), live[i], assigned[i]);
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = live.length - 1; i >= 0; i--) {
                Block block = region.get(i);
                int before = live[i].cardinality();
                for (Block successor : block.successorsAndHandler()) {
                    int position = successor.index() - first;
                    if (position >= 0 && position < live.length) {
                        BitSet later = (BitSet) live[position].clone();
                        // An error can come before any of the block's assignments.
                        if (block.handlerTarget() != successor) {
                            later.andNot(assigned[i]);
                        }
                        live[i].or(later);
                    }
                }
                changed |= live[i].cardinality() != before;
            }
        }
        return live;
    }

    private void summarize(Block block, BitSet exposed, BitSet assigned) {
        for (Stmt statement : block.statements()) {
            addReads(statement.value(), exposed, assigned);
            if (statement instanceof Stmt.Assign assign && !assign.target().isField()) {
                assigned.set(numberOf(assign.target()));
            }
        }
        Expr last = block.terminator().operand();
        if (last != null) {
            addReads(last, exposed, assigned);
        }
    }

    private void addReads(Expr expr, BitSet exposed, BitSet assigned) {
        if (expr instanceof Expr.Load load && !load.variable().isField() && !assigned.get(numberOf(load.variable()))) {
            exposed.set(numberOf(load.variable()));
        }
        for (Expr operand : expr.operands()) {
            addReads(operand, exposed, assigned);
        }
    }

    private int numberOf(Variable variable) {
        Integer known = numbers.putIfAbsent(variable, variables.size());
        if (known == null) {
            variables.add(variable);
        }
        return known == null ? variables.size() - 1 : known;
    }
}
