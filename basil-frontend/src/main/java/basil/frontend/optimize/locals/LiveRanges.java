package basil.frontend.optimize.locals;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.ir.Worklists;
import basil.frontend.optimize.StepBudget;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives each independent use of a local a variable of its own, so that each gets its own type and its own range. BASIC
 * programs use {@code i} for every loop and {@code x} for anything. Two assignments stay together only if some read can
 * see both.
 */
public final class LiveRanges extends Rewriter {
    private static final int STEPS_PER_BLOCK = 50;
    private static final int LEAST_STEPS = 50_000;

    /** An assignment, or a variable's value on entry to a block. Those that one read can see are united. */
    private static final class Value {
        private Value representative = this;
        private @Nullable Variable variable;

        Value find() {
            Value root = this;
            while (root.representative != root) {
                root.representative = root.representative.representative;
                root = root.representative;
            }
            return root;
        }

        void unite(Value other) {
            other.find().representative = find();
        }
    }

    /** The values of one local, by block. */
    private static final class Values {
        final Map<Block, Value> onEntry = new LinkedHashMap<>();
        final Map<Block, List<Value>> assigned = new HashMap<>();
        int assignments;
    }

    private final Function function;
    private final Map<Variable, Values> locals = new LinkedHashMap<>();

    /** How many assignments of each local the current block has had. */
    private final Map<Variable, Integer> passed = new HashMap<>();

    private Block current;
    private Span place;

    private LiveRanges(Function function) {
        this.function = function;
        this.current = function.blocks().get(0);
        this.place = function.span();
    }

    public static void run(Program program) {
        for (Function function : program.functions()) {
            separate(function);
        }
    }

    private static void separate(Function function) {
        LiveRanges ranges = new LiveRanges(function);
        for (Block block : function.blocks()) {
            ranges.scan(block);
        }
        ranges.connect();
        for (int i = 0; i < function.blocks().size() && !ranges.locals.isEmpty(); i++) {
            ranges.current = function.blocks().get(i);
            ranges.passed.clear();
            ranges.rewrite(ranges.current);
        }
    }

    private void scan(Block block) {
        for (Stmt statement : block.statements()) {
            scan(statement.value(), block);
            if (statement instanceof Stmt.Assign assign && isCandidate(assign.target())) {
                Values values = valuesOf(assign.target());
                values.assigned.putIfAbsent(block, new ArrayList<>(1));
                Objects.requireNonNull(values.assigned.get(block)).add(new Value());
                values.assignments++;
            }
        }
        Expr last = block.terminator().operand();
        if (last != null) {
            scan(last, block);
        }
    }

    private void scan(Expr expr, Block block) {
        if (expr instanceof Expr.Load load && isCandidate(load.variable())) {
            Values values = valuesOf(load.variable());
            if (!values.assigned.containsKey(block) && !values.onEntry.containsKey(block)) {
                values.onEntry.put(block, new Value());
            }
        }
        for (Expr operand : expr.operands()) {
            scan(operand, block);
        }
    }

    /** Keeps only the locals that can be separated within the budget. */
    private void connect() {
        List<List<Block>> predecessors = function.predecessors();
        StepBudget budget = new StepBudget(LEAST_STEPS + (long) STEPS_PER_BLOCK * predecessors.size());
        for (Iterator<Map.Entry<Variable, Values>> each = locals.entrySet().iterator(); each.hasNext(); ) {
            Map.Entry<Variable, Values> local = each.next();
            Values values = local.getValue();
            Value initial = values.onEntry.getOrDefault(current, new Value());
            values.onEntry.put(current, initial);
            int writers = values.assignments + (function.parameters().contains(local.getKey()) ? 1 : 0);
            if (writers > 1 && connect(values, predecessors, budget)) {
                initial.find().variable = local.getKey();
            } else {
                each.remove();
            }
        }
    }

    /** Follows each value that a block reads on entry back to the assignments that it can come from. */
    private static boolean connect(Values values, List<List<Block>> predecessors, StepBudget budget) {
        Deque<Block> pending = Worklists.of(values.onEntry.keySet());
        while (!pending.isEmpty() && !budget.isSpent()) {
            Block block = pending.remove();
            Value value = Objects.requireNonNull(values.onEntry.get(block));
            for (Block before : predecessors.get(block.index())) {
                budget.spend(1);
                List<Value> assigned = values.assigned.getOrDefault(before, List.of());
                // An error can come before or after any of the block's assignments.
                boolean mayLeaveEarly = before.handlerTarget() == block;
                for (Value assignment :
                        assigned.subList(mayLeaveEarly ? 0 : Math.max(0, assigned.size() - 1), assigned.size())) {
                    value.unite(assignment);
                }
                if (mayLeaveEarly || assigned.isEmpty()) {
                    Value earlier = values.onEntry.putIfAbsent(before, value);
                    if (earlier == null) {
                        pending.add(before);
                    } else {
                        value.unite(earlier);
                    }
                }
            }
        }
        return pending.isEmpty();
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        place = statement.span();
        Expr value = rewrite(statement.value());
        if (statement instanceof Stmt.Assign assign && locals.containsKey(assign.target())) {
            passed.put(assign.target(), passed.getOrDefault(assign.target(), 0) + 1);
            out.add(new Stmt.Assign(variableFor(assign.target()), value, assign.span()));
        } else {
            out.add(statement.with(value));
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        return expr instanceof Expr.Load load && locals.containsKey(load.variable())
                ? new Expr.Load(variableFor(load.variable()))
                : rewriteOperands(expr);
    }

    /** The variable for the value that a local has at this point of the current block. */
    private Variable variableFor(Variable local) {
        Values values = valuesOf(local);
        int assignments = passed.getOrDefault(local, 0);
        Value here = assignments == 0
                ? values.onEntry.get(current)
                : values.assigned.getOrDefault(current, List.of()).get(assignments - 1);
        Value value = Objects.requireNonNull(here).find();
        if (value.variable == null) {
            value.variable = local.part(place);
        }
        return value.variable;
    }

    private Values valuesOf(Variable local) {
        Values values = locals.get(local);
        if (values == null) {
            values = new Values();
            locals.put(local, values);
        }
        return values;
    }

    private static boolean isCandidate(Variable variable) {
        return !variable.isField() && !variable.isConditional() && variable.type() == Basic.NONE;
    }
}
