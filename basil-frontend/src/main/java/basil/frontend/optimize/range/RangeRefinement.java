package basil.frontend.optimize.range;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.optimize.Trees;
import basil.runtime.catalogue.Meaning;
import basil.runtime.value.BasilArray;
import org.jspecify.annotations.Nullable;

/** Reasons backwards, from bounds on an expression to bounds on the locals in it. */
final class RangeRefinement {
    /** Whole bounds and offsets below 2^51 add and subtract exactly, so an offset can be moved across a test. */
    private static final double SAFE = Range.EXACT / 4;

    private final FunctionRanges function;

    RangeRefinement(FunctionRanges function) {
        this.function = function;
    }

    /** The state in which the relation holds between two numbers, neither of them NaN; null if it cannot hold. */
    @Nullable
    RangeState assume(Relation relation, Expr left, Range a, Expr right, Range b, RangeState state) {
        Range narrowedLeft = satisfying(a, relation, b, left.type());
        Range narrowedRight = satisfying(b, relation.mirrored(), a, left.type());
        if (narrowedLeft.isEmpty() || narrowedRight.isEmpty() || a.isEmpty() || b.isEmpty()) {
            return null;
        }
        RangeState bounded = bound(
                right,
                narrowedRight.low(),
                narrowedRight.high(),
                bound(left, narrowedLeft.low(), narrowedLeft.high(), state));
        return relation == Relation.EQUAL && b.isWhole() ? asWhole(left, bounded) : bounded;
    }

    /** What equals a whole number is whole. */
    private RangeState asWhole(Expr expr, RangeState state) {
        int local = expr instanceof Expr.Load load ? function.numberOf(load.variable()) : -1;
        return local < 0
                ? state
                : state.with(local, state.get(local, expr.type()).wholesOnly());
    }

    /** An index that did not raise lies below the greatest size; so a counter that is used as one fits an int. */
    RangeState afterIndexing(Expr.Apply access, RangeState before) {
        RangeState state = before;
        for (Expr operand : access.operands()) {
            if (Trees.meaningOf(operand) == Meaning.TO_INDEX
                    && Trees.isNumber(operand.operands().get(0).type())) {
                state = bound(operand.operands().get(0), Math.nextUp(-1.0), BasilArray.MAX_SIZE + 1.0, state);
            }
        }
        return state;
    }

    private static Range satisfying(Range value, Relation relation, Range other, Type type) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        // Past 2^53 two Ints can differ and still have the same bounds.
        boolean isExact = type == Basic.FLOAT || Math.min(value.magnitude(), other.magnitude()) < Range.EXACT;
        switch (relation) {
            case LESS ->
                high = isExact && Math.abs(other.high()) < Range.EXACT ? Math.nextDown(other.high()) : other.high();
            case GREATER ->
                low = isExact && Math.abs(other.low()) < Range.EXACT ? Math.nextUp(other.low()) : other.low();
            case LESS_OR_EQUAL -> high = other.high();
            case GREATER_OR_EQUAL -> low = other.low();
            case EQUAL -> {
                low = other.low();
                high = other.high();
            }
            case NOT_EQUAL -> {
                boolean isKnown = other.isSingle() && other.magnitude() < Range.EXACT;
                low = isKnown && value.low() == other.low() ? Math.nextUp(other.low()) : low;
                high = isKnown && value.high() == other.high() ? Math.nextDown(other.high()) : high;
            }
        }
        return value.within(low, high);
    }

    /** The state in which an expression is not NaN and lies between two bounds. */
    private RangeState bound(Expr expr, double low, double high, RangeState state) {
        if (expr instanceof Expr.Load load) {
            int local = function.numberOf(load.variable());
            return local < 0
                    ? state
                    : state.with(local, state.get(local, load.type()).within(low, high));
        }
        if (!(expr instanceof Expr.Apply apply)) {
            return state;
        }
        double from = Math.abs(low) < SAFE ? low : Double.NEGATIVE_INFINITY;
        double to = Math.abs(high) < SAFE ? high : Double.POSITIVE_INFINITY;
        if (apply.is(Primitive.CONVERT) && Trees.isNumber(apply.operand(0).type())) {
            return bound(apply.operand(0), from, to, state);
        }
        if (apply.operands().size() != 2 || !(apply.operand(0) instanceof Expr.Load load) || !isWhole(load, state)) {
            return state;
        }
        boolean adds = apply.is(Primitive.ADD) || apply.is(Primitive.CHECKED_ADD);
        boolean subtracts = apply.is(Primitive.SUBTRACT) || apply.is(Primitive.CHECKED_SUBTRACT);
        if ((adds || subtracts)
                && apply.operand(1) instanceof Expr.Constant constant
                && Range.of(constant).isWholeUpTo(SAFE)) {
            double offset = (adds ? 1 : -1) * Range.of(constant).low();
            return bound(load, Math.ceil(from) - offset, Math.floor(to) - offset, state);
        } else if (RangeArithmetic.isSquare(apply) && to >= 0) {
            return bound(load, -Math.sqrt(to) - 1, Math.sqrt(to) + 1, state);
        }
        return state;
    }

    private boolean isWhole(Expr.Load load, RangeState state) {
        int local = function.numberOf(load.variable());
        return local >= 0 && state.get(local, load.type()).isWhole();
    }
}
