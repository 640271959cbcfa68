package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.ShortCut;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A variable that is anywhere given a real holds all its numbers as reals. So {@code total = 0} followed by
 * {@code total += 0.5} makes an unboxed Float, while a variable that only counts keeps all 64 bits. This is decided
 * here, before inference, so that it is the same with and without optimisation.
 */
final class RealVariables {
    /** An integer of this size keeps its own type, since a real might not hold it. */
    private static final long LARGE = 1L << 53;

    private final Map<Function, Variable> results;
    private final Map<Variable, List<Variable>> flowsInto = new HashMap<>();
    private final Set<Variable> reals = new HashSet<>();

    private RealVariables(Map<Function, Variable> results) {
        this.results = results;
    }

    /** {@code results} has the variable that each function returns. */
    static void convert(Program program, Map<Function, Variable> results) {
        RealVariables analysis = new RealVariables(results);
        List<Block> blocks = program.functions().stream()
                .flatMap(function -> function.blocks().stream())
                .toList();
        for (Block block : blocks) {
            block.expressions().forEach(analysis::noteArguments);
            for (Stmt statement : block.statements()) {
                if (statement instanceof Stmt.Assign assign) {
                    analysis.noteFlow(assign.value(), assign.target());
                }
            }
        }
        analysis.spread();
        for (Block block : blocks) {
            block.statements().replaceAll(analysis::converted);
        }
    }

    private void noteArguments(Expr expr) {
        if (expr instanceof Expr.Apply apply && apply.operator() instanceof Operator.Call call) {
            for (int i = 1; i < apply.operands().size(); i++) {
                noteFlow(apply.operand(i), call.function().parameters().get(i - 1));
            }
        }
        expr.operands().forEach(this::noteArguments);
    }

    private void noteFlow(Expr value, Variable target) {
        if (value instanceof Expr.Load load) {
            flowsInto
                    .computeIfAbsent(load.variable(), unused -> new ArrayList<>())
                    .add(target);
        } else if (value instanceof Expr.Apply apply) {
            GenericOperator operator = apply.generic();
            while (operator instanceof ShortCut shortCut) {
                operator = shortCut.direct();
            }
            Variable result = operator instanceof Operator.Call call ? results.get(call.function()) : null;
            if (result != null) {
                noteFlow(new Expr.Load(result), target);
            } else if (operator == Generic.POWER
                    || operator == Generic.MULTIPLY
                    || (operator instanceof Library call
                            && call.overloads().get(0).result().equals("D"))) {
                reals.add(target);
            } else if (operator == Logic.CHOOSE) {
                apply.operands().subList(1, 3).forEach(arm -> noteFlow(arm, target));
            } else if (followsOperands(operator)) {
                apply.operands().forEach(operand -> noteFlow(operand, target));
            }
        } else if (value.type() == Type.Basic.FLOAT) {
            reals.add(target);
        }
    }

    /** Whether the result is a real if an operand is. */
    private static boolean followsOperands(GenericOperator operator) {
        if (operator instanceof Library call) {
            return call.overloads().stream()
                    .anyMatch(overload -> overload.result().equals("D"));
        }
        return operator == Generic.ADD
                || operator == Generic.SUBTRACT
                || operator == Generic.NEGATE
                || (operator instanceof Coerce coerce && coerce.storage().rule() == Storage.Rule.AS_IS);
    }

    private void spread() {
        Deque<Variable> pending = new ArrayDeque<>(reals);
        while (!pending.isEmpty()) {
            for (Variable target : flowsInto.getOrDefault(pending.remove(), List.of())) {
                if (reals.add(target)) {
                    pending.add(target);
                }
            }
        }
    }

    /** A parameter that is never assigned is left alone: its function is compiled for each type of argument. */
    private Stmt converted(Stmt statement) {
        if (!(statement instanceof Stmt.Assign assign) || !reals.contains(assign.target())) {
            return statement;
        }
        assign.target().setStorage(Storage.INT_TO_FLOAT);
        assign.target().setStart(Expr.of(0.0));
        boolean isLarge = assign.value() instanceof Expr.Constant constant
                && constant.value() instanceof Long whole
                && (whole > LARGE || whole < -LARGE);
        return isLarge
                ? statement
                : statement.with(Expr.untyped(new Coerce(Storage.INT_TO_FLOAT), assign.span(), assign.value()));
    }
}
