package basil.frontend.syntax.numbered;

import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import java.util.List;

/** An expression. */
public sealed interface Term {
    Span span();

    /** Each with its binding power; the higher binds first. */
    enum Operation {
        IMP(1),
        EQV(2),
        XOR(3),
        OR(4),
        AND(5),
        NOT(6),
        EQUAL(7),
        NOT_EQUAL(7),
        LESS(7),
        LESS_OR_EQUAL(7),
        GREATER(7),
        GREATER_OR_EQUAL(7),
        ADD(8),
        SUBTRACT(8),
        MOD(9),
        QUOTIENT(10),
        MULTIPLY(11),
        DIVIDE(11),
        NEGATE(12),
        POWER(13);

        final int level;

        Operation(int level) {
            this.level = level;
        }
    }

    record Quoted(String text, Span span) implements Term {}

    /** {@code sigil} is {@code %}, {@code !} or {@code #}, as the number is written or marked. */
    record Numeral(double value, char sigil, Span span) implements Term {}

    /** A variable; with arguments, an element. Either may turn out to be a built-in. */
    record Reference(Name name, List<Term> arguments, Span span) implements Term {}

    /** A call to a {@code DEF FN}. The name starts with {@code FN}. */
    record UserCall(Name name, List<Term> arguments, Span span) implements Term {}

    record Unary(Operation operation, Term operand, Span span) implements Term {}

    /** {@code span} is the operator's. */
    record Binary(Operation operation, Term left, Term right, Span span) implements Term {}
}
