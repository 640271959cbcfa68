package basil.frontend.optimize.number;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.ir.Worklists;
import basil.frontend.optimize.Trees;
import basil.frontend.optimize.range.RangeAnalysis;
import basil.runtime.catalogue.Meaning;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the variables and results that gain from being integers: those that count a loop, or that lead to an index, a
 * remainder or a conversion to Int. Other Floats are better left as they are, even if they are whole.
 */
final class IntegerDemand {
    /** Variables, and functions for their results. */
    private final Set<Object> demanded = new HashSet<>();

    private final Deque<Object> pending = new ArrayDeque<>();

    /** The expressions that are stored in each, or compared with it. */
    private final Map<Object, List<Expr>> sources = new HashMap<>();

    private final Set<Variable> stepped = new HashSet<>();
    private final Set<Variable> tested = new HashSet<>();

    /** A field that holds small whole numbers becomes an int anyway, so what is stored in it or compared with it gains too. */
    IntegerDemand(Program program, RangeAnalysis ranges) {
        for (Function function : program.functions()) {
            for (Block block : function.blocks()) {
                scan(block, function);
            }
        }
        stepped.retainAll(tested);
        demanded.addAll(stepped);
        Worklists.addAll(pending, stepped);
        for (Shape shape : program.shapes()) {
            for (Variable field : shape.fields()) {
                if (Trees.isNumber(field.type()) && ranges.ofField(field).isSmall() && demanded.add(field)) {
                    pending.add(field);
                }
            }
        }
        while (!pending.isEmpty()) {
            for (Expr source : sources.getOrDefault(pending.remove(), List.of())) {
                demand(source);
            }
        }
    }

    boolean includes(Object variableOrFunction) {
        return demanded.contains(variableOrFunction);
    }

    /** Whether the variable is both stepped and tested. */
    boolean isCounter(Variable variable) {
        return stepped.contains(variable);
    }

    private void scan(Block block, Function function) {
        for (Stmt statement : block.statements()) {
            if (statement instanceof Stmt.Assign assign) {
                addSource(assign.target(), assign.value());
                Primitive step =
                        assign.value() instanceof Expr.Apply apply && apply.operator() instanceof Primitive primitive
                                ? primitive.unchecked()
                                : null;
                boolean steps = step == Primitive.ADD || step == Primitive.SUBTRACT;
                if (steps && Trees.variableOf(assign.value().operands().get(0)) == assign.target()) {
                    stepped.add(assign.target());
                }
            }
        }
        if (block.terminator() instanceof Terminator.Return exit) {
            addSource(function, exit.operand());
        }
        for (Expr root : block.expressions()) {
            scan(root);
        }
    }

    private void scan(Expr expr) {
        if (!(expr instanceof Expr.Apply apply)) {
            return;
        }
        Meaning meaning = Trees.meaningOf(apply);
        boolean wantsIntegers = meaning == Meaning.TO_INDEX
                || meaning == Meaning.TO_KEY
                || meaning == Meaning.TO_INT
                || meaning == Meaning.REMAINDER
                || meaning == Meaning.QUOTIENT;
        for (int i = 0; i < apply.operands().size(); i++) {
            Expr operand = apply.operand(i);
            scan(operand);
            Variable variable = Trees.variableOf(
                    operand.is(Primitive.CONVERT) ? operand.operands().get(0) : operand);
            if (wantsIntegers) {
                demand(operand);
            } else if (apply.operator() instanceof Operator.Call call && i > 0) {
                addSource(call.function().parameters().get(i - 1), operand);
            } else if (apply.operator() instanceof Operator.SetField set && i > 0) {
                addSource(set.field(), operand);
            } else if ((apply.operator() instanceof Relation || Trees.relationOnWholes(apply) != null)
                    && variable != null) {
                addSource(variable, apply.operand(1 - i));
                tested.add(variable);
            }
        }
    }

    private void addSource(Object subject, Expr source) {
        if (Trees.isNumber(source.type()) && !(source instanceof Expr.Constant)) {
            sources.putIfAbsent(subject, new ArrayList<>(2));
            sources.get(subject).add(source);
        }
    }

    private void demand(Expr expr) {
        Object subject = expr instanceof Expr.Apply apply && apply.operator() instanceof Operator.Call call
                ? call.function()
                : Trees.variableOf(expr);
        if (subject != null) {
            if (demanded.add(subject)) {
                pending.add(subject);
            }
        } else if (expr instanceof Expr.Apply apply
                && (apply.operator() instanceof Primitive || isRounding(Trees.meaningOf(apply)))) {
            for (Expr operand : apply.operands()) {
                demand(operand);
            }
        }
    }

    private static boolean isRounding(Meaning meaning) {
        return switch (meaning) {
            case FLOOR, TRUNCATE, ROUND, ABSOLUTE, MINIMUM, MAXIMUM, DIVIDE -> true;
            default -> false;
        };
    }
}
