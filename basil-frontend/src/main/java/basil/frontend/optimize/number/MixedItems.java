package basil.frontend.optimize.number;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator;
import basil.frontend.optimize.Reads;
import basil.frontend.optimize.Trees;
import basil.frontend.optimize.range.Range;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Computes with the items of a list of Ints and Floats as doubles, through {@link basil.runtime.value.ExactItems}. Such lists
 * are common, since a literal's whole numbers are Ints and a variable's are Floats.
 *
 * <p>The doubles are tried first, and the boxes serve if they give NaN. That attempt changes nothing and never raises, so every
 * error comes from the boxes, in its usual order.
 */
public final class MixedItems extends Rewriter {
    private static final int NUMBER = Kinds.INT | Kinds.FLOAT;

    private MixedItems() {}

    public static void run(Program program) {
        MixedItems pass = new MixedItems();
        for (Function function : program.functions()) {
            BitSet repeating = Trees.repeatingBlocks(function);
            for (int index = repeating.nextSetBit(0); index >= 0; index = repeating.nextSetBit(index + 1)) {
                pass.rewrite(function.blocks().get(index));
            }
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        Expr faster = expr instanceof Expr.Apply apply && apply.operator() instanceof TypedOperator.Invoke
                ? use(apply)
                : null;
        return faster != null ? faster : rewriteOperands(expr);
    }

    private static @Nullable Expr use(Expr.Apply use) {
        Span span = use.span();
        boolean orders = Invocations.isCallTo(SupportMethod.COMPARISON_ORDER, use);
        boolean indexes = Trees.meaningOf(use) == Meaning.TO_INDEX;
        boolean sets = Invocations.isCallTo(SupportMethod.BASIL_LIST_SET, use);
        if (orders || Invocations.isCallTo(SupportMethod.COMPARISON_EQUAL, use)) {
            Expr gap = gains(use) ? compute(Primitive.SUBTRACT, use) : null;
            return gap == null
                    ? null
                    : either(gap, orders ? gap : Expr.typed(Relation.EQUAL, Basic.BOOL, span, gap, Expr.of(0.0)), use);
        } else if (indexes || Invocations.isCallTo(SupportMethod.CONVERSIONS_TO_FLOAT, use)) {
            Expr number = gains(use.operand(0)) ? number(use.operand(0), span) : null;
            return number == null
                    ? null
                    : either(
                            number,
                            indexes
                                    ? Invocations.of(SupportMethod.CONVERSIONS_TO_INDEX, Basic.SMALL, span, number)
                                    : number,
                            use);
        }
        return sets || Trees.meaningOf(use) == Meaning.APPEND ? store(use, sets) : null;
    }

    private static @Nullable Expr store(Expr.Apply store, boolean sets) {
        Span span = store.span();
        List<Expr> operands = new ArrayList<>(store.operands());
        Expr value = operands.remove(operands.size() - 1);
        if (!sets && operands.get(0).is(Primitive.CONVERT)) {
            operands.set(0, operands.get(0).operands().get(0));
        }
        boolean suits =
                operands.get(0).type() instanceof Type.Container list && list.kinds() == Kinds.LIST && gains(value);
        for (Expr operand : operands) {
            suits = suits && BoxedTrees.isSmall(operand) && Reads.onlyReads(operand);
        }
        Expr number = suits ? number(value, span) : null;
        if (number == null) {
            return null;
        }
        operands.addAll(List.of(number, isInt(value, span)));
        return either(
                number,
                Invocations.of(
                        sets ? SupportMethod.EXACT_ITEMS_SET : SupportMethod.EXACT_ITEMS_APPEND,
                        Basic.NULL,
                        span,
                        operands),
                store);
    }

    /** Whether a short expression reads a mixed item. */
    private static boolean gains(Expr expr) {
        return BoxedTrees.isSmall(expr) && readsItem(expr);
    }

    private static boolean readsItem(Expr expr) {
        boolean reads = isItem(expr);
        for (Expr operand : expr.operands()) {
            reads = reads || readsItem(operand);
        }
        return reads;
    }

    private static boolean isItem(Expr expr) {
        return expr.is(Primitive.CONVERT)
                && expr.type().kinds() == NUMBER
                && Invocations.isCallTo(
                        SupportMethod.BASIL_LIST_GET, expr.operands().get(0));
    }

    /** The attempt for a boxed number; null if there is none. */
    private static @Nullable Expr number(Expr boxed, Span span) {
        if (isItem(boxed)) {
            return onItem(SupportMethod.EXACT_ITEMS_ITEM, Basic.FLOAT, boxed);
        }
        if (!(boxed instanceof Expr.Apply apply) || !(boxed.type() instanceof Type.Any)) {
            return null;
        }
        if (apply.is(Primitive.CONVERT)) {
            Expr inner = apply.operand(0);
            return Trees.isNumber(inner.type()) ? plain(inner, span) : number(inner, span);
        }
        Primitive operator = BoxedTrees.primitiveOf(apply);
        Meaning meaning = Trees.meaningOf(apply);
        if (operator != null) {
            Expr result = compute(operator, apply);
            return result == null ? null : exact(result, span);
        }
        List<Expr> operands = meaning == Meaning.MINIMUM || meaning == Meaning.MAXIMUM ? numbers(apply) : null;
        return operands == null
                ? null
                : Invocations.of(
                        meaning == Meaning.MINIMUM
                                ? SupportMethod.EXACT_ITEMS_MINIMUM
                                : SupportMethod.EXACT_ITEMS_MAXIMUM,
                        Basic.FLOAT,
                        span,
                        operands);
    }

    /** The attempt for an Int or a Float. */
    private static @Nullable Expr plain(Expr number, Span span) {
        if (Invocations.isCallTo(SupportMethod.BASIL_LIST_GET_INT, number)
                || Invocations.isCallTo(SupportMethod.BASIL_LIST_GET_FLOAT, number)) {
            return onItem(SupportMethod.EXACT_ITEMS_ITEM, Basic.FLOAT, number);
        } else if (number instanceof Expr.Constant constant
                && Range.of(constant).isSmall()) {
            return Trees.cast(number, Basic.FLOAT, span);
        }
        return Reads.cannotFail(number) ? exact(Trees.cast(number, Basic.FLOAT, span), span) : null;
    }

    /** Whether a number for which the attempt has succeeded is an Int. */
    private static Expr isInt(Expr boxed, Span span) {
        if (isItem(boxed)) {
            return Objects.requireNonNull(onItem(SupportMethod.EXACT_ITEMS_IS_INT, Basic.BOOL, boxed));
        } else if (Trees.isNumber(boxed.type())) {
            return Expr.of(boxed.type() != Basic.FLOAT);
        }
        Expr first = isInt(boxed.operands().get(0), span);
        return boxed.is(Primitive.CONVERT)
                ? first
                : Expr.typed(
                        Logic.AND,
                        Basic.BOOL,
                        span,
                        first,
                        isInt(boxed.operands().get(1), span));
    }

    private static @Nullable Expr onItem(SupportMethod method, Type result, Expr read) {
        Expr.Apply get = (Expr.Apply) Trees.withoutCasts(read);
        Expr list = existing(get.operand(0));
        return list != null && Reads.cannotFail(get.operand(1))
                ? Invocations.of(method, result, get.span(), list, get.operand(1))
                : null;
    }

    /** A list, or an empty one in place of a row that is missing; null if finding it may raise in another way. */
    private static @Nullable Expr existing(Expr list) {
        if (Reads.cannotFail(list)) {
            return list;
        }
        return Invocations.isCallTo(SupportMethod.BASIL_LIST_GET, Trees.withoutCasts(list))
                ? onItem(SupportMethod.EXACT_ITEMS_ROW, Type.of(Kinds.LIST), list)
                : null;
    }

    private static @Nullable Expr compute(Primitive operator, Expr.Apply pair) {
        List<Expr> operands = numbers(pair);
        return operands == null ? null : Expr.typed(operator, Basic.FLOAT, pair.span(), operands);
    }

    private static @Nullable List<Expr> numbers(Expr.Apply pair) {
        Expr left = number(pair.operand(0), pair.span());
        Expr right = number(pair.operand(1), pair.span());
        return left == null || right == null ? null : List.of(left, right);
    }

    private static Expr exact(Expr number, Span span) {
        return Invocations.of(SupportMethod.EXACT_ITEMS_EXACT, Basic.FLOAT, span, number);
    }

    private static Expr either(Expr attempt, Expr fast, Expr.Apply slow) {
        Expr succeeds = Invocations.of(SupportMethod.EXACT_ITEMS_IS_KNOWN, Basic.BOOL, slow.span(), attempt);
        return Expr.typed(Logic.CHOOSE, slow.type(), slow.span(), succeeds, fast, slow);
    }
}
