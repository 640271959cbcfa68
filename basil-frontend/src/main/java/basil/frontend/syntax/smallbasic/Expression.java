package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. An operator is named by its word, or by the first of its symbols. */
public sealed interface Expression {
    Span span();
    /** A Long, a Double or a String. */
    record Literal(Object value, Span span) implements Expression {}
    /** {@code key} is the name in upper case. */
    record Name(String key, Span span) implements Expression {}

    record Unary(String operator, Expression operand, Span span) implements Expression {}

    record Binary(String operator, Expression left, Expression right, Span span) implements Expression {}
    /** An element or, if the brackets are round, perhaps a call. */
    record Index(Expression target, List<Expression> arguments, boolean isRound, Span span) implements Expression {}

    record Member(Expression target, Name name, Span span) implements Expression {}
    /** The elements row by row, the gaps filled with zeros. */
    record ArrayLiteral(List<Expression> elements, int rows, Span span) implements Expression {}

    record MapLiteral(List<String> keys, List<Expression> values, Span span) implements Expression {}
    /** {@code @name}. */
    record Reference(Expression target, Span span) implements Expression {}
    /** The variable that an element or member belongs to; null if this cannot be assigned. */
    default @Nullable Name root() {
        Expression inner = this;
        while (inner instanceof Index || inner instanceof Member) {
            inner = inner instanceof Index index ? index.target() : ((Member) inner).target();
        }
        return inner instanceof Name name ? name : null;
    }
}
