package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Variable;
import basil.frontend.ir.Worklists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the functions of one file assign and read each variable, and which of them call which. */
public final class Uses {
    /** One assignment. */
    record Write(Function function, Stmt.Assign statement) {
        /** The value as it was written, without the conversion that the sigil adds. */
        Expr value() {
            return statement.value() instanceof Expr.Apply apply && apply.operator() instanceof Coerce
                    ? apply.operand(0)
                    : statement.value();
        }
    }

    private final Function topLevel;
    private final Collection<Function> functions;
    private final Map<Variable, List<Write>> writes = new LinkedHashMap<>();
    private final Map<Variable, List<Function>> readers = new HashMap<>();
    private final Map<Function, List<Function>> callees = new HashMap<>();

    public Uses(Function topLevel, Collection<Function> functions) {
        this.topLevel = topLevel;
        this.functions = functions;
        for (Function function : functions) {
            listFor(callees, function).addAll(function.released());

            for (Block block : function.blocks()) {
                scan(block, function);
            }
        }
    }

    /** The roots, and every function that they call or take as a value, directly or not. */
    public Set<Function> reachedFrom(List<Function> roots) {
        Set<Function> reached = new HashSet<>();
        Deque<Function> pending = Worklists.of(roots);
        while (!pending.isEmpty()) {
            Function function = pending.remove();
            if (reached.add(function)) {
                Worklists.addAll(pending, callees.getOrDefault(function, List.of()));
            }
        }
        return reached;
    }

    Function topLevel() {
        return topLevel;
    }

    Collection<Function> functions() {
        return functions;
    }

    /** In the order of their first assignments. */
    Set<Variable> assigned() {
        return writes.keySet();
    }

    List<Write> writesOf(Variable variable) {
        return writes.getOrDefault(variable, List.of());
    }

    /** The functions that read a variable. {@code n = n + 1} does not count, since the value goes nowhere else. */
    List<Function> readersOf(Variable variable) {
        return readers.getOrDefault(variable, List.of());
    }

    private void scan(Block block, Function function) {
        for (Stmt statement : block.statements()) {
            Variable target = null;
            if (statement instanceof Stmt.Assign assign) {
                target = assign.target();
                listFor(writes, target).add(new Write(function, assign));
            }
            scan(statement.value(), function, target);
        }
        Expr operand = block.terminator().operand();
        if (operand != null) {
            scan(operand, function, null);
        }
    }

    /** {@code target} is the variable that the expression only serves to compute, if any. */
    private void scan(Expr expr, Function function, @Nullable Variable target) {
        if (expr instanceof Expr.Load load && load.variable() != target) {
            List<Function> known = listFor(readers, load.variable());
            if (known.isEmpty() || known.get(known.size() - 1) != function) {
                known.add(function);
            }
        } else if (expr instanceof Expr.Apply apply) {
            if (apply.operator() instanceof Operator.Call call) {
                listFor(callees, function).add(call.function());
            } else if (apply.operator() instanceof FunctionReference reference) {
                listFor(callees, function).add(reference.function());
            }
            boolean onlyComputes = apply.operator() instanceof Coerce || Evidence.isArithmetic(apply);
            for (Expr operand : apply.operands()) {
                scan(operand, function, onlyComputes ? target : null);
            }
        }
    }

    static <K, V> List<V> listFor(Map<K, List<V>> lists, K key) {
        List<V> list = lists.get(key);
        if (list == null) {
            list = new ArrayList<>(2);
            lists.put(key, list);
        }
        return list;
    }
}
