package basil.frontend.syntax.basil.tree;

import basil.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. */
public sealed interface Expression {
    Span span();

    /** A Long, Double, String or Boolean, or null for {@code NULL}. */
    record Literal(@Nullable Object value, Span span) implements Expression {}

    /** A string with {@code #{…}} in it. */
    record Interpolation(List<Expression> parts, Span span) implements Expression {}

    record Reference(Name name) implements Expression {
        @Override
        public Span span() {
            return name.span();
        }
    }

    record Negation(Expression operand, Span span) implements Expression {}

    record Not(Expression operand, Span span) implements Expression {}

    /** {@code span} is the operator's. */
    record Binary(Infix operator, Expression left, Expression right, Span span) implements Expression {}

    /** {@code target(arguments)}: a call or an array element. */
    record Call(Expression target, List<Expression> arguments, Span span) implements Expression {}

    /** {@code target[key]}. */
    record Item(Expression target, Expression key, Span span) implements Expression {}

    record Member(Expression target, Name name, Span span) implements Expression {}

    /** What a leading dot stands for inside {@code WITH}. */
    record WithSubject(Span span) implements Expression {}

    record ListLiteral(List<Expression> items, Span span) implements Expression {}

    record DictLiteral(List<Expression> keys, List<Expression> values, Span span) implements Expression {}

    record New(Name type, List<Expression> arguments, Span span) implements Expression {}

    record ClassInstance(Expression file, Span span) implements Expression {}

    record Eval(Expression text, Span span) implements Expression {}

    /** {@code FUNC(x) => value}, or the same with a block. */
    record Closure(Statement.FunctionDefinition definition, Span span) implements Expression {}

    /** Stands where an expression could not be parsed. */
    record Missing(Span span) implements Expression {}
}
