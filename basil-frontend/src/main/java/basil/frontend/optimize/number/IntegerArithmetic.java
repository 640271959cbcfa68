package basil.frontend.optimize.number;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator;
import basil.frontend.optimize.Trees;
import basil.frontend.optimize.range.Range;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The integer form of each arithmetic operation, and the conditions under which it gives the same result.
 *
 * <p>A rewritten expression has exactly the value that the source gives, rounding included, whether an int, a long or a
 * double holds it. In particular a Float that is held in a long is still a number that a double can hold. Each rule
 * assumes that of its operands and keeps it for its result. No rule drops an operand that can fail, or changes their
 * order. Where no rule applies, the operands are converted back, and the operation stays as it was.
 */
final class IntegerArithmetic {
    /** A rewritten operand, with the range and the type that it has in the source. */
    record Operand(Expr value, Range range, Type sourceType) {
        boolean isInteger() {
            return Trees.isInteger(value);
        }

        /** Whether it is an integer, or a double that converts to a long exactly. */
        boolean isWhole() {
            return isInteger() || range.isWholeUpTo(Range.ROOMY);
        }

        Expr as(Type type, Span span) {
            return Trees.cast(value, type, span);
        }
    }

    private final IntegerDemand demand;

    IntegerArithmetic(IntegerDemand demand) {
        this.demand = demand;
    }

    /** The faster form of an operation whose result lies in {@code range}; null if it has none. */
    @Nullable
    Expr rewrite(Expr.Apply apply, Range range, List<Operand> operands) {
        for (Operand operand : operands) {
            if (!Trees.isNumber(operand.sourceType())) {
                boolean countsTruth = apply.is(Primitive.CONVERT)
                        && operand.sourceType() == Basic.BOOL
                        && Trees.isNumber(apply.type());
                return countsTruth ? operand.as(Basic.SMALL, apply.span()) : null;
            }
        }
        if (apply.operator() instanceof Primitive primitive) {
            return primitive(primitive, apply, range, operands);
        } else if (apply.operator() instanceof Relation relation) {
            if (relation == Relation.EQUAL && areIntegers(operands) && areOneLocal(operands)) {
                return Expr.of(true);
            }
            return areIntegers(operands)
                    ? operate(relation, Basic.BOOL, smallestType(operands), operands, apply.span())
                    : countedTest(relation, operands, apply.span());
        }
        Relation onWholes = Trees.relationOnWholes(apply);
        if (onWholes != null) {
            return areIntegers(operands)
                    ? operate(onWholes, Basic.BOOL, smallestType(operands), operands, apply.span())
                    : null;
        }
        return operands.isEmpty() ? null : invoked(apply, range, operands);
    }

    /** {@code INT(a / b)} or {@code FIX(a / b)}. */
    Expr wholeDivision(Expr.Apply rounding, Range range, List<Operand> operands) {
        Span span = rounding.span();
        Expr quotient = floatQuotient(Trees.meaningOf(rounding) == Meaning.FLOOR, operands, span);
        if (quotient != null) {
            return quotient;
        }
        Expr ratio = divide(operands, span);
        Expr rounded = invoked(
                rounding,
                range,
                List.of(new Operand(
                        ratio, operands.get(0).range().divide(operands.get(1).range()), Basic.FLOAT)));
        return rounded != null ? rounded : rounding.with(List.of(ratio));
    }

    /**
     * A counter against a Float limit, as a test on ints: only that makes a counted loop for the JIT. The limit is
     * rounded in the direction that no whole number can notice. One beyond the ints is cut to the largest or smallest,
     * and so is NaN; the counter must never be one of those two, so that the test comes out the same.
     */
    private @Nullable Expr countedTest(Relation relation, List<Operand> operands, Span span) {
        Operand counter = operands.get(0);
        Operand limit = operands.get(1);
        if (!(counter.value() instanceof Expr.Load load
                        && load.type() == Basic.SMALL
                        && demand.isCounter(load.variable()))
                || counter.range().magnitude() >= Integer.MAX_VALUE
                || !limit.value().isPure()
                || limit.isInteger()) {
            return null;
        }
        SupportMethod method = switch (relation) {
            case LESS -> SupportMethod.WHOLE_NUMBERS_LIMIT_BELOW;
            case LESS_OR_EQUAL -> SupportMethod.WHOLE_NUMBERS_LIMIT_AT_MOST;
            case GREATER_OR_EQUAL -> SupportMethod.WHOLE_NUMBERS_LIMIT_AT_LEAST;
            default -> null;
        };
        return method == null
                ? null
                : Expr.typed(
                        relation, Basic.BOOL, span, load, Invocations.of(method, Basic.SMALL, span, limit.value()));
    }

    /**
     * An Int converts to a Float unchanged up to 2^53. A sum, difference, product or negation of integers has these
     * forms:
     *
     * <p>Where the result fits an int, int arithmetic cannot wrap. An Int result below 2^63 cannot overflow, so it
     * needs no check. A Float result below 2^53 is not rounded, so long arithmetic gives the same. Both limits are
     * strict, since a bound that equals one may stand for a larger value. A Float result up to 2^62 is exact in a long,
     * and is then rounded once, which is what the operation on doubles does.
     */
    private @Nullable Expr primitive(Primitive primitive, Expr.Apply apply, Range range, List<Operand> operands) {
        Span span = apply.span();
        Primitive plain = primitive.unchecked();
        if (!Trees.isNumber(apply.type()) || !areIntegers(operands)) {
            return null;
        } else if (primitive == Primitive.CONVERT) {
            boolean isExact =
                    apply.type() == Basic.INT || (apply.type() == Basic.FLOAT && range.magnitude() <= Range.EXACT);
            return isExact ? operands.get(0).value() : null;
        } else if (plain == Primitive.AND || plain == Primitive.OR || plain == Primitive.XOR) {
            // A long that fits an int repeats its sign in the upper half, and these keep that so.
            Type type = smallestType(operands);
            return fitted(operate(plain, type, type, operands, span), range, span);
        } else if (plain != Primitive.ADD
                && plain != Primitive.SUBTRACT
                && plain != Primitive.MULTIPLY
                && plain != Primitive.NEGATE) {
            return null;
        } else if (range.isSmall() && commonType(operands) == Basic.SMALL) {
            return operate(plain, Basic.SMALL, Basic.SMALL, operands, span);
        }
        Expr exact = operate(plain, Basic.INT, Basic.INT, operands, span);
        if (range.magnitude() < (apply.type() == Basic.INT ? 0x1p63 : Range.EXACT)) {
            return exact;
        }
        return apply.type() == Basic.FLOAT && range.magnitude() <= Range.ROOMY
                ? Invocations.of(SupportMethod.WHOLE_NUMBERS_ROUNDED, Basic.INT, span, exact)
                : null;
    }

    /**
     * Rounding leaves a whole number as it is, and rounding down a number that is not negative truncates it. Only the
     * least int or long has no absolute value. A whole Float is spelt like the Int up to 2^53; beyond, it is spelt with
     * the fewest digits that identify it, and then zeros.
     */
    private @Nullable Expr invoked(Expr.Apply apply, Range range, List<Operand> operands) {
        Span span = apply.span();
        Operand first = operands.get(0);
        return switch (Trees.meaningOf(apply)) {
            case FLOOR -> first.isInteger() || first.range().low() >= 0 ? truncated(first, span) : null;
            case ROUND -> first.isWhole() ? truncated(first, span) : null;
            case TRUNCATE, TO_INT -> truncated(first, span);
            case TO_INDEX -> index(first, span);
            case TO_KEY -> first.isWhole() && first.range().isSmall() ? first.as(Basic.SMALL, span) : null;
            case DIVIDE -> divide(operands, span);
            case QUOTIENT ->
                apply.type() == Basic.FLOAT ? floatQuotient(false, operands, span) : intQuotient(operands, span);
            case REMAINDER -> remainder(range, operands, span);
            case SHIFT_LEFT -> shift(Primitive.SHIFT_LEFT, range, operands, span);
            case SHIFT_RIGHT -> shift(Primitive.SHIFT_RIGHT, range, operands, span);
            case ABSOLUTE ->
                range.magnitude() <= (first.value().type() == Basic.SMALL ? Integer.MAX_VALUE : Range.ROOMY)
                        ? extreme(SupportMethod.WHOLE_NUMBERS_ABSOLUTE, operands, span)
                        : null;
            case MINIMUM ->
                isExact(apply, operands) ? extreme(SupportMethod.WHOLE_NUMBERS_MINIMUM, operands, span) : null;
            case MAXIMUM ->
                isExact(apply, operands) ? extreme(SupportMethod.WHOLE_NUMBERS_MAXIMUM, operands, span) : null;
            case NUMBER_TEXT ->
                first.isInteger() && first.range().magnitude() <= Range.EXACT
                        ? Invocations.of(SupportMethod.TEXT_OF, Basic.STRING, span, first.as(Basic.INT, span))
                        : null;
            default -> null;
        };
    }

    /** The JVM's conversion truncates. It differs from the source only for NaN and for numbers too large. */
    private static @Nullable Expr truncated(Operand number, Span span) {
        Range range = number.range().truncate();
        if (number.isInteger()) {
            return number.value();
        }
        return range.isWholeUpTo(Range.ROOMY) ? number.as(range.isSmall() ? Basic.SMALL : Basic.INT, span) : null;
    }

    private Expr index(Operand number, Span span) {
        return number.value().type() == Basic.SMALL || number.range().truncate().isSmall()
                ? number.as(Basic.SMALL, span)
                : Invocations.of(SupportMethod.CONVERSIONS_TO_INDEX, Basic.SMALL, span, number.value());
    }

    /** Division ignores the sign of a zero divisor. A zero that comes from an integer has none, and needs no care. */
    private Expr divide(List<Operand> operands, Span span) {
        Operand divisor = operands.get(1);
        return divisor.isInteger() || !divisor.range().mayBeZero()
                ? operate(Primitive.DIVIDE, Basic.FLOAT, Basic.FLOAT, operands, span)
                : Invocations.of(
                        SupportMethod.ARITHMETIC_DIVIDE,
                        Basic.FLOAT,
                        span,
                        operands.get(0).as(Basic.FLOAT, span),
                        divisor.as(Basic.FLOAT, span));
    }

    /**
     * The whole part of a Float quotient, by integer division. That is right unless the Float quotient rounds up to a
     * whole number. An a / b that is not whole lies at least 1 / b from one, and rounding moves it by at most a / b /
     * 2^53, which is less while a is at most 2^52. Dividing by a power of two never rounds. The divisor must be
     * positive, since zero gives a Float an infinity but raises for an integer.
     */
    private @Nullable Expr floatQuotient(boolean floors, List<Operand> operands, Span span) {
        Range dividend = operands.get(0).range();
        Range divisor = operands.get(1).range();
        Type type = commonType(operands);
        boolean isPowerOfTwo = divisor.isSingle() && Long.bitCount((long) divisor.low()) == 1;
        boolean isExact = isPowerOfTwo || Math.max(dividend.magnitude(), divisor.magnitude()) <= Range.EXACT / 2;
        // Dividing one long by another is slower than dividing doubles.
        if (!areIntegers(operands) || divisor.low() <= 0 || !isExact || (type == Basic.INT && !divisor.isSingle())) {
            return null;
        } else if (!floors || dividend.low() >= 0) {
            return operate(Primitive.DIVIDE, type, type, operands, span);
        }
        return Invocations.of(
                SupportMethod.WHOLE_NUMBERS_FLOOR_DIVIDE,
                Basic.INT,
                span,
                operands.get(0).as(Basic.INT, span),
                operands.get(1).as(Basic.INT, span));
    }

    /** A positive divisor rules out both errors: zero, and the least Int divided by -1. */
    private static @Nullable Expr intQuotient(List<Operand> operands, Span span) {
        Type type = smallestType(operands);
        return operands.get(1).range().low() > 0 ? operate(Primitive.DIVIDE, type, type, operands, span) : null;
    }

    /** The remainder of two doubles is exact and has the sign of the dividend, as that of two integers does. */
    private static @Nullable Expr remainder(Range range, List<Operand> operands, Span span) {
        if (!operands.get(0).isWhole()
                || !operands.get(1).isWhole()
                || operands.get(1).range().mayBeZero()) {
            return null;
        }
        Type type = smallestType(operands);
        return fitted(operate(Primitive.REMAINDER, type, type, operands, span), range, span);
    }

    /** The JVM's shift differs from the source's only for a count outside 0 to 63. */
    private static @Nullable Expr shift(Primitive direction, Range range, List<Operand> operands, Span span) {
        Operand count = operands.get(1);
        if (count.range().low() < 0 || count.range().high() >= Long.SIZE) {
            return null;
        }
        Expr bits = operands.get(0).as(Basic.INT, span);
        return fitted(Expr.typed(direction, Basic.INT, span, bits, count.as(Basic.SMALL, span)), range, span);
    }

    /** An integer as an int, if it fits one. */
    private static Expr fitted(Expr integer, Range range, Span span) {
        return range.isSmall() ? Trees.cast(integer, Basic.SMALL, span) : integer;
    }

    private @Nullable Expr extreme(SupportMethod method, List<Operand> operands, Span span) {
        if (!areIntegers(operands)) {
            return null;
        }
        Type type = commonType(operands);
        return Invocations.of(
                method, type, span, converted(operands, type, span).toArray(new Expr[0]));
    }

    /** The lesser of an Int and a Float is a Float, to which a large Int is rounded. */
    private static boolean isExact(Expr.Apply apply, List<Operand> operands) {
        return apply.type() == Basic.INT
                || operands.get(0).range().join(operands.get(1).range()).magnitude() <= Range.EXACT;
    }

    private static Expr operate(
            TypedOperator operator, Type result, Type operandType, List<Operand> operands, Span span) {
        return Expr.typed(operator, result, span, converted(operands, operandType, span));
    }

    private static List<Expr> converted(List<Operand> operands, Type type, Span span) {
        List<Expr> converted = new ArrayList<>(operands.size());
        for (Operand operand : operands) {
            converted.add(operand.as(type, span));
        }
        return converted;
    }

    private static boolean areIntegers(List<Operand> operands) {
        return operands.get(0).isInteger() && operands.get(operands.size() - 1).isInteger();
    }

    private static boolean areOneLocal(List<Operand> operands) {
        return operands.get(0).value() instanceof Expr.Load left
                && operands.get(1).value() instanceof Expr.Load right
                && left.variable() == right.variable()
                && !left.variable().isField();
    }

    private static Type commonType(List<Operand> operands) {
        boolean areSmall = operands.get(0).value().type() == Basic.SMALL
                && operands.get(operands.size() - 1).value().type() == Basic.SMALL;
        return areSmall ? Basic.SMALL : Basic.INT;
    }

    private static Type smallestType(List<Operand> operands) {
        return operands.get(0).range().isSmall() && operands.get(1).range().isSmall()
                ? Basic.SMALL
                : commonType(operands);
    }
}
