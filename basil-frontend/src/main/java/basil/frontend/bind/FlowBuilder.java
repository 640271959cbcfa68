package basil.frontend.bind;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds one function's graph of blocks, statement by statement in source order. */
public final class FlowBuilder {
    private final Function function;
    private final Layout layout = new Layout();
    private final Exits exits;
    private Block current;
    private @Nullable Guard guard;

    public FlowBuilder(Function function) {
        this.function = function;
        this.exits = new Exits(layout, function.span());
        this.current = layout.add(new Block(), null);
    }

    public Block current() {
        return current;
    }

    public void assign(Variable target, Expr value, Span span) {
        current.statements().add(new Stmt.Assign(target, value, span));
    }

    public void evaluate(Expr value, Span span) {
        current.statements().add(new Stmt.Evaluate(value, span));
    }

    /** Keeps a value for later statements. A jump that skips this point finds NULL in it. */
    public Expr keep(Expr value, Span span) {
        Variable temporary = new Variable("", span, Storage.AS_IS, Expr.Constant.NULL);
        assign(temporary, value, span);
        return new Expr.Load(temporary);
    }

    /** Goes on in {@code block}, which the code so far falls into. */
    public void place(Block block, Span span) {
        end(new Terminator.Jump(block, span), block);
    }

    /** Ends the current block and goes on in {@code next}. */
    public void end(Terminator terminator, Block next) {
        current.setTerminator(terminator);
        current = layout.add(next, guard);
    }

    /** Goes on in a new block if the condition holds, and otherwise jumps within the same guard. */
    public void require(Expr condition, Block otherwise, Span span) {
        Block next = new Block();
        branch(condition, next, otherwise, next, span);
    }

    public void branch(Expr condition, Block whenTrue, Block whenFalse, Block next, Span span) {
        if (condition instanceof Expr.Constant constant) {
            end(new Terminator.Jump(Values.isTrue(constant.value()) ? whenTrue : whenFalse, span), next);
        } else {
            end(new Terminator.Branch(condition, whenTrue, whenFalse, span), next);
        }
    }

    public void raise(Expr thrown, Span span) {
        end(new Terminator.Throw(thrown, span), new Block());
    }

    /** Jumps anywhere in the function, running the clean-ups of the guards that it leaves. */
    public void goTo(Block target, Span span) {
        exits.goTo(leave(), target, span);
    }

    public void returnValue(Expr value, Span span) {
        exits.returnValue(leave(), value, span);
    }

    public void gosub(Block target, Span span) {
        exits.gosub(leave(), target, current, span);
    }

    /**
     * Ends the latest {@code GOSUB} and goes on after it, or at {@code target} if there is one. What is built next runs
     * when no {@code GOSUB} is pending.
     */
    public void returnFromGosub(@Nullable Block target, Span span) {
        exits.returnFromGosub(leave(), target, current, span);
    }

    /** The function's {@code GOSUB} stack; null if it has had no {@code GOSUB} so far. */
    public @Nullable Expr gosubStack() {
        return exits.stack();
    }

    /**
     * Sends the errors of the blocks begun from now on to a handler, outside any guard. Unlike a catch it leaves pending
     * {@code GOSUB}s as they are, so that the code can go on where it failed. Null ends that.
     */
    public void setTrap(Block.@Nullable Handler trap) {
        layout.setTrap(trap);
    }

    /** Opens a region whose errors {@link #beginCatch} handles. */
    public Guard openCatch(Span span) {
        return open(new Guard(guard, span, null));
    }

    /** Closes the region, which goes on at {@code after}. What is built next runs after an error in it. */
    public void beginCatch(Guard region, Block after) {
        guard = region.parent();
        end(new Terminator.Jump(after, region.span()), region.handler().target());
        leave();
        exits.onError(region, current);
    }

    /** Opens a region after which, however it is left, the code from {@link #beginCleanup} runs. */
    public Guard openCleanup(Span span) {
        return open(new Guard(guard, span, new Block()));
    }

    public void beginCleanup(Guard region) {
        Span span = region.span();
        Block cleanup = Objects.requireNonNull(region.cleanup());
        assign(region.selector(), Expr.of(0), span);
        guard = region.parent();
        end(new Terminator.Jump(cleanup, span), region.handler().target());
        leave();
        Block failed = current;
        exits.onError(region, failed);
        region.cleanUp(failed, layout.add(new Terminator.Throw(new Expr.Load(region.error()), span), guard), span);
        current = layout.add(cleanup, guard);
    }

    public void endCleanup(Guard region) {
        exits.afterCleanup(region, leave(), current);
    }

    /** Completes the function, which returns {@code value} if it gets this far. */
    public void finish(Expr value, Span span) {
        returnValue(value, span);
        current.setTerminator(new Terminator.Return(value, span));
        exits.resolve();
        function.setBlocks(layout.blocks());
    }

    private Guard open(Guard region) {
        guard = region;
        place(new Block(), region.span());
        return region;
    }

    /** Starts a new block and gives the old one, which {@link Exits} will end. */
    private Block leave() {
        Block left = current;
        current = layout.add(new Block(), guard);
        return left;
    }
}
