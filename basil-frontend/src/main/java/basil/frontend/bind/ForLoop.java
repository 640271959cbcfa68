package basil.frontend.bind;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of a {@code FOR} whose limit and step are evaluated on every pass. A binder makes one once the counter has
 * its first value, and then calls {@link #test}, builds the body, adds {@link #increment} to the counter, and calls
 * {@link #close}. How the counter is compared, added to and stored is the dialect's affair.
 */
public final class ForLoop {
    private final FlowBuilder flow;
    private final Span span;
    private final Block head = new Block();
    private final Block after = new Block();

    /** A constant, or the variable that holds the step of this pass. */
    private final Expr step;

    public ForLoop(FlowBuilder flow, Expr firstStep, Span span) {
        this.flow = flow;
        this.span = span;
        this.step = fixedValue(firstStep) != null
                ? firstStep
                : new Expr.Load(new Variable("", span, Storage.AS_IS, Expr.of(0)));
        increment(firstStep);
        flow.place(head, span);
    }

    public Block after() {
        return after;
    }

    /** Leaves the loop unless the condition for the step's direction holds. A step of zero counts as rising. */
    public void test(Expr whenRising, Expr whenFalling) {
        Number fixed = fixedValue(step);
        if (fixed != null) {
            flow.require(fixed.doubleValue() < 0 ? whenFalling : whenRising, after, span);
        } else {
            Expr falls = Expr.untyped(Relation.LESS, span, step, Expr.of(0));
            flow.require(Expr.untyped(Logic.CHOOSE, span, falls, whenFalling, whenRising), after, span);
        }
    }

    /** Evaluates the step anew, and gives what to add to the counter. */
    public Expr increment(Expr nextStep) {
        if (step instanceof Expr.Load kept) {
            flow.assign(kept.variable(), nextStep, span);
        }
        return step;
    }

    public void close() {
        flow.end(new Terminator.Jump(head, span), after);
    }

    private static @Nullable Number fixedValue(Expr step) {
        return step instanceof Expr.Constant constant && constant.value() instanceof Number number ? number : null;
    }
}
