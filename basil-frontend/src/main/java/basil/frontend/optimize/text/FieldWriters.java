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
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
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
                        direct.computeIfAbsent(assign.target(), unused -> new HashSet<>())
                                .add(function);
                    }
                }
                block.expressions().forEach(root -> scan(root, function));
            }
        }
    }

    boolean mayAssign(Expr expr, Variable field) {
        Set<Function> writers = transitive.computeIfAbsent(field, this::findWriters);
        if (expr instanceof Expr.Apply apply
                && apply.operator() instanceof Operator.Call call
                && writers.contains(call.function())) {
            return true;
        }
        return (writtenThroughBridges.contains(field) && mayCallBridge(expr))
                || expr.operands().stream().anyMatch(operand -> mayAssign(operand, field));
    }

    private Set<Function> findWriters(Variable field) {
        Set<Function> writers = new HashSet<>();
        Deque<Function> pending = new ArrayDeque<>(direct.getOrDefault(field, Set.of()));
        while (!pending.isEmpty()) {
            Function writer = pending.remove();
            if (writers.add(writer)) {
                pending.addAll(callers.getOrDefault(writer, Set.of()));
                boolean isBridge = writer.role() == Function.Role.OVERRIDE
                        && !writer.parameters().isEmpty();
                if (isBridge && writtenThroughBridges.add(field)) {
                    pending.addAll(callersOfBridges);
                }
            }
        }
        return writers;
    }

    private void scan(Expr expr, Function function) {
        if (expr instanceof Expr.Apply apply && apply.operator() instanceof Operator.Call call) {
            callers.computeIfAbsent(call.function(), unused -> new HashSet<>()).add(function);
        } else if (expr instanceof Expr.Apply apply && apply.operator() instanceof Operator.SetField set) {
            direct.computeIfAbsent(set.field(), unused -> new HashSet<>()).add(function);
        } else if (mayCallBridge(expr)) {
            callersOfBridges.add(function);
        }
        expr.operands().forEach(operand -> scan(operand, function));
    }

    private static boolean mayCallBridge(Expr expr) {
        return expr instanceof Expr.Apply apply
                && (apply.operator() instanceof Invoke || apply.operator() instanceof JavaCall)
                && apply.operands().stream().anyMatch(operand -> operand.type().mayBe(Kinds.OBJECT | Kinds.FUNCTION));
    }
}
