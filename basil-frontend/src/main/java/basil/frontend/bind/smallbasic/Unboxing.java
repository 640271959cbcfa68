package basil.frontend.bind.smallbasic;

import static basil.frontend.bind.smallbasic.AbstractValue.INTEGER;
import static basil.frontend.bind.smallbasic.AbstractValue.NUMBER;
import static basil.frontend.bind.smallbasic.AbstractValue.REAL;
import static basil.frontend.bind.smallbasic.AbstractValue.SCALAR;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.ShortCut;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.dialect.smallbasic.value.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a program to compute without boxes wherever {@link ValueAnalysis} has found only numbers. An element that is
 * always an integer is read as one, and inference does the rest. One that may be either becomes a {@linkplain Words word},
 * and so do the sums and the variables that it flows into.
 */
final class Unboxing extends Rewriter {
    private static final Map<SupportMethod, SupportMethod> COMPARISONS = Map.of(
            SupportMethod.ORDERING_EQUAL, SupportMethod.WORD_OPERATORS_EQUAL,
            SupportMethod.ORDERING_LESS, SupportMethod.WORD_OPERATORS_LESS,
            SupportMethod.ORDERING_GREATER, SupportMethod.WORD_OPERATORS_GREATER,
            SupportMethod.ORDERING_AT_MOST, SupportMethod.WORD_OPERATORS_AT_MOST,
            SupportMethod.ORDERING_AT_LEAST, SupportMethod.WORD_OPERATORS_AT_LEAST);

    private final ValueAnalysis analysis;
    private final WordVariables variables;
    private final KnownElements known;
    private final ElementAccess elements;

    private Unboxing(Program program, ValueAnalysis analysis) {
        this.analysis = analysis;
        this.variables = new WordVariables(program, analysis);
        this.known = new KnownElements(variables);
        this.elements = new ElementAccess(program, analysis, this, known);
    }

    static void convert(Program program, ValueAnalysis analysis) {
        Unboxing unboxing = new Unboxing(program, analysis);
        ValueRemarks.addTo(analysis, unboxing.variables);
        program.functions().forEach(new GuardedStores(analysis, unboxing, unboxing.elements, unboxing.known)::convert);
        unboxing.elements.start();
        unboxing.variables.start();
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        if (statement instanceof Stmt.Assign assign && variables.includes(assign.target())) {
            variables.assign(assign.target(), word(assign.value(), assign.span()), assign.span(), out);
        } else if (BoundCalls.methodOf(statement.value()) != SupportMethod.AGGREGATE_RELEASE
                || !isNumber(statement.value().operands().get(0))) {
            super.rewrite(statement, out);
        }
    }

    /** The expression as an ordinary value. */
    @Override
    public Expr rewrite(Expr expr) {
        if (!(expr instanceof Expr.Apply apply)) {
            return expr instanceof Expr.Load load && variables.includes(load.variable())
                    ? BoundCalls.call(
                            SupportMethod.WORDS_BOXED, load.variable().span(), variables.read(load.variable()))
                    : expr;
        } else if (isWord(apply) && !ElementAccess.isRead(apply) && !isTransparent(apply)) {
            return BoundCalls.call(SupportMethod.WORDS_BOXED, apply.span(), word(apply, apply.span()));
        }
        SupportMethod method = BoundCalls.methodOf(apply);
        Expr faster = method != null ? call(method, apply) : coercion(apply);
        return faster != null ? faster : rewriteOperands(apply);
    }

    /** Whether the expression is best computed as a word, which it can be without making a box. */
    boolean isWord(Expr expr) {
        if (expr instanceof Expr.Load load) {
            return variables.includes(load.variable());
        }
        if (!(expr instanceof Expr.Apply apply) || !WordVariables.suit(analysis.of(expr))) {
            return false;
        }
        if (isTransparent(apply)) {
            return isWord(apply.operand(0));
        }
        return ElementAccess.isRead(apply)
                || apply.is(Logic.CHOOSE)
                || (wordOperator(apply) != null && takesWords(apply));
    }

    /** A number as a word. */
    Expr word(Expr number, Span span) {
        if (!isWord(number)) {
            return BoundCalls.call(SupportMethod.WORDS_OF, span, rewrite(number));
        } else if (number instanceof Expr.Load load) {
            return variables.read(load.variable());
        }
        Expr.Apply apply = (Expr.Apply) number;
        if (isTransparent(apply)) {
            return word(apply.operand(0), span);
        } else if (ElementAccess.isRead(apply)) {
            return elements.readWord(apply);
        } else if (apply.is(Logic.CHOOSE)) {
            return apply.with(
                    List.of(rewrite(apply.operand(0)), word(apply.operand(1), span), word(apply.operand(2), span)));
        }
        if (wordOperator(apply) == SupportMethod.WORD_OPERATORS_ADD
                && analysis.of(apply.operand(1)).isOnly(INTEGER)) {
            return BoundCalls.call(
                    SupportMethod.WORD_OPERATORS_ADD_WHOLE,
                    apply.span(),
                    word(apply.operand(0), span),
                    whole(apply.operand(1), span));
        }
        return onWords(Objects.requireNonNull(wordOperator(apply)), apply);
    }

    private @Nullable Expr call(SupportMethod method, Expr.Apply apply) {
        Span span = apply.span();
        return switch (method) {
            case COERCIONS_REAL -> isWord(apply.operand(0)) ? real(apply.operand(0), span) : null;
            case COERCIONS_WHOLE -> isWord(apply.operand(0)) ? whole(apply.operand(0), span) : null;
            case COERCIONS_IS_TRUE -> isWord(apply.operand(0)) ? onReals(apply) : null;
            case OPERATORS_ADD, OPERATORS_SUBTRACT -> areNumbers(apply) && hasReal(apply) ? onReals(apply) : null;
            case OPERATORS_MULTIPLY -> areAll(apply, SCALAR) ? onReals(apply) : null;
            case OPERATORS_DIVIDE -> quotient(apply);
            case OPERATORS_REMAINDER -> remainder(apply);
            case ORDERING_EQUAL, ORDERING_LESS, ORDERING_GREATER, ORDERING_AT_MOST, ORDERING_AT_LEAST ->
                comparison(method, apply);
            default -> elements.rewrite(method, apply);
        };
    }

    private @Nullable Expr coercion(Expr.Apply apply) {
        boolean makesReal =
                apply.operator() instanceof Coerce coerce && coerce.storage().equals(Storage.INT_TO_FLOAT);
        return makesReal && isNumber(apply.operand(0))
                ? apply.with(List.of(real(apply.operand(0), apply.span())))
                : null;
    }

    /** As the IR's own division, narrowing can see through it. */
    private @Nullable Expr quotient(Expr.Apply apply) {
        Expr divisor = apply.operand(1).operands().get(0);
        return divisor instanceof Expr.Constant constant
                        && constant.value() instanceof Number number
                        && number.doubleValue() > 0
                ? Expr.untyped(Generic.DIVIDE, apply.span(), rewrite(apply.operand(0)), divisor)
                : null;
    }

    /** Converting the left side may fail, which must not come before a failure of the right. */
    private @Nullable Expr remainder(Expr.Apply apply) {
        Expr left = apply.operand(0);
        Expr right = apply.operand(1);
        boolean keepsOrder = right.isLeaf() || analysis.of(left).isOnly(INTEGER);
        return areNumbers(apply) && keepsOrder && (isWord(left) || isWord(right))
                ? apply.with(List.of(whole(left, apply.span()), whole(right, apply.span())))
                : null;
    }

    private @Nullable Expr comparison(SupportMethod method, Expr.Apply apply) {
        if (!areNumbers(apply)) {
            return null;
        }
        boolean hasWord = apply.operands().stream().anyMatch(this::isWord);
        // No integer is rounded across a small one when it is made a real.
        if (hasReal(apply) || (hasWord && apply.operands().stream().anyMatch(this::isExactAsReal))) {
            return onReals(apply);
        }
        return hasWord && takesWords(apply) ? onWords(Objects.requireNonNull(COMPARISONS.get(method)), apply) : null;
    }

    private Expr onReals(Expr.Apply apply) {
        return apply.with(apply.operands().stream()
                .map(operand -> real(operand, apply.span()))
                .toList());
    }

    private Expr onWords(SupportMethod method, Expr.Apply apply) {
        return BoundCalls.call(
                method,
                apply.span(),
                apply.operands().stream()
                        .map(operand -> word(operand, apply.span()))
                        .toList());
    }

    /** A scalar as a number that inference knows the type of. That is a real, unless it knows of an integer anyway. */
    private Expr real(Expr scalar, Span span) {
        if (isWord(scalar)) {
            Expr direct = scalar instanceof Expr.Apply apply ? realWithoutWord(apply) : null;
            return direct != null ? direct : BoundCalls.call(SupportMethod.WORDS_REAL, span, word(scalar, span));
        }
        boolean isWidened = scalar instanceof Expr.Apply apply
                && apply.operator() instanceof ShortCut
                && BoundCalls.general(apply) instanceof Coerce;
        return isWidened
                ? Lowering.widened(real(scalar.operands().get(0), span), span)
                : Lowering.real(rewrite(scalar), span);
    }

    private @Nullable Expr realWithoutWord(Expr.Apply apply) {
        if (ElementAccess.isRead(apply)) {
            return elements.readReal(apply);
        }
        return isSum(apply) && isExactAsReal(apply) ? onReals(apply) : null;
    }

    /** Whether computing a number with reals throughout can neither round an integer nor miss an overflow. */
    private boolean isExactAsReal(Expr number) {
        return !analysis.of(number).mayBe(AbstractValue.LARGE)
                || (isSum(number)
                        && mostParked(number) < Words.RING
                        && number.operands().stream().allMatch(this::isExactAsReal));
    }

    private boolean isSum(Expr expr) {
        SupportMethod method = BoundCalls.methodOf(expr);
        return (method == SupportMethod.OPERATORS_ADD || method == SupportMethod.OPERATORS_SUBTRACT)
                && areNumbers((Expr.Apply) expr);
    }

    private Expr whole(Expr number, Span span) {
        return isWord(number)
                ? BoundCalls.call(SupportMethod.WORDS_WHOLE, span, word(number, span))
                : Lowering.whole(rewrite(number), span);
    }

    private static @Nullable SupportMethod wordOperator(Expr.Apply apply) {
        SupportMethod method = BoundCalls.methodOf(apply);
        if (method != null) {
            return switch (method) {
                case OPERATORS_ADD -> SupportMethod.WORD_OPERATORS_ADD;
                case OPERATORS_SUBTRACT -> SupportMethod.WORD_OPERATORS_SUBTRACT;
                case OPERATORS_NEGATE -> SupportMethod.WORD_OPERATORS_NEGATE;
                default -> null;
            };
        }
        if (!(apply.operator() instanceof Library builtin)) {
            return null;
        }
        Signature first = builtin.overloads().get(0);
        if (apply.operands().size() == 2) {
            return switch (first.name()) {
                case "MAX" -> SupportMethod.WORD_OPERATORS_MAX;
                case "MIN" -> SupportMethod.WORD_OPERATORS_MIN;
                default -> null;
            };
        }
        return switch (first.meaning()) {
            case ABSOLUTE -> SupportMethod.WORD_OPERATORS_ABSOLUTE;
            case TRUNCATE -> SupportMethod.WORD_OPERATORS_TRUNCATE;
            default -> null;
        };
    }

    /** Whether it gives any number back as it is. */
    private boolean isTransparent(Expr.Apply apply) {
        SupportMethod method = BoundCalls.methodOf(apply);
        return (method == SupportMethod.AGGREGATE_SHARE
                        || method == SupportMethod.AGGREGATE_HOLD
                        || method == SupportMethod.COERCIONS_NUMBER)
                && isNumber(apply.operand(0));
    }

    /** The word on the left must outlast the evaluation of the right side. */
    private boolean takesWords(Expr.Apply apply) {
        return areNumbers(apply) && (apply.operands().size() == 1 || mostParked(apply.operand(1)) < Words.RING);
    }

    /** A bound on the integers that evaluating an expression parks. */
    private static int mostParked(Expr expr) {
        if (expr instanceof Expr.Apply apply
                && (apply.operator() instanceof Operator.Call
                        || BoundCalls.methodOf(apply) == SupportMethod.REFERENCES_CALL)) {
            return Words.RING;
        }
        int count = 2;
        for (int i = 0; i < expr.operands().size() && count < Words.RING; i++) {
            count += mostParked(expr.operands().get(i));
        }
        return count;
    }

    private boolean hasReal(Expr.Apply apply) {
        return apply.operands().stream()
                .anyMatch(operand -> analysis.of(operand).isOnly(REAL));
    }

    private boolean areNumbers(Expr.Apply apply) {
        return areAll(apply, NUMBER);
    }

    private boolean areAll(Expr.Apply apply, int kinds) {
        return apply.operands().stream()
                .allMatch(operand -> analysis.of(operand).isOnly(kinds));
    }

    private boolean isNumber(Expr expr) {
        return analysis.of(expr).isOnly(NUMBER);
    }
}
