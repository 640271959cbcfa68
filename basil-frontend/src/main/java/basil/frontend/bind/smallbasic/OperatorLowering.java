package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.Generic;
import basil.frontend.ir.Operator.Logic;
import basil.frontend.ir.Operator.Relation;
import basil.frontend.ir.Operator.ShortCut;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lowers the operators: to the IR's own where the operands turn out to be scalars, and else to the runtime's. */
final class OperatorLowering {
    private static final Map<String, Relation> RELATIONS = Map.of(
            "=",
            Relation.EQUAL,
            "<",
            Relation.LESS,
            ">",
            Relation.GREATER,
            "<=",
            Relation.LESS_OR_EQUAL,
            ">=",
            Relation.GREATER_OR_EQUAL);
    private static final Map<String, String> TESTS =
            Map.of("=", "equal", "<", "less", ">", "greater", "<=", "atMost", ">=", "atLeast");
    private static final Set<String> OTHER_CONDITIONS = Set.of("<>", "LIKE", "AND", "OR");
    private final Body body;

    OperatorLowering(Body body) {
        this.body = body;
    }

    /** The value of a unary or binary operation. */
    Expr value(Expression expression) {
        Span span = expression.span();
        if (isCondition(expression)) {
            return Lowering.counted(condition(expression), span);
        } else if (expression instanceof Expression.Unary unary) {
            Expr operand = body.expressions.value(unary.operand());
            return switch (unary.operator()) {
                case "-" ->
                    Expr.untyped(
                            new ShortCut(Kinds.NUMERIC, Generic.NEGATE, body.ir.library("Operators.negate")),
                            span,
                            operand);
                case "~" -> body.ir.support("Bits.not", span, operand);
                default -> operand;
            };
        }
        Expression.Binary binary = (Expression.Binary) expression;
        List<Expr> operands = body.expressions.values(List.of(binary.left(), binary.right()));
        return arithmetic(binary.operator(), operands.get(0), operands.get(1), span);
    }

    Expr arithmetic(String operator, Expr left, Expr right, Span span) {
        Lowering ir = body.ir;
        boolean joins = operator.equals("JOIN") || (operator.equals("+") && (isProse(left) || isProse(right)));
        if (joins) {
            return Lowering.join(List.of(ir.text(left, span), ir.text(right, span)), span);
        }
        return switch (operator) {
            case "+" ->
                Expr.untyped(
                        new ShortCut(
                                Kinds.NUMERIC,
                                Generic.ADD,
                                new ShortCut(Kinds.STRING, Generic.ADD, ir.library("Operators.add"))),
                        span,
                        left,
                        right);
            case "-" ->
                Expr.untyped(
                        new ShortCut(Kinds.NUMERIC, Generic.SUBTRACT, ir.library("Operators.subtract")),
                        span,
                        left,
                        right);
            case "*" ->
                Expr.untyped(
                        new ShortCut(Kinds.NUMERIC, Generic.MULTIPLY, ir.library("Operators.multiply")),
                        span,
                        Lowering.widened(left, span),
                        right);
            case "MOD" ->
                Expr.untyped(
                        new ShortCut(
                                Kinds.INT,
                                Generic.REMAINDER,
                                new ShortCut(
                                        Kinds.NUMERIC,
                                        ir.library("Operators.wholeRemainder"),
                                        ir.library("Operators.remainder"))),
                        span,
                        left,
                        right);
            case "/" -> ir.support("Operators.divide", span, left, right);
            case "\\" -> Expr.untyped(Generic.QUOTIENT, span, ir.whole(left, span), ir.whole(right, span));
            case "^" -> Expr.untyped(Generic.POWER, span, ir.real(left, span), ir.real(right, span));
            case "MDL" -> ir.support("Operators.modulus", span, left, right);
            case "IN" -> ir.support("Ordering.position", span, left, right);
            default -> ir.support("Bits." + operator.toLowerCase(Locale.ROOT), span, left, right);
        };
    }

    /** Whether a value is text that can spell no number, so that {@code +} is sure to join it. */
    private static boolean isProse(Expr value) {
        if (value instanceof Expr.Constant constant) {
            return constant.value() instanceof String text
                    && text.chars()
                            .anyMatch(c -> !Character.isWhitespace(c)
                                    && "0123456789ABCDEFHOX&+-.".indexOf(Character.toUpperCase(c)) < 0);
        }
        return value.is(Operator.Primitive.CONCAT);
    }

    Expr condition(Expression expression) {
        Span span = expression.span();
        if (!isCondition(expression)) {
            return body.ir.truth(body.expressions.value(expression), span);
        } else if (expression instanceof Expression.Unary not) {
            return Expr.untyped(Logic.NOT, span, condition(not.operand()));
        }
        Expression.Binary binary = (Expression.Binary) expression;
        if (binary.operator().equals("AND") || binary.operator().equals("OR")) {
            return shortCircuit(binary);
        }
        List<Expr> operands = body.expressions.values(List.of(binary.left(), binary.right()));
        return binary.operator().equals("LIKE")
                ? body.ir.support("Wildcards.like", span, operands)
                : compare(binary.operator(), operands.get(0), operands.get(1), span);
    }

    Expr compare(String operator, Expr left, Expr right, Span span) {
        if (operator.equals("<>")) {
            return Expr.untyped(Logic.NOT, span, compare("=", left, right, span));
        }
        Relation relation = Objects.requireNonNull(RELATIONS.get(operator));
        String test = "Ordering." + TESTS.get(operator);
        Operator inexact = new ShortCut(Kinds.NUMERIC, body.ir.library(test + "Reals"), body.ir.library(test));
        return Expr.untyped(
                new ShortCut(Kinds.INT, relation, new ShortCut(Kinds.STRING, relation, inexact)), span, left, right);
    }

    /** {@code IFF}, which evaluates only one of its arms. */
    Expr choose(Expression test, Expression whenTrue, Expression whenFalse, Span span) {
        Expressions expressions = body.expressions;
        Expr condition = condition(test);
        if (!expressions.needsStatements(whenTrue) && !expressions.needsStatements(whenFalse)) {
            return Expr.untyped(
                    Logic.CHOOSE, span, condition, expressions.value(whenTrue), expressions.value(whenFalse));
        }
        Variable result = Lowering.variable("", span);
        Block otherwise = new Block();
        Block after = new Block();
        body.flow.require(condition, otherwise, span);
        body.flow.assign(result, expressions.value(whenTrue), span);
        body.flow.end(new Terminator.Jump(after, span), otherwise);
        body.flow.assign(result, expressions.value(whenFalse), span);
        body.flow.place(after, span);
        return new Expr.Load(result);
    }

    private Expr shortCircuit(Expression.Binary binary) {
        Span span = binary.span();
        boolean isAnd = binary.operator().equals("AND");
        Expr left = condition(binary.left());
        if (!body.expressions.needsStatements(binary.right())) {
            return Expr.untyped(isAnd ? Logic.AND : Logic.OR, span, left, condition(binary.right()));
        }
        Variable result = Variable.temporary(span, Type.Basic.BOOL);
        Expr known = new Expr.Load(result);
        body.flow.assign(result, left, span);
        body.when(
                isAnd ? known : Expr.untyped(Logic.NOT, span, known),
                span,
                () -> body.flow.assign(result, condition(binary.right()), span));
        return known;
    }

    private static boolean isCondition(Expression expression) {
        return expression instanceof Expression.Binary binary
                ? RELATIONS.containsKey(binary.operator()) || OTHER_CONDITIONS.contains(binary.operator())
                : expression instanceof Expression.Unary unary
                        && unary.operator().equals("NOT");
    }
}
