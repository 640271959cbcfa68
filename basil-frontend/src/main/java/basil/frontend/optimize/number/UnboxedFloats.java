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
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Reads;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.value.Unboxed;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds a variable or a result that is a Float or something else, such as NULL or a text, as a pair of a reference and a double;
 * see {@link Unboxed}. Arithmetic and comparison test the reference, and then work on the double.
 */
public final class UnboxedFloats extends Rewriter {
    private final FloatPairs pairs;

    private final PairResults results;

    private UnboxedFloats(FloatPairs pairs, PairResults results) {
        this.results = results;
        this.pairs = pairs;
    }

    public static void run(Program program) {
        PairResults results = new PairResults(program);
        FloatPairs pairs = new FloatPairs(PairChoice.of(program, results));
        if (pairs.isEmpty()) {
            return;
        }
        UnboxedFloats pass = new UnboxedFloats(pairs, results);
        for (Function function : program.functions()) {
            results.assignResults(function);
            pass.rewrite(function);
            results.returnResults(function, pairs);
            for (Variable parameter : function.parameters()) {
                if (pairs.includes(parameter)) {
                    List<Stmt> prologue = new ArrayList<>();
                    pairs.storeValue(parameter, new Expr.Load(parameter), prologue, function.span());
                    function.blocks().get(0).statements().addAll(0, prologue);
                }
            }
        }
        pairs.addAccessors();
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        if (!(statement instanceof Stmt.Assign assign) || !pairs.includes(assign.target())) {
            super.rewrite(statement, out);
            return;
        }
        Variable target = assign.target();
        Span span = assign.span();
        Expr number = results.numberAfter(BoxedTrees.stored(assign.value()));
        Fast fast = fastForm(assign.value());
        if (number != null) {
            pairs.storeResult(target, withReference(assign.value()), number, out, span);
        } else if (fast == null || !fast.isFloat()) {
            pairs.storeValue(target, rewrite(assign.value()), out, span);
        } else if (fast.guard() == null) {
            pairs.storeFloat(target, fast.number(), out, span);
        } else {
            pairs.storeEither(target, fast.guard(), fast.number(), rewrite(assign.value()), out, span);
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (pairs.includes(Trees.variableOf(expr))) {
            return pairs.value(rewriteOperands(expr));
        }
        if (!(expr instanceof Expr.Apply apply) || apply.operands().isEmpty()) {
            return expr;
        }
        Expr number = results.numberAfter(apply);
        if (number != null) {
            return Invocations.of(
                    SupportMethod.UNBOXED_VALUE, apply.type(), apply.span(), rewriteOperands(apply), number);
        }
        Expr direct = pairs.includes(Trees.fieldSetBy(apply)) ? setField(apply) : use(apply);
        return direct != null ? direct : rewriteOperands(apply);
    }

    /** A call that gives a pair, with the conversions around it, which let the mark pass. */
    private Expr withReference(Expr value) {
        return results.numberAfter(value) != null
                ? rewriteOperands(value)
                : ((Expr.Apply) value)
                        .with(List.of(withReference(value.operands().get(0))));
    }

    private Expr setField(Expr.Apply store) {
        Variable field = Objects.requireNonNull(Trees.fieldSetBy(store));
        Span span = store.span();
        Expr owner = rewrite(store.operand(0));
        Fast fast = fastForm(store.operand(1));
        if (fast != null && fast.isFloat() && fast.guard() == null) {
            return pairs.set(field, owner, fast.number(), span);
        }
        Expr slow = pairs.set(field, owner, rewrite(store.operand(1)), span);
        return fast == null || !fast.isFloat() || fast.guard() == null || !owner.isPure()
                ? slow
                : choose(fast.guard(), pairs.set(field, owner, fast.number(), span), slow, span);
    }

    /** A conversion or a comparison of a pair that needs no box; otherwise null. */
    private @Nullable Expr use(Expr.Apply apply) {
        Span span = apply.span();
        Expr first = Trees.withoutCasts(apply.operand(0));
        boolean isPair = pairs.includes(Trees.variableOf(first));
        boolean equates = Invocations.isCallTo(SupportMethod.COMPARISON_EQUAL, apply);
        if (apply.operator() instanceof Relation relation
                && Invocations.isCallTo(SupportMethod.COMPARISON_ORDER, first)) {
            Fast both = combine((Expr.Apply) first, relation);
            return both == null || both.guard() == null
                    ? null
                    : choose(both.guard(), both.number(), rewriteOperands(apply), span);
        } else if (BoxedTrees.isToFloat(apply)) {
            Expr number = results.numberAfter(first);
            if (number != null) {
                return Invocations.of(
                        SupportMethod.UNBOXED_TO_FLOAT, Basic.FLOAT, span, rewriteOperands(first), number);
            }
            Fast fast = isPair ? null : fastForm(first);
            return isPair
                    ? pairs.toFloat(rewriteOperands(first), span)
                    : fast == null || fast.guard() == null
                            ? null
                            : choose(fast.guard(), fast.number(), rewriteOperands(apply), span);
        } else if (isPair && Invocations.isCallTo(SupportMethod.CONVERSIONS_TO_INDEX, apply)) {
            Fast fast = fastForm(first);
            return fast == null || fast.guard() == null
                    ? null
                    : choose(
                            fast.guard(),
                            Invocations.of(SupportMethod.CONVERSIONS_TO_INDEX, Basic.SMALL, span, fast.number()),
                            rewriteOperands(apply),
                            span);
        } else if (isPair
                && (equates || apply.operator() instanceof Relation)
                && BoxedTrees.isNoNumber(apply.operand(1))) {
            // The mark equals nothing but itself, as a Float equals no text and no NULL.
            List<Expr> operands = List.of(rewriteOperands(first), rewrite(apply.operand(1)));
            return equates
                    ? Invocations.of(SupportMethod.UNBOXED_EQUAL, Basic.BOOL, span, operands)
                    : apply.with(operands);
        }
        Fast both = equates ? combine(apply, Relation.EQUAL) : null;
        return both == null || both.guard() == null
                ? null
                : choose(both.guard(), both.number(), rewriteOperands(apply), span);
    }

    /**
     * A boxed expression as arithmetic on doubles.
     *
     * @param guard when that is right; null if it always is. It changes nothing, and nothing in the expression can change it.
     * @param isFloat false for an Int that has been widened, which is right only beside a Float
     */
    private record Fast(@Nullable Expr guard, Expr number, boolean isFloat) {}

    private @Nullable Fast fastForm(Expr boxed) {
        Expr expr = Trees.withoutCasts(boxed);
        if (pairs.includes(Trees.variableOf(expr))) {
            boolean isSteady = expr.isLeaf()
                    || (Reads.onlyReads(expr.operands().get(0))
                            && !pairs.occursIn(expr.operands().get(0)));
            return isSteady ? new Fast(pairs.isFloat(expr), pairs.number(expr), true) : null;
        }
        if (!(expr instanceof Expr.Apply apply)) {
            return null;
        }
        if (apply.is(Primitive.CONVERT) && Trees.isNumber(apply.operand(0).type())) {
            Expr number = rewrite(apply.operand(0));
            return new Fast(null, Trees.cast(number, Basic.FLOAT, apply.span()), number.type() == Basic.FLOAT);
        } else if (Invocations.isCallTo(SupportMethod.CONVERSIONS_INT_TO_FLOAT, apply)) {
            return fastForm(apply.operand(0));
        }
        Primitive operator = BoxedTrees.primitiveOf(apply);
        if (operator != null) {
            return combine(apply, operator);
        }
        SupportMethod unboxed = Invocations.asFloat(apply);
        return unboxed != null && boxed.type().isOnly(Kinds.NUMERIC)
                ? new Fast(
                        null,
                        Invocations.of(
                                unboxed,
                                Basic.FLOAT,
                                apply.span(),
                                rewriteOperands(apply).operands()),
                        false)
                : null;
    }

    /** For a relation, the "number" is its truth. */
    private @Nullable Fast combine(Expr.Apply apply, TypedOperator operator) {
        // Both forms of the operands end up in the code, so without a limit a nest of them would double at each level.
        if (!BoxedTrees.isSmall(apply)) {
            return null;
        }
        Fast left = fastForm(apply.operand(0));
        Fast right = left == null ? null : fastForm(apply.operand(1));
        // The guard is tested first, so the left operand must not be able to assign a field that the right one reads.
        if (left == null
                || right == null
                || !(left.isFloat() || right.isFloat())
                || (right.guard() != null
                        && BoxedTrees.readsField(right.guard())
                        && !BoxedTrees.assignsNothing(left.number()))) {
            return null;
        }
        // Nor may the guard raise an error ahead of one in the left operand.
        if (pairs.mayFailToFind(apply.operand(1))
                && !left.number().isPure()
                && !pairs.includes(Trees.variableOf(Trees.withoutCasts(apply.operand(0))))) {
            return null;
        }
        Span span = apply.span();
        Expr guard = left.guard() == null
                ? right.guard()
                : right.guard() == null
                        ? left.guard()
                        : Expr.typed(Logic.AND, Basic.BOOL, span, left.guard(), right.guard());
        Expr number = Expr.typed(
                operator, operator instanceof Relation ? Basic.BOOL : Basic.FLOAT, span, left.number(), right.number());
        return new Fast(guard, number, true);
    }

    private static Expr choose(Expr guard, Expr fast, Expr slow, Span span) {
        return Expr.typed(Logic.CHOOSE, slow.type(), span, guard, fast, slow);
    }
}
