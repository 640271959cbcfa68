package basil.frontend.bind;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;

/**
 * The blocks of a loop over the positions of some elements, as in {@code FOR EACH}. A binder makes one, builds the body,
 * and calls {@link #close}.
 */
public final class IndexLoop {
    private final FlowBuilder flow;
    private final Span span;
    private final Variable position;
    private final Block head = new Block();
    private final Block after = new Block();

    /** {@code count} is evaluated on every pass. */
    public IndexLoop(FlowBuilder flow, Expr count, Span span) {
        this(flow, 0, count, span);
    }

    /** A loop that leaves out the positions before {@code first}. */
    public IndexLoop(FlowBuilder flow, int first, Expr count, Span span) {
        this.flow = flow;
        this.span = span;
        this.position = new Variable("", span, Storage.AS_IS, Expr.of(0));
        flow.assign(position, Expr.of(first), span);
        flow.place(head, span);
        flow.require(Expr.untyped(Relation.LESS, span, position(), count), after, span);
    }

    /** Counted from 0. */
    public Expr position() {
        return new Expr.Load(position);
    }

    public Block after() {
        return after;
    }

    public void close() {
        flow.assign(position, Expr.untyped(Generic.ADD, span, position(), Expr.of(1)), span);
        flow.end(new Terminator.Jump(head, span), after);
    }
}
