package basil.frontend.optimize.number;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.runtime.catalogue.SupportMethod;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the variables for which {@link UnboxedFloats} saves more boxes than it adds. */
final class PairChoice {
    /** For each variable, how many boxes a pair would save in code that repeats, less those that it would add. */
    private final Map<Variable, Integer> gains = new LinkedHashMap<>();

    private final Set<Variable> computed = new HashSet<>();

    private final PairResults results;

    private PairChoice(PairResults results) {
        this.results = results;
    }

    static List<Variable> of(Program program, PairResults results) {
        PairChoice choice = new PairChoice(results);
        for (Function function : program.functions()) {
            BitSet repeating =
                    function.role() == Function.Role.OVERRIDE ? new BitSet() : Trees.repeatingBlocks(function);
            for (int index = repeating.nextSetBit(0); index >= 0; index = repeating.nextSetBit(index + 1)) {
                choice.weigh(function.blocks().get(index));
            }
        }
        List<Variable> chosen = results.locals();
        for (Map.Entry<Variable, Integer> gain : choice.gains.entrySet()) {
            if (gain.getValue() > 0 && choice.computed.contains(gain.getKey())) {
                chosen.add(gain.getKey());
            }
        }
        return chosen;
    }

    private void weigh(Block block) {
        for (Stmt statement : block.statements()) {
            if (statement instanceof Stmt.Assign assign) {
                weighStore(assign.target(), assign.value());
            }
        }
        for (Expr root : block.expressions()) {
            weigh(root, root);
        }
    }

    private void weighStore(Variable target, Expr value) {
        if (suits(target.type()) && (makesBox(value) || results.numberAfter(BoxedTrees.stored(value)) != null)) {
            computed.add(target);
            gain(target, 1);
        }
    }

    /** Whether a value is a Float that is boxed on the spot, or is computed in boxes. */
    static boolean makesBox(Expr value) {
        Expr stored = BoxedTrees.stored(value);
        if (stored.is(Primitive.CONVERT)) {
            return stored.operands().get(0).type() == Basic.FLOAT
                    && !(stored.operands().get(0) instanceof Expr.Constant);
        }
        // What may be an append of text is better served by a rope.
        return BoxedTrees.primitiveOf(stored) != null
                && !(BoxedTrees.primitiveOf(stored) == Primitive.ADD
                        && unboxedType(stored.operands().get(1)).mayBe(Kinds.STRING));
    }

    private void weigh(Expr expr, Expr user) {
        Variable read = Trees.variableOf(expr);
        Variable assigned = Trees.fieldSetBy(expr);
        if (assigned != null) {
            weighStore(assigned, expr.operands().get(1));
        } else if (read != null && suits(read.type())) {
            boolean needsNoBox = BoxedTrees.primitiveOf(user) != null
                    || BoxedTrees.isToFloat(user)
                    || Invocations.isCallTo(SupportMethod.CONVERSIONS_TO_INDEX, user)
                    || Invocations.isCallTo(SupportMethod.COMPARISON_ORDER, user)
                    || Invocations.isCallTo(SupportMethod.COMPARISON_EQUAL, user)
                    || (user instanceof Expr.Apply apply && apply.operator() instanceof Relation);
            gain(read, needsNoBox ? 1 : -1);
        }
        for (Expr operand : expr.operands()) {
            weigh(operand, expr.is(Primitive.CONVERT) && !BoxedTrees.isToFloat(expr) ? user : expr);
        }
    }

    private static Type unboxedType(Expr boxed) {
        Expr inner = Trees.withoutCasts(boxed);
        return (inner.is(Primitive.CONVERT) ? inner.operands().get(0) : inner).type();
    }

    private void gain(Variable variable, int boxes) {
        gains.put(variable, gains.getOrDefault(variable, 0) + boxes);
    }

    static boolean suits(Type type) {
        return type instanceof Type.Any && type.mayBe(Kinds.FLOAT);
    }
}
