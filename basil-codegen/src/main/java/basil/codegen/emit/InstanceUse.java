package basil.codegen.emit;

import basil.codegen.split.CodeSize;
import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.runtime.catalogue.Signature;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the functions that need the running instance, for its fields or its context or to pass it on. The others become
 * static methods, which spares a recursive function a register that it would have to save at every call.
 */
final class InstanceUse {
    private final Set<Function> users = new HashSet<>();
    private final Deque<Function> pending = new ArrayDeque<>();

    /** By callee, the functions that call it on their own instance. */
    private final Map<Function, List<Function>> callers = new HashMap<>();

    InstanceUse(Program program) {
        for (Function function : program.functions()) {
            if (function.role() == Function.Role.OVERRIDE
                    || function.parameters().size() > CodeSize.MOST_PARAMETERS) {
                add(function);
            }
            for (Block block : function.blocks()) {
                for (Stmt statement : block.statements()) {
                    if (statement instanceof Stmt.Assign assign
                            && assign.target().isField()) {
                        add(function);
                    }
                }
                for (Expr root : block.expressions()) {
                    scan(root, function);
                }
            }
        }
        while (!pending.isEmpty()) {
            for (Function caller : callers.getOrDefault(pending.remove(), List.of())) {
                add(caller);
            }
        }
    }

    boolean isNeededBy(Function function) {
        return users.contains(function);
    }

    private void scan(Expr expr, Function function) {
        List<Expr> operands = expr.operands();
        if (expr instanceof Expr.Apply apply
                && apply.operator() instanceof Operator.Call call
                && operands.get(0) instanceof Expr.Self) {
            callers.putIfAbsent(call.function(), new ArrayList<>());
            callers.get(call.function()).add(function);
            operands = operands.subList(1, operands.size());
        } else if (usesInstance(expr)) {
            add(function);
        }
        for (Expr operand : operands) {
            scan(operand, function);
        }
    }

    private static boolean usesInstance(Expr expr) {
        if (expr instanceof Expr.Apply apply) {
            return apply.operator() instanceof Invoke invoke
                    ? invoke.signature().has(Signature.Trait.CONTEXT)
                    : apply.operator() instanceof Operator.New
                            && apply.type() instanceof Type.ObjectOf object
                            && object.shape().takesContext();
        }
        return expr instanceof Expr.Self
                || (expr instanceof Expr.Load load && load.variable().isField());
    }

    private void add(Function function) {
        if (users.add(function)) {
            pending.add(function);
        }
    }
}
