package basil.frontend.optimize.range;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Type.Basic;
import basil.frontend.optimize.Trees;
import basil.runtime.value.BasilArray;

/** The range of an operation's result, from those of its operands. */
final class RangeArithmetic {
    /** The JVM has no longer array or String, so a counter can pass the end of one and still fit an int. */
    private static final Range SIZE = Range.whole(0, Integer.MAX_VALUE - 2);

    private static final Range BOUND = Range.whole(-BasilArray.MAX_SIZE, BasilArray.MAX_SIZE);
    private static final Range CODE = Range.whole(0, Character.MAX_CODE_POINT);
    private static final Range FRACTION = new Range(0, Math.nextDown(1.0), false, false);

    private RangeArithmetic() {}

    static Range of(Expr.Apply apply, Range[] operands) {
        Range range = apply.operator() instanceof Primitive primitive
                ? primitive(primitive, apply, operands)
                : invoked(apply, operands);
        if (apply.type() == Basic.FLOAT) {
            return range;
        }
        return apply.type() == Basic.INT ? range.asInt() : range.isSmall() ? range : Range.SMALL;
    }

    private static Range primitive(Primitive primitive, Expr.Apply apply, Range[] operands) {
        return switch (primitive) {
            case ADD, CHECKED_ADD -> operands[0].add(operands[1]);
            case SUBTRACT, CHECKED_SUBTRACT -> operands[0].add(operands[1].negate());
            case MULTIPLY, CHECKED_MULTIPLY ->
                isSquare(apply)
                        ? operands[0].absolute().multiply(operands[0].absolute())
                        : operands[0].multiply(operands[1]);
            case NEGATE, CHECKED_NEGATE -> operands[0].negate();
            case DIVIDE -> operands[0].divide(operands[1]);
            case AND -> BitRanges.and(operands[0], operands[1]);
            case OR, XOR -> BitRanges.withinBitsOf(operands[0].join(operands[1]));
            case CONVERT -> operands[0];
            default -> Range.FLOAT;
        };
    }

    private static Range invoked(Expr.Apply apply, Range[] operands) {
        return switch (Trees.meaningOf(apply)) {
            case FLOOR -> operands[0].floor();
            case TRUNCATE, TO_INT, TO_INDEX -> operands[0].truncate();
            case ROUND -> operands[0].round();
            case ABSOLUTE -> operands[0].absolute();
            case MINIMUM -> operands[0].minimum(operands[1]);
            case MAXIMUM -> operands[0].negate().minimum(operands[1].negate()).negate();
            case SQUARE_ROOT -> operands[0].squareRoot();
            case DIVIDE -> operands[0].divide(operands[1]);
            case QUOTIENT ->
                apply.type() == Basic.FLOAT
                        ? operands[0].divide(operands[1]).truncate()
                        : quotient(operands[0], operands[1]);
            case REMAINDER -> operands[0].remainder(operands[1]);
            case SHIFT_LEFT -> BitRanges.shiftLeft(operands[0], operands[1]);
            case SHIFT_RIGHT -> BitRanges.shiftRight(operands[0], operands[1]);
            case FRACTION -> FRACTION;
            case SIZE, TEXT_LENGTH -> SIZE;
            case BOUND -> BOUND;
            case FIRST_CODE -> CODE;
            default -> Range.FLOAT;
        };
    }

    /** An Int quotient is exact where a Float one rounds, and a divisor of zero raises. */
    private static Range quotient(Range dividend, Range divisor) {
        if (!divisor.mayBeZero() && dividend.magnitude() < Range.EXACT / 2 && divisor.magnitude() < Range.EXACT / 2) {
            return dividend.divide(divisor).truncate();
        }
        return divisor.low() >= 0
                ? dividend.join(Range.of(0))
                : Range.whole(-dividend.magnitude(), dividend.magnitude());
    }

    static boolean isSquare(Expr.Apply product) {
        return product.operator() instanceof Primitive primitive
                && primitive.unchecked() == Primitive.MULTIPLY
                && product.operand(0) instanceof Expr.Load a
                && product.operand(1) instanceof Expr.Load b
                && a.variable() == b.variable();
    }
}
