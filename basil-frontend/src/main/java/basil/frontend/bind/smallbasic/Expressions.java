package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Operator;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Lowers expressions. A call that assigns through its arguments needs statements, which go before the result. */
final class Expressions {
    /** The most elements of a literal that go into one expression. */
    private static final int CHUNK = 32;

    private final Body body;
    private final IdentityHashMap<Expression, Boolean> needsStatements = new IdentityHashMap<>();

    Expressions(Body body) {
        this.body = body;
    }

    Expr value(Expression expression) {
        Span span = expression.span();
        Scope.Named named = body.scope.named(expression);
        if (named != null) {
            return body.calls.name(named);
        } else if (expression instanceof Expression.Literal literal) {
            return Expr.literal(literal.value());
        } else if (expression instanceof Expression.Index index) {
            return index(index);
        } else if (expression instanceof Expression.Member member) {
            return Place.element(
                    owner(member.target()), List.of(Expr.of(member.name().span().text())), span);
        } else if (expression instanceof Expression.ArrayLiteral array) {
            Expr vector = vector(array.elements(), span);
            return array.rows() > 1
                    ? Lowering.support(SupportMethod.LITERALS_IN_ROWS, span, vector, Expr.of(array.rows()))
                    : vector;
        } else if (expression instanceof Expression.MapLiteral map) {
            return map(map);
        } else if (expression instanceof Expression.Reference reference) {
            Callable routine = body.calls.routine(reference.target());
            return routine != null ? routine.reference(span) : value(reference.target());
        } else if (expression instanceof Expression.Unary unary) {
            return body.operators.unary(unary);
        } else if (expression instanceof Expression.Binary binary) {
            return body.operators.binary(binary);
        } else if (expression instanceof Name) {
            throw new IllegalStateException("the scope gave the name at " + span + " no meaning");
        }
        throw Cases.unhandled(Expression.class, expression);
    }

    /** A value that is about to be stored, and so may then be in two places. */
    Expr stored(Expression expression) {
        Expr value = value(expression);
        boolean isFresh = expression instanceof Expression.Literal
                || expression instanceof Expression.Binary
                || expression instanceof Expression.ArrayLiteral
                || expression instanceof Expression.MapLiteral
                || (value instanceof Expr.Apply apply && apply.operator() instanceof Operator.Call);
        return isFresh ? value : Lowering.ifAggregate(SupportMethod.AGGREGATE_SHARE, value, expression.span());
    }

    /** Several values in their order of evaluation. */
    List<Expr> values(List<Expression> expressions) {
        return inOrder(expressions, false);
    }

    List<Expr> kept(List<Expression> expressions) {
        List<Expr> values = new ArrayList<>();
        for (Expression expression : expressions) {
            values.add(body.keep(value(expression), expression.span()));
        }
        return values;
    }

    /** What has a dot after it. A name there is a variable rather than a routine, if it can be. */
    Expr owner(Expression target) {
        return target instanceof Name name && body.callable.namespace().mayAssign(name.key())
                ? new Expr.Load(body.scope.variable(name))
                : value(target);
    }

    Expr vector(List<Expression> elements, Span span) {
        Expr vector = Lowering.support(
                SupportMethod.LITERALS_VECTOR,
                span,
                inOrder(elements.subList(0, Math.min(CHUNK, elements.size())), true));
        for (int start = CHUNK; start < elements.size(); start += CHUNK) {
            vector = body.keep(vector, span);
            List<Expr> arguments = inOrder(elements.subList(start, Math.min(start + CHUNK, elements.size())), true);
            arguments.add(0, vector);
            vector = Lowering.support(SupportMethod.LITERALS_EXTEND, span, arguments);
        }
        return vector;
    }

    /** A value that is a word and no variable is text, as in JSON without quotes. */
    private Expr map(Expression.MapLiteral map) {
        Span span = map.span();
        List<Expression> parts = new ArrayList<>();
        for (int i = 0; i < map.keys().size(); i++) {
            parts.add(new Expression.Literal(map.keys().get(i), span));
            parts.add(wordAsText(map.values().get(i)));
        }
        Expr table = Lowering.support(
                SupportMethod.LITERALS_MAP, span, inOrder(parts.subList(0, Math.min(CHUNK, parts.size())), true));
        for (int i = CHUNK; i < parts.size(); i += 2) {
            table = Lowering.support(
                    SupportMethod.ELEMENTS_WITH,
                    span,
                    body.keep(table, span),
                    value(parts.get(i)),
                    stored(parts.get(i + 1)));
        }
        return table;
    }

    Expression wordAsText(Expression expression) {
        boolean isWord = expression instanceof Name name
                && !body.scope.isLocal(name)
                && !body.callable.namespace().mayAssign(name.key())
                && body.calls.isVariable(new Scope.Named(name, body.callable, false), null)
                && !name.key().equals("SELF");
        return isWord ? new Expression.Literal(expression.span().text(), expression.span()) : expression;
    }

    private Expr index(Expression.Index index) {
        Scope.Named named = body.scope.named(index.target());
        if (named != null && !body.calls.isVariable(named, index)) {
            return body.calls.call(named, index.arguments(), true, index.span());
        } else if (body.indirect.mayBeCall(index)) {
            return body.indirect.memberCall((Expression.Member) index.target(), index.arguments(), true, index.span());
        }
        Expr owner = named != null ? body.calls.indexed(named) : value(index.target());
        if (index.arguments().isEmpty()) {
            return owner;
        }
        return Place.element(
                anyNeedsStatements(index.arguments()) && named == null ? body.keep(owner, index.span()) : owner,
                values(index.arguments()),
                index.span());
    }

    private List<Expr> inOrder(List<Expression> expressions, boolean areStored) {
        int last = expressions.size() - 1;
        while (last > 0 && !needsStatements(expressions.get(last))) {
            last--;
        }
        List<Expr> values = new ArrayList<>();
        for (Expression expression : expressions) {
            Expr value = areStored ? stored(expression) : value(expression);
            values.add(values.size() < last ? body.keep(value, expression.span()) : value);
        }
        return values;
    }

    /** Whether lowering this may add statements, which then run before whatever stands to its left. */
    boolean needsStatements(Expression expression) {
        Boolean known = needsStatements.get(expression);
        if (known == null) {
            known = findsStatements(expression);
            needsStatements.put(expression, known);
        }
        return known;
    }

    private boolean findsStatements(Expression expression) {
        if (expression instanceof Expression.Index index) {
            Callable routine = body.calls.routine(index.target());
            return (routine != null && routine.hasByReference())
                    || body.indirect.mayBeCall(index)
                    || (index.target() instanceof Name name && name.key().equals("CALL"))
                    || needsStatements(index.target())
                    || anyNeedsStatements(index.arguments());
        } else if (expression instanceof Expression.Binary binary) {
            return needsStatements(binary.left()) || needsStatements(binary.right());
        } else if (expression instanceof Expression.Unary unary) {
            return needsStatements(unary.operand());
        } else if (expression instanceof Expression.Member member) {
            return needsStatements(member.target());
        } else if (expression instanceof Expression.Reference reference) {
            return needsStatements(reference.target());
        } else if (expression instanceof Expression.ArrayLiteral array) {
            return array.elements().size() > CHUNK || anyNeedsStatements(array.elements());
        }
        return expression instanceof Expression.MapLiteral map
                && (2 * map.keys().size() > CHUNK || anyNeedsStatements(map.values()));
    }

    private boolean anyNeedsStatements(List<Expression> expressions) {
        return expressions.stream().anyMatch(this::needsStatements);
    }
}
