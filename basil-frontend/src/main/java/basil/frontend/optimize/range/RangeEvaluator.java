package basil.frontend.optimize.range;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.runtime.catalogue.Meaning;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements on ranges instead of values. At each point, {@code state} holds every value that each numeric local
 * can have there, and the range that an expression gives holds every value that it can give.
 *
 * <p>What a test or an index check proves narrows the locals in it. That is sound because no expression assigns a
 * local, so a local still has the value that was tested. A call may assign any field, so fields are never narrowed, and
 * always have their summary.
 *
 * <p>An empty range means that no value arrives, and a null state that the place cannot be reached. While the analysis
 * is under way, either may only mean "not yet".
 */
final class RangeEvaluator {
    /** The state on each side of a condition; null for a side that cannot be taken. */
    record Outcomes(@Nullable RangeState whenTrue, @Nullable RangeState whenFalse) {}

    private final RangeAnalysis program;
    private final FunctionRanges function;

    /** Null while the analysis is under way. Once it is over, evaluation changes nothing but this. */
    private final @Nullable IdentityHashMap<Expr, Range> record;

    private RangeState state;

    RangeEvaluator(
            RangeAnalysis program,
            FunctionRanges function,
            RangeState state,
            @Nullable IdentityHashMap<Expr, Range> record) {
        this.program = program;
        this.function = function;
        this.state = state;
        this.record = record;
    }

    RangeState state() {
        return state;
    }

    void execute(Stmt statement) {
        Range value = evaluate(statement.value());
        if (statement instanceof Stmt.Assign assign) {
            int local = function.numberOf(assign.target());
            if (local >= 0) {
                if (record == null) {
                    function.noteAssigned(local, value);
                }
                state = state.with(local, value);
            } else {
                include(assign.target(), value);
            }
        }
    }

    /** The range of a number or a Bool. For another type the result means nothing. */
    Range evaluate(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return Range.of(constant);
        } else if (isCondition(expr)) {
            Outcomes outcomes = decide(expr);
            state = Objects.requireNonNullElse(join(outcomes.whenTrue(), outcomes.whenFalse()), state);
            return Range.TRUTH;
        }
        Range range = expr instanceof Expr.Apply apply
                ? operation(apply)
                : expr instanceof Expr.Load load ? read(load.variable()) : Range.FLOAT;
        return Trees.isNumber(expr.type()) ? noted(expr, range) : Range.of(expr.type());
    }

    Outcomes decide(Expr condition) {
        Outcomes outcomes = outcomesOf(condition);
        noted(condition, Range.whole(outcomes.whenFalse() == null ? 1 : 0, outcomes.whenTrue() == null ? 0 : 1));
        return outcomes;
    }

    private Outcomes outcomesOf(Expr condition) {
        if (condition.is(Logic.NOT)) {
            return flipped(decide(condition.operands().get(0)));
        } else if (condition.is(Logic.AND) || condition.is(Logic.OR)) {
            boolean isOr = condition.is(Logic.OR);
            Outcomes first = decide(condition.operands().get(0));
            Outcomes second = decideIn(
                    isOr ? first.whenFalse() : first.whenTrue(),
                    condition.operands().get(1));
            return isOr
                    ? new Outcomes(join(first.whenTrue(), second.whenTrue()), second.whenFalse())
                    : new Outcomes(second.whenTrue(), join(first.whenFalse(), second.whenFalse()));
        } else if (condition.is(Logic.CHOOSE)) {
            Outcomes choice = decide(condition.operands().get(0));
            Outcomes first = decideIn(choice.whenTrue(), condition.operands().get(1));
            Outcomes second = decideIn(choice.whenFalse(), condition.operands().get(2));
            return new Outcomes(join(first.whenTrue(), second.whenTrue()), join(first.whenFalse(), second.whenFalse()));
        } else if (condition instanceof Expr.Apply apply && apply.operator() instanceof Relation relation) {
            return compare(relation, true, apply.operand(0), apply.operand(1));
        }
        Relation onWholes = Trees.relationOnWholes(condition);
        if (onWholes != null) {
            return compare(
                    onWholes,
                    false,
                    condition.operands().get(0),
                    condition.operands().get(1));
        }
        evaluate(condition);
        return new Outcomes(state, state);
    }

    private Outcomes decideIn(@Nullable RangeState start, Expr condition) {
        if (start == null) {
            return new Outcomes(null, null);
        }
        state = start;
        return decide(condition);
    }

    /** A side on which NaN is possible keeps the state as it is, since bounds say nothing of NaN. */
    private Outcomes compare(Relation relation, boolean isExact, Expr left, Expr right) {
        Range a = evaluate(left);
        Range b = evaluate(right);
        if (!Trees.isNumber(left.type()) || !(isExact || (a.isWhole() && b.isWhole()))) {
            return new Outcomes(state, state);
        }
        RangeRefinement refinement = new RangeRefinement(function);
        // With NaN on either side every relation is false, apart from "not equal".
        boolean mayBeUnordered = a.mayBeNaN() || b.mayBeNaN();
        return new Outcomes(
                mayBeUnordered && relation == Relation.NOT_EQUAL
                        ? state
                        : refinement.assume(relation, left, a, right, b, state),
                mayBeUnordered && relation != Relation.NOT_EQUAL
                        ? state
                        : refinement.assume(relation.negated(), left, a, right, b, state));
    }

    private Range operation(Expr.Apply apply) {
        if (apply.is(Logic.CHOOSE)) {
            return choose(apply);
        }
        Range[] operands = new Range[apply.operands().size()];
        boolean isReached = true;
        for (int i = 0; i < operands.length; i++) {
            operands[i] = evaluate(apply.operand(i));
            isReached &= !operands[i].isEmpty();
        }
        Operator operator = apply.operator();
        if (!isReached) {
            return Range.EMPTY;
        } else if (operator instanceof Operator.Call call) {
            return call(call.function(), operands, apply.type());
        } else if (operator instanceof GetField get) {
            return read(get.field());
        } else if (operator instanceof Operator.SetField set) {
            include(set.field(), operands[1]);
        } else if (Trees.meaningOf(apply) == Meaning.INDEXING) {
            state = new RangeRefinement(function).afterIndexing(apply, state);
        }
        return Trees.isNumber(apply.type()) ? RangeArithmetic.of(apply, operands) : Range.FLOAT;
    }

    private Range choose(Expr.Apply choice) {
        Outcomes outcomes = decide(choice.operand(0));
        RangeState before = state;
        RangeState after = null;
        Range range = Range.EMPTY;
        for (int arm = 1; arm <= 2; arm++) {
            RangeState start = arm == 1 ? outcomes.whenTrue() : outcomes.whenFalse();
            if (start != null) {
                state = start;
                range = range.join(evaluate(choice.operand(arm)));
                after = join(after, state);
            }
        }
        state = after == null ? before : after;
        return range;
    }

    /** The callee is analysed at once, so that a chain of calls settles in one round. */
    private Range call(Function callee, Range[] operands, Type result) {
        if (record == null) {
            for (int i = 1; i < operands.length; i++) {
                include(callee.parameters().get(i - 1), operands[i]);
            }
            program.of(callee).markCalled();
            program.of(callee).analyseIfStale();
        }
        return Trees.isNumber(result) ? program.summaryOf(callee, result, function) : Range.FLOAT;
    }

    /** The values that a local is ever given are all known only once the analysis is over. */
    private Range read(Variable variable) {
        if (!Trees.isNumber(variable.type())) {
            return Range.FLOAT;
        }
        if (variable.isField()) {
            return program.summaryOf(variable, variable.type(), function);
        }
        // A loop's head may have been widened past anything that the local is in fact given.
        Range here = state.get(function.numberOf(variable), variable.type());
        Range ever = function.assignedTo(variable);
        return record == null || ever.mayBeNaN() ? here : here.within(ever.low(), ever.high());
    }

    private void include(Variable variable, Range range) {
        if (record == null && Trees.isNumber(variable.type())) {
            program.include(variable, range);
        }
    }

    /** One node may stand in several places, as the step of a loop does, so it gets the join of them all. */
    private Range noted(Expr expr, Range range) {
        if (record != null) {
            record.put(expr, range.join(record.getOrDefault(expr, Range.EMPTY)));
        }
        return range;
    }

    private static boolean isCondition(Expr expr) {
        return expr instanceof Expr.Apply apply
                && apply.type() == Basic.BOOL
                && (apply.operator() instanceof Relation || apply.operator() instanceof Logic);
    }

    private static Outcomes flipped(Outcomes outcomes) {
        return new Outcomes(/* whenTrue= */ outcomes.whenFalse(), /* whenFalse= */ outcomes.whenTrue());
    }

    private @Nullable RangeState join(@Nullable RangeState a, @Nullable RangeState b) {
        return a == null ? b : b == null ? a : a.join(b, false, function.budget());
    }
}
