package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types arithmetic, joining of text, and comparison. */
final class ArithmeticRules {
    /** A longer chain of {@code +} is joined in pieces, so that building it does not take quadratic time. */
    private static final int MOST_PARTS = 32;

    private final Converter converter;
    private final Specialization specialization;
    private final DerivedRules derived;

    ArithmeticRules(Converter converter, Specialization specialization, DerivedRules derived) {
        this.derived = derived;
        this.converter = converter;
        this.specialization = specialization;
    }

    Expr add(Expr.Apply site, Expr left, Expr right) {
        Expr joined = derived.join(site, left, right, resultKinds(Generic.ADD, left.type(), right.type()));
        return joined != null ? joined : binary(Generic.ADD, left, right, site.span());
    }

    Expr binary(Generic operator, Expr left, Expr right, Span span) {
        Type l = left.type();
        Type r = right.type();
        // Converting the left operand early is right only if nothing can tell: it cannot fail or change meanwhile.
        if (operator == Generic.ADD
                && (l == Basic.STRING || r == Basic.STRING)
                && (l.isOnly(Kinds.SCALAR) || right.isLeaf())) {
            return concat(List.of(converter.toShownText(left, span), converter.toShownText(right, span)), span);
        }
        Type result = Type.of(resultKinds(operator, l, r));
        boolean convertsEarly = l.isOnly(Kinds.NUMERIC) || right.isLeaf();
        if (result == Basic.FLOAT && convertsEarly) {
            return onFloats(operator, converter.toFloat(left, span), converter.toFloat(right, span), span);
        } else if (result == Basic.INT && convertsEarly) {
            return onInts(operator, converter.toInt(left, span), converter.toInt(right, span), span);
        } else if (result == Basic.NONE) {
            adviseNoNumber(l.mayBe(Kinds.NUMERIC) ? r : l, span);
        }
        return Invocations.of(
                methodFor(operator), result, span, Converter.borrow(left, span), Converter.borrow(right, span));
    }

    /** A shift is a call until its count is known to be one that the JVM's instruction takes. */
    Expr bits(Generic operator, Expr left, Expr right, Span span) {
        List<Expr> ints = List.of(converter.toInt(left, span), converter.toInt(right, span));
        return switch (operator) {
            case BIT_AND -> Expr.typed(Primitive.AND, Basic.INT, span, ints);
            case BIT_OR -> Expr.typed(Primitive.OR, Basic.INT, span, ints);
            case BIT_XOR -> Expr.typed(Primitive.XOR, Basic.INT, span, ints);
            case SHIFT_LEFT -> Invocations.of(SupportMethod.BIT_OPERATIONS_SHIFT_LEFT, Basic.INT, span, ints);
            case SHIFT_RIGHT -> Invocations.of(SupportMethod.BIT_OPERATIONS_SHIFT_RIGHT, Basic.INT, span, ints);
            default -> throw new IllegalArgumentException(operator + " is no operation on bits");
        };
    }

    Expr negate(Expr operand, Span span) {
        Type result = Type.of(resultKinds(Generic.SUBTRACT, Basic.INT, operand.type()));
        if (result == Basic.FLOAT) {
            return Expr.typed(Primitive.NEGATE, result, span, converter.toFloat(operand, span));
        } else if (result == Basic.INT) {
            return Expr.typed(Primitive.CHECKED_NEGATE, result, span, converter.toInt(operand, span));
        } else if (result == Basic.NONE) {
            adviseNoNumber(operand.type(), span);
        }
        return Invocations.of(SupportMethod.ARITHMETIC_NEGATE, result, span, Converter.borrow(operand, span));
    }

    /** Joins Strings, taking over the parts of inner joins and merging constants. */
    static Expr concat(List<Expr> texts, Span span) {
        List<Expr> parts = new ArrayList<>();
        for (Expr text : texts) {
            boolean isOpen = text.is(Primitive.CONCAT) && text.operands().size() < MOST_PARTS;
            for (Expr part : isOpen ? text.operands() : List.of(Converter.cast(text, Basic.STRING, span))) {
                append(parts, part);
            }
        }
        return switch (parts.size()) {
            case 0 -> Expr.of("");
            case 1 -> parts.get(0);
            default -> Expr.typed(Primitive.CONCAT, Basic.STRING, span, parts);
        };
    }

    private static void append(List<Expr> parts, Expr part) {
        int last = parts.size() - 1;
        if (!(part instanceof Expr.Constant constant && constant.value() instanceof String text)) {
            parts.add(part);
        } else if (last >= 0 && parts.get(last) instanceof Expr.Constant previous) {
            parts.set(last, Expr.of(previous.value() + text));
        } else if (!text.isEmpty()) {
            parts.add(part);
        }
    }

    Expr compare(Relation relation, Expr left, Expr right, Span span) {
        Type l = left.type();
        Type r = right.type();
        boolean isEquality = relation == Relation.EQUAL || relation == Relation.NOT_EQUAL;
        if (l.isOnly(Kinds.WHOLE) && r.isOnly(Kinds.WHOLE)) {
            return test(relation, converter.toInt(left, span), converter.toInt(right, span), span);
        } else if (l.isOnly(Kinds.NUMERIC)
                && r.isOnly(Kinds.NUMERIC)
                && (comparesAsFloat(left) || comparesAsFloat(right))) {
            return test(relation, converter.toFloat(left, span), converter.toFloat(right, span), span);
        } else if (l == Basic.STRING && r == Basic.STRING) {
            return isEquality
                    ? equality(
                            relation,
                            Invocations.of(SupportMethod.COMPARISON_EQUAL_TEXT, Basic.BOOL, span, left, right),
                            span)
                    : test(
                            relation,
                            Invocations.of(SupportMethod.COMPARISON_ORDER_TEXT, Basic.SMALL, span, left, right),
                            Expr.small(0),
                            span);
        }
        Expr a = Converter.borrow(left, span);
        Expr b = Converter.borrow(right, span);
        if (isEquality) {
            return l == Basic.NULL || r == Basic.NULL
                    ? test(relation, a, b, span)
                    : equality(relation, Invocations.of(SupportMethod.COMPARISON_EQUAL, Basic.BOOL, span, a, b), span);
        } else if (!(l.mayBe(Kinds.NUMERIC) && r.mayBe(Kinds.NUMERIC))
                && !(l.mayBe(Kinds.STRING) && r.mayBe(Kinds.STRING))) {
            specialization.advise(Problem.WILL_FAIL.at(
                    span, "cannot compare " + Kinds.describe(l.kinds()) + " with " + Kinds.describe(r.kinds())));
        }
        return test(
                relation, Invocations.of(SupportMethod.COMPARISON_ORDER, Basic.FLOAT, span, a, b), Expr.of(0.0), span);
    }

    /** Rounding an Int to a Float never moves it onto or past a constant this small, so the order stays the same. */
    private static boolean comparesAsFloat(Expr number) {
        return number.type() == Basic.FLOAT
                || (number instanceof Expr.Constant constant
                        && constant.value() instanceof Long whole
                        && whole == whole.intValue());
    }

    private static int resultKinds(Generic operator, Type left, Type right) {
        int kinds =
                operator == Generic.ADD && (left.mayBe(Kinds.STRING) || right.mayBe(Kinds.STRING)) ? Kinds.STRING : 0;
        if (!left.mayBe(Kinds.NUMERIC) || !right.mayBe(Kinds.NUMERIC)) {
            return kinds;
        } else if (operator == Generic.DIVIDE || operator == Generic.POWER) {
            return Kinds.FLOAT;
        }
        kinds |= left.mayBe(Kinds.WHOLE) && right.mayBe(Kinds.WHOLE) ? Kinds.INT : 0;
        return kinds | (left.mayBe(Kinds.FLOAT) || right.mayBe(Kinds.FLOAT) ? Kinds.FLOAT : 0);
    }

    private Expr onFloats(Generic operator, Expr left, Expr right, Span span) {
        boolean hasSignedDivisor = right instanceof Expr.Constant constant && Values.isTrue(constant.value());
        Primitive primitive = switch (operator) {
            case ADD -> Primitive.ADD;
            case SUBTRACT -> Primitive.SUBTRACT;
            case MULTIPLY -> Primitive.MULTIPLY;
            case DIVIDE -> hasSignedDivisor ? Primitive.DIVIDE : null;
            default -> null;
        };
        return apply(primitive, operator, left, right, span);
    }

    private Expr onInts(Generic operator, Expr left, Expr right, Span span) {
        Primitive primitive = switch (operator) {
            case ADD -> Primitive.CHECKED_ADD;
            case SUBTRACT -> Primitive.CHECKED_SUBTRACT;
            case MULTIPLY -> Primitive.CHECKED_MULTIPLY;
            default -> null;
        };
        return apply(primitive, operator, left, right, span);
    }

    private Expr apply(@Nullable Primitive primitive, Generic operator, Expr left, Expr right, Span span) {
        return primitive != null
                ? Expr.typed(primitive, left.type(), span, left, right)
                : Invocations.of(methodFor(operator), left.type(), span, left, right);
    }

    private static SupportMethod methodFor(Generic operator) {
        return switch (operator) {
            case ADD -> SupportMethod.ARITHMETIC_ADD;
            case SUBTRACT -> SupportMethod.ARITHMETIC_SUBTRACT;
            case MULTIPLY -> SupportMethod.ARITHMETIC_MULTIPLY;
            case DIVIDE -> SupportMethod.ARITHMETIC_DIVIDE;
            case QUOTIENT -> SupportMethod.ARITHMETIC_QUOTIENT;
            case REMAINDER -> SupportMethod.ARITHMETIC_REMAINDER;
            case POWER -> SupportMethod.ARITHMETIC_POWER;
            default -> throw new IllegalArgumentException(operator + " is not arithmetic");
        };
    }

    private static Expr test(Relation relation, Expr left, Expr right, Span span) {
        return Expr.typed(relation, Basic.BOOL, span, left, right);
    }

    private static Expr equality(Relation relation, Expr equal, Span span) {
        return relation == Relation.EQUAL ? equal : Expr.typed(Logic.NOT, Basic.BOOL, span, equal);
    }

    private void adviseNoNumber(Type found, Span span) {
        specialization.adviseOfMismatch("a number", found, span);
    }
}
