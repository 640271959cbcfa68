package basil.frontend.bind.numbered;

import basil.frontend.bind.numbered.Typed.Kind;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Storage;
import basil.frontend.source.Span;
import basil.frontend.syntax.numbered.Profile;
import basil.frontend.syntax.numbered.Profile.Trait;
import basil.frontend.syntax.numbered.Term.Operation;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.value.Values;

/** Lowers operators. Comparisons that are only joined and tested stay Bools, and never become -1 or 0. */
final class OperatorLowering {
    private final Profile profile;
    private final Coercions coercions;

    OperatorLowering(Profile profile, Coercions coercions) {
        this.profile = profile;
        this.coercions = coercions;
    }

    Typed negate(Typed operand, Span span) {
        Expr number = coercions.number(operand);
        Kind kind = operand.kind() == Kind.TRUTH || operand.kind() == Kind.INTEGER
                ? Kind.INTEGER
                : precisionOf(operand, operand);
        if (number instanceof Expr.Constant constant && constant.value() instanceof Number value) {
            return new Typed(
                    value instanceof Long ? Expr.of(-value.longValue()) : Expr.of(-value.doubleValue()),
                    kind,
                    true,
                    span);
        }
        return new Typed(Expr.untyped(Generic.NEGATE, span, number), kind, operand.isSimple(), span);
    }

    Typed not(Typed operand, Span span) {
        if (operand.kind() == Kind.TRUTH || profile.has(Trait.TRUE_IS_ONE)) {
            return new Typed(
                    Expr.untyped(Logic.NOT, span, coercions.truth(operand)), Kind.TRUTH, operand.isSimple(), span);
        }
        return Typed.effect(
                Expr.untyped(Generic.SUBTRACT, span, Expr.of(-1), coercions.whole(operand)), Kind.INTEGER, span);
    }

    /** {@code at} is the operator's place. */
    Typed binary(Operation operation, Typed left, Typed right, Span at) {
        Span span = left.span().to(right.span());
        boolean isSimple = left.isSimple() && right.isSimple();
        if (left.kind() == Kind.UNKNOWN || right.kind() == Kind.UNKNOWN) {
            return Typed.unknown(span);
        }
        if ((left.kind() == Kind.TEXT) != (right.kind() == Kind.TEXT) && !profile.has(Trait.LOOSE_TYPES)) {
            boolean joinsText = left.kind() == Kind.TEXT
                    && operation.compareTo(Operation.EQUAL) >= 0
                    && operation.compareTo(Operation.ADD) <= 0;
            coercions.mismatch(
                    joinsText || right.kind() == Kind.TEXT ? right : left, joinsText ? "a string" : "a number");
            return Typed.unknown(span);
        }
        return switch (operation) {
            case AND, OR -> connect(operation == Operation.AND, left, right, span);
            case XOR -> bitwise(SupportMethod.BITS_XOR, left, right, span);
            case EQV -> not(bitwise(SupportMethod.BITS_XOR, asLogical(left), asLogical(right), span), span);
            case IMP -> connect(false, not(left, left.span()), asLogical(right), span);
            case ADD ->
                left.kind() == Kind.TEXT || (right.kind() == Kind.TEXT && profile.has(Trait.LOOSE_TYPES))
                        ? new Typed(
                                Expr.untyped(Generic.ADD, at, coercions.text(left), coercions.text(right)),
                                Kind.TEXT,
                                isSimple,
                                span)
                        : arithmetic(Generic.ADD, left, right, at);
            case SUBTRACT -> arithmetic(Generic.SUBTRACT, left, right, at);
            case MULTIPLY -> arithmetic(Generic.MULTIPLY, left, right, at);
            case DIVIDE ->
                Typed.effect(
                        Expr.untyped(Generic.DIVIDE, at, coercions.number(left), divisor(coercions.number(right), at)),
                        precisionOf(left, right),
                        span);
            case QUOTIENT, MOD ->
                Typed.effect(
                        Expr.untyped(
                                operation == Operation.MOD ? Generic.REMAINDER : Generic.QUOTIENT,
                                at,
                                coercions.whole(left),
                                coercions.whole(right)),
                        Kind.INTEGER,
                        span);
            case POWER ->
                Typed.effect(
                        Expr.call(SupportMethod.OPERATIONS_POWER, at, coercions.number(left), coercions.number(right)),
                        precisionOf(left, right),
                        span);
            default ->
                new Typed(compare(Relation.valueOf(operation.name()), left, right, at), Kind.TRUTH, isSimple, span);
        };
    }

    /** A product is a Float, since the original machines let one of integers grow past their range. */
    private Typed arithmetic(Generic operator, Typed left, Typed right, Span at) {
        Expr first = coercions.number(left);
        boolean isWhole = operator != Generic.MULTIPLY
                && left.kind().compareTo(Kind.INTEGER) <= 0
                && right.kind().compareTo(Kind.INTEGER) <= 0;
        first = operator == Generic.MULTIPLY ? Expr.untyped(new Coerce(Storage.INT_TO_FLOAT), at, first) : first;
        return new Typed(
                Expr.untyped(operator, at, first, coercions.number(right)),
                isWhole ? Kind.INTEGER : precisionOf(left, right),
                left.isSimple() && right.isSimple(),
                left.span().to(right.span()));
    }

    /** The test of a variable is made in line, where the optimiser can see that it always passes. */
    private Expr divisor(Expr number, Span at) {
        Expr checked = Expr.call(SupportMethod.FAULTS_DIVISOR, at, number);
        if (number instanceof Expr.Constant constant) {
            return Values.isTrue(constant.value()) ? number : checked;
        } else if (!number.isLeaf()) {
            return checked;
        }
        Expr real = Expr.untyped(new Coerce(Storage.INT_TO_FLOAT), at, number);
        return Expr.untyped(Logic.CHOOSE, at, Expr.untyped(Relation.NOT_EQUAL, at, number, Expr.of(0)), real, checked);
    }

    private Expr compare(Relation relation, Typed left, Typed right, Span at) {
        boolean isText = left.kind() == Kind.TEXT || (right.kind() == Kind.TEXT && profile.has(Trait.LOOSE_TYPES));
        return isText
                ? Expr.untyped(relation, at, coercions.text(left), coercions.text(right))
                : Expr.untyped(relation, at, coercions.number(left), coercions.number(right));
    }

    /** Both sides are always evaluated, unless nothing could tell. */
    private Typed connect(boolean isAnd, Typed left, Typed right, Span span) {
        boolean hasText = profile.has(Trait.LOOSE_TYPES) && (left.kind() == Kind.TEXT || right.kind() == Kind.TEXT);
        if (!hasText && (left.kind() != Kind.TRUTH || right.kind() != Kind.TRUTH)) {
            return bitwise(isAnd ? SupportMethod.BITS_BAND : SupportMethod.BITS_BOR, left, right, span);
        }
        Expr joined = right.isSimple()
                ? Expr.untyped(isAnd ? Logic.AND : Logic.OR, span, left.expr(), right.expr())
                : Expr.call(
                        isAnd ? SupportMethod.OPERATIONS_BOTH : SupportMethod.OPERATIONS_EITHER,
                        span,
                        left.expr(),
                        right.expr());
        return new Typed(joined, Kind.TRUTH, left.isSimple() && right.isSimple(), span);
    }

    private Typed bitwise(SupportMethod method, Typed left, Typed right, Span span) {
        return Typed.effect(Expr.call(method, span, coercions.whole(left), coercions.whole(right)), Kind.INTEGER, span);
    }

    private Typed asLogical(Typed value) {
        return profile.has(Trait.TRUE_IS_ONE) ? not(not(value, value.span()), value.span()) : value;
    }

    private static Kind precisionOf(Typed left, Typed right) {
        return left.kind() == Kind.DOUBLE || right.kind() == Kind.DOUBLE ? Kind.DOUBLE : Kind.SINGLE;
    }
}
