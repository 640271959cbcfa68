package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds an Int of more than 53 bits on its way into a name without a sigil, where it becomes a Float and is rounded. */
final class LostBits implements Trap {
    private static final long EXACT = 1L << 53;

    private final Diagnostics diagnostics;

    LostBits(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    @Override
    public void inspect(Expr.Apply operation, Expr.@Nullable Apply parent) {
        if (operation.operator() instanceof Coerce coerce) {
            inspectStore(coerce.storage(), operation.operand(0), operation.span(), "the name that gets it");
        } else if (operation.operator() instanceof Operator.Call call) {
            List<Variable> parameters = call.function().parameters();
            for (int i = 0; i < parameters.size(); i++) {
                inspectStore(
                        parameters.get(i).storage(),
                        operation.operand(i + 1),
                        operation.span(),
                        parameters.get(i).name());
            }
        }
    }

    private void inspectStore(Storage storage, Expr value, Span span, String holder) {
        if (storage.rule() == Storage.Rule.INT_TO_FLOAT && isRounded(value)) {
            diagnostics.report(Problem.LOST_BITS.at(span, holder));
        }
    }

    /** A literal that no Float holds, or bits that are combined with a literal of that size. */
    private static boolean isRounded(Expr value) {
        if (value instanceof Expr.Constant constant && constant.value() instanceof Long whole) {
            return (long) whole.doubleValue() != whole || whole == Long.MAX_VALUE;
        }
        boolean combines = value.is(Generic.BIT_OR) || value.is(Generic.BIT_XOR) || value.is(Generic.BIT_AND);
        boolean isRounded = false;
        for (Expr converted : combines ? value.operands() : List.<Expr>of()) {
            Expr operand = converted.operands().get(0);
            if (operand instanceof Expr.Constant constant && constant.value() instanceof Long mask) {
                if (value.is(Generic.BIT_AND) && (Long.bitCount(mask) == 1 || (mask >= 0 && mask <= EXACT))) {
                    return false;
                }
                isRounded |= mask > EXACT || mask < -EXACT;
            } else {
                isRounded |= isRounded(operand);
            }
        }
        return isRounded;
    }
}
