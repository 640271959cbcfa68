package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.ShortCut;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lowers the operators: to the IR's own where the operands turn out to be scalars, and else to the runtime's. */
final class OperatorLowering {
    /** A comparison of integers or of text, of numbers among which is a real, and of anything else. */
    private record Comparison(Relation exact, SupportMethod onReals, SupportMethod general) {}

    private static final Map<String, Comparison> COMPARISONS = Map.of(
            "=",
            new Comparison(Relation.EQUAL, SupportMethod.ORDERING_EQUAL_REALS, SupportMethod.ORDERING_EQUAL),
            "<",
            new Comparison(Relation.LESS, SupportMethod.ORDERING_LESS_REALS, SupportMethod.ORDERING_LESS),
            ">",
            new Comparison(Relation.GREATER, SupportMethod.ORDERING_GREATER_REALS, SupportMethod.ORDERING_GREATER),
            "<=",
            new Comparison(
                    Relation.LESS_OR_EQUAL, SupportMethod.ORDERING_AT_MOST_REALS, SupportMethod.ORDERING_AT_MOST),
            ">=",
            new Comparison(
                    Relation.GREATER_OR_EQUAL, SupportMethod.ORDERING_AT_LEAST_REALS, SupportMethod.ORDERING_AT_LEAST));

    /** The operators that are always a call into the runtime. */
    private static final Map<String, SupportMethod> CALLS = Map.ofEntries(
            Map.entry("/", SupportMethod.OPERATORS_DIVIDE),
            Map.entry("MDL", SupportMethod.OPERATORS_MODULUS),
            Map.entry("IN", SupportMethod.ORDERING_POSITION),
            Map.entry("BAND", SupportMethod.BITS_BAND),
            Map.entry("BOR", SupportMethod.BITS_BOR),
            Map.entry("EQV", SupportMethod.BITS_EQV),
            Map.entry("IMP", SupportMethod.BITS_IMP),
            Map.entry("LSHIFT", SupportMethod.BITS_LSHIFT),
            Map.entry("NAND", SupportMethod.BITS_NAND),
            Map.entry("NOR", SupportMethod.BITS_NOR),
            Map.entry("RSHIFT", SupportMethod.BITS_RSHIFT),
            Map.entry("XNOR", SupportMethod.BITS_XNOR),
            Map.entry("XOR", SupportMethod.BITS_XOR));

    private static final Set<String> OTHER_CONDITIONS = Set.of("<>", "LIKE", "AND", "OR");
    private final Body body;

    OperatorLowering(Body body) {
        this.body = body;
    }

    Expr unary(Expression.Unary unary) {
        Span span = unary.span();
        if (isCondition(unary)) {
            return Lowering.counted(condition(unary), span);
        }
        Expr operand = body.expressions.value(unary.operand());
        return switch (unary.operator()) {
            case "-" ->
                Expr.untyped(
                        new ShortCut(Kinds.NUMERIC, Generic.NEGATE, Lowering.library(SupportMethod.OPERATORS_NEGATE)),
                        span,
                        operand);
            case "~" -> Lowering.support(SupportMethod.BITS_NOT, span, operand);
            default -> operand;
        };
    }

    Expr binary(Expression.Binary binary) {
        if (isCondition(binary)) {
            return Lowering.counted(condition(binary), binary.span());
        }
        List<Expr> operands = body.expressions.values(List.of(binary.left(), binary.right()));
        return arithmetic(binary.operator(), operands.get(0), operands.get(1), binary.span());
    }

    Expr arithmetic(String operator, Expr left, Expr right, Span span) {
        boolean joins = operator.equals("JOIN") || (operator.equals("+") && (isProse(left) || isProse(right)));
        if (joins) {
            return Lowering.join(List.of(Lowering.text(left, span), Lowering.text(right, span)), span);
        }
        return switch (operator) {
            case "+" ->
                Expr.untyped(
                        new ShortCut(
                                Kinds.NUMERIC,
                                Generic.ADD,
                                new ShortCut(Kinds.STRING, Generic.ADD, Lowering.library(SupportMethod.OPERATORS_ADD))),
                        span,
                        left,
                        right);
            case "-" ->
                Expr.untyped(
                        new ShortCut(
                                Kinds.NUMERIC, Generic.SUBTRACT, Lowering.library(SupportMethod.OPERATORS_SUBTRACT)),
                        span,
                        left,
                        right);
            case "*" ->
                Expr.untyped(
                        new ShortCut(
                                Kinds.NUMERIC, Generic.MULTIPLY, Lowering.library(SupportMethod.OPERATORS_MULTIPLY)),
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
                                        Lowering.library(SupportMethod.OPERATORS_WHOLE_REMAINDER),
                                        Lowering.library(SupportMethod.OPERATORS_REMAINDER))),
                        span,
                        left,
                        right);

            case "\\" -> Expr.untyped(Generic.QUOTIENT, span, Lowering.whole(left, span), Lowering.whole(right, span));
            case "^" -> Expr.untyped(Generic.POWER, span, Lowering.real(left, span), Lowering.real(right, span));

            default -> Lowering.support(Objects.requireNonNull(CALLS.get(operator), operator), span, left, right);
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
        return value.is(Generic.CONCAT);
    }

    Expr condition(Expression expression) {
        Span span = expression.span();
        if (!isCondition(expression)) {
            return Lowering.truth(body.expressions.value(expression), span);
        } else if (expression instanceof Expression.Unary not) {
            return Expr.untyped(Logic.NOT, span, condition(not.operand()));
        }
        Expression.Binary binary = (Expression.Binary) expression;
        if (binary.operator().equals("AND") || binary.operator().equals("OR")) {
            return shortCircuit(binary);
        }
        List<Expr> operands = body.expressions.values(List.of(binary.left(), binary.right()));
        return binary.operator().equals("LIKE")
                ? Lowering.support(SupportMethod.WILDCARDS_LIKE, span, operands)
                : compare(binary.operator(), operands.get(0), operands.get(1), span);
    }

    Expr compare(String operator, Expr left, Expr right, Span span) {
        if (operator.equals("<>")) {
            return Expr.untyped(Logic.NOT, span, compare("=", left, right, span));
        }
        Comparison test = Objects.requireNonNull(COMPARISONS.get(operator));
        GenericOperator inexact =
                new ShortCut(Kinds.NUMERIC, Lowering.library(test.onReals()), Lowering.library(test.general()));
        return Expr.untyped(
                new ShortCut(Kinds.INT, test.exact(), new ShortCut(Kinds.STRING, test.exact(), inexact)),
                span,
                left,
                right);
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
                ? COMPARISONS.containsKey(binary.operator()) || OTHER_CONDITIONS.contains(binary.operator())
                : expression instanceof Expression.Unary unary
                        && unary.operator().equals("NOT");
    }
}
