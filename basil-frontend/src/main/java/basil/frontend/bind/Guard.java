package basil.frontend.bind;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A region of code whose errors go to one place: the part of a {@code TRY} that a catch or a clean-up protects. */
public final class Guard {
    private final @Nullable Guard parent;
    private final Block.Handler handler;
    private final Span span;
    private final @Nullable Block cleanup;

    /** Says where to go on after the clean-up. 0 is the statement after the {@code TRY}. */
    private final Variable selector;

    private final SortedMap<Integer, Block> continuations = new TreeMap<>();

    Guard(@Nullable Guard parent, Span span, @Nullable Block cleanup) {
        this.parent = parent;
        this.span = span;
        this.cleanup = cleanup;
        this.handler = new Block.Handler(Variable.conditional(span, Type.Opaque.ERROR), new Block());
        this.selector = new Variable("", span, Storage.AS_IS, Expr.of(0));
    }

    /** The variable that holds the error once this guard has caught one. */
    public Variable error() {
        return handler.error();
    }

    @Nullable
    Guard parent() {
        return parent;
    }

    Block.Handler handler() {
        return handler;
    }

    Span span() {
        return span;
    }

    @Nullable
    Block cleanup() {
        return cleanup;
    }

    Variable selector() {
        return selector;
    }

    SortedMap<Integer, Block> continuations() {
        return continuations;
    }

    boolean encloses(@Nullable Guard inner) {
        for (Guard guard = inner; guard != null; guard = guard.parent) {
            if (guard == this) {
                return true;
            }
        }
        return false;
    }

    /** Ends {@code from} by running the clean-up and then going on to {@code next}. */
    void cleanUp(Block from, Block next, Span at) {
        int number = continuations.size() + 1;
        continuations.put(number, next);
        from.statements().add(new Stmt.Assign(selector, Expr.of(number), at));
        from.setTerminator(new Terminator.Jump(Objects.requireNonNull(cleanup), at));
    }
}
