package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.Storage;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Signature;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the operations on bits. Each operand is converted as soon as it is evaluated, as by a store into a name with {@code %}. */
final class BitLowering {
    private BitLowering() {}

    static Expr binary(Generic operator, Expr left, Expr right, Span span) {
        Expr folded = LiteralArithmetic.fold(operator, left, right);
        return folded != null ? folded : Expr.untyped(operator, span, asInt(left, span), asInt(right, span));
    }

    /**
     * The Int with the bits of a hexadecimal literal that has all 64; null for any other expression. Alone, such a literal is too large
     * for an Int and so is a Float. It means its bits wherever that Float could only overflow, and in a constant.
     */
    static Expr.@Nullable Constant patternOf(Expression written) {
        if (!(written instanceof Expression.Literal literal && literal.value() instanceof Double number)
                || number > 0x1p64) {
            return null;
        }
        String text = literal.span().text();
        if (!text.regionMatches(true, 0, "0x", 0, 2)) {
            return null;
        }
        BigInteger bits = new BigInteger(text.substring(2), 16);
        return bits.bitLength() == Long.SIZE ? Expr.of(bits.longValue()) : null;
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
