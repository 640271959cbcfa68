package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.Storage;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Signature;
import java.util.List;

/** Lowers the operations on bits. Each operand is converted as soon as it is evaluated, as by a store into a name with {@code %}. */
final class BitLowering {
    private BitLowering() {}

    static boolean handles(GenericOperator operator) {
        return operator instanceof Generic generic
                && generic.compareTo(Generic.BIT_AND) >= 0
                && generic.compareTo(Generic.SHIFT_RIGHT) <= 0;
    }

    static Expr binary(Generic operator, Expr left, Expr right, Span span) {
        Expr folded = LiteralArithmetic.fold(operator, left, right);
        return folded != null ? folded : Expr.untyped(operator, span, asInt(left, span), asInt(right, span));
    }

    static boolean isComplement(List<Signature> overloads) {
        return !overloads.isEmpty() && overloads.get(0).meaning() == Meaning.COMPLEMENT;
    }

    /** As an operator, it is folded and has a range like the others. */
    static Expr complement(Expr operand, Span span) {
        return binary(Generic.BIT_XOR, operand, Expr.of(-1), span);
    }

    private static Expr asInt(Expr operand, Span span) {
        return Expr.untyped(new Coerce(Storage.INT), span, operand);
    }
}
