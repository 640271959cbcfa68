package basil.frontend.optimize.number;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The functions whose result is a pair too. Such a function returns the reference and leaves the double in a field of its
 * instance, which the caller reads before anything else can run.
 */
final class PairResults {
    /** For each function, the local that it assigns its result to. */
    private final Map<Function, Variable> results = new LinkedHashMap<>();

    private final Map<Shape, Variable> carriers = new HashMap<>();

    /** Java may call from several threads at once, and they would share the field. */
    PairResults(Program program) {
        Set<Function> calledOnOthers = new HashSet<>();
        for (Function function : program.usesJava() ? List.<Function>of() : program.functions()) {
            for (Block block : function.blocks()) {
                for (Expr root : block.expressions()) {
                    findCallsOnOthers(root, calledOnOthers);
                }
                if (function.role() == Function.Role.DECLARED
                        && PairChoice.suits(function.result())
                        && block.terminator() instanceof Terminator.Return exit
                        && PairChoice.makesBox(exit.operand())) {
                    results.putIfAbsent(function, Variable.temporary(function.span(), function.result()));
                }
            }
        }
        results.keySet().removeAll(calledOnOthers);
    }

    List<Variable> locals() {
        return new ArrayList<>(results.values());
    }

    /** For a call to one of the functions, the double that goes with its value; null for any other expression. */
    @Nullable
    Expr numberAfter(Expr expr) {
        return expr instanceof Expr.Apply apply
                        && apply.operator() instanceof Operator.Call call
                        && results.containsKey(call.function())
                ? new Expr.Load(carrierOf(call.function()))
                : null;
    }

    /** Makes each result an assignment, which is then rewritten like any other. */
    void assignResults(Function function) {
        Variable result = results.get(function);
        for (Block block : function.blocks()) {
            if (result != null && block.terminator() instanceof Terminator.Return exit) {
                block.statements().add(new Stmt.Assign(result, exit.operand(), exit.span()));
                block.setTerminator(exit.with(Expr.Constant.NULL));
            }
        }
    }

    void returnResults(Function function, FloatPairs pairs) {
        Variable result = results.get(function);
        for (Block block : function.blocks()) {
            if (result != null && block.terminator() instanceof Terminator.Return exit) {
                block.statements()
                        .add(new Stmt.Assign(carrierOf(function), pairs.number(new Expr.Load(result)), exit.span()));
                block.setTerminator(exit.with(new Expr.Load(result)));
            }
        }
    }

    private Variable carrierOf(Function function) {
        Variable carrier = carriers.get(function.owner());
        if (carrier == null) {
            carrier = Variable.temporary(function.span(), Basic.FLOAT);
            function.owner().addField(carrier);
            carriers.put(function.owner(), carrier);
        }
        return carrier;
    }

    private static void findCallsOnOthers(Expr expr, Set<Function> callees) {
        if (expr instanceof Expr.Apply apply
                && apply.operator() instanceof Operator.Call call
                && !(apply.operand(0) instanceof Expr.Self)) {
            callees.add(call.function());
        }
        for (Expr operand : expr.operands()) {
            findCallsOnOthers(operand, callees);
        }
    }
}
