package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.runtime.lib.numbers.BitOperations;
import basil.runtime.value.Arithmetic;
import basil.runtime.value.BasilError;
import basil.runtime.value.Conversions;
import org.jspecify.annotations.Nullable;

/** Computes arithmetic on literals alone, where an Int that would overflow becomes a Float. */
final class LiteralArithmetic {
    private LiteralArithmetic() {}

    /** The result; null if an operand is no number literal, or if the operation raises and so must wait for the run. */
    static @Nullable Expr fold(Generic operator, Expr left, Expr right) {
        if (!(left instanceof Expr.Constant l && l.value() instanceof Number a)
                || !(right instanceof Expr.Constant r && r.value() instanceof Number b)) {
            return null;
        }
        try {
            return Expr.literal(compute(operator, a, b));
        } catch (ArithmeticException overflow) {
            return Expr.literal(compute(operator, a.doubleValue(), b.doubleValue()));
        } catch (BasilError raised) {
            return null;
        }
    }

    private static Object compute(Generic operator, Object left, Object right) {
        return switch (operator) {
            case ADD -> Arithmetic.add(left, right);
            case SUBTRACT -> Arithmetic.subtract(left, right);
            case MULTIPLY -> Arithmetic.multiply(left, right);
            case DIVIDE -> Arithmetic.divide(left, right);
            case QUOTIENT -> Arithmetic.quotient(left, right);
            case REMAINDER -> Arithmetic.remainder(left, right);
            case POWER -> Arithmetic.power(left, right);
            case BIT_AND -> Conversions.toInt(left) & Conversions.toInt(right);
            case BIT_OR -> Conversions.toInt(left) | Conversions.toInt(right);
            case BIT_XOR -> Conversions.toInt(left) ^ Conversions.toInt(right);
            case SHIFT_LEFT -> BitOperations.shiftLeft(Conversions.toInt(left), Conversions.toInt(right));
            case SHIFT_RIGHT -> BitOperations.shiftRight(Conversions.toInt(left), Conversions.toInt(right));
            default -> throw new IllegalArgumentException(operator.name());
        };
    }
}
