package basil.frontend.optimize.text;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.ir.TypedOperator.JavaCall;
import basil.frontend.ir.Variable;
import basil.frontend.ir.Worklists;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Tells whether evaluating an expression can assign a field, through the functions that it calls. */
final class FieldWriters {
    private final Map<Variable, Set<Function>> direct = new HashMap<>();
    private final Map<Function, Set<Function>> callers = new HashMap<>();

    /** The functions that hand a value to the runtime, which may then call any bridge. */
    private final Set<Function> callersOfBridges = new HashSet<>();

    private final Map<Variable, Set<Function>> transitive = new HashMap<>();
    private final Set<Variable> writtenThroughBridges = new HashSet<>();

    FieldWriters(Program program) {
        for (Function function : program.functions()) {
            for (Block block : function.blocks()) {
                for (Stmt statement : block.statements()) {
                    if (statement instanceof Stmt.Assign assign
                            && assign.target().isField()) {
                        note(direct, assign.target(), function);
                    }
                }
                for (Expr root : block.expressions()) {
                    scan(root, function);
                }
            }
        }
    }

    boolean mayAssign(Expr expr, Variable field) {
        Set<Function> writers = transitive.get(field);
        if (writers == null) {
            writers = findWriters(field);
            transitive.put(field, writers);
        }
        if (expr instanceof Expr.Apply apply
                && apply.operator() instanceof Operator.Call call
                && writers.contains(call.function())) {
            return true;
        }
        for (Expr operand : expr.operands()) {
            if (mayAssign(operand, field)) {
                return true;
            }
        }
        return writtenThroughBridges.contains(field) && mayCallBridge(expr);
    }

    private Set<Function> findWriters(Variable field) {
        Set<Function> writers = new HashSet<>();
        Deque<Function> pending = Worklists.of(direct.getOrDefault(field, Set.of()));
        while (!pending.isEmpty()) {
            Function writer = pending.remove();
            if (writers.add(writer)) {
                Worklists.addAll(pending, callers.getOrDefault(writer, Set.of()));
                boolean isBridge = writer.role() == Function.Role.OVERRIDE
                        && !writer.parameters().isEmpty();
                if (isBridge && writtenThroughBridges.add(field)) {
                    Worklists.addAll(pending, callersOfBridges);
                }
            }
        }
        return writers;
    }

    private void scan(Expr expr, Function function) {
        if (expr instanceof Expr.Apply apply && apply.operator() instanceof Operator.Call call) {
            note(callers, call.function(), function);
        } else if (expr instanceof Expr.Apply apply && apply.operator() instanceof Operator.SetField set) {
            note(direct, set.field(), function);
        } else if (mayCallBridge(expr)) {
            callersOfBridges.add(function);
        }
        for (Expr operand : expr.operands()) {
            scan(operand, function);
        }
    }

    private static <K> void note(Map<K, Set<Function>> functions, K key, Function function) {
        functions.putIfAbsent(key, new HashSet<>());
        Objects.requireNonNull(functions.get(key)).add(function);
    }

    private static boolean mayCallBridge(Expr expr) {
        boolean passesCode = false;
        for (Expr operand : expr.operands()) {
            passesCode |= operand.type().mayBe(Kinds.OBJECT | Kinds.FUNCTION);
        }
        return passesCode
                && expr instanceof Expr.Apply apply
                && (apply.operator() instanceof Invoke || apply.operator() instanceof JavaCall);
    }
}
