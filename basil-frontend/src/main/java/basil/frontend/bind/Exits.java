package basil.frontend.bind;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.GenericOperator.Subroutine;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.program.GosubStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Ends the blocks that jump, return or raise across guards. This waits until the function is complete, when every
 * label's guard and every {@code GOSUB} is known.
 *
 * <p>A subroutine runs under the guards of its {@code GOSUB}, wherever its text stands. So an error or a return that
 * has left the subroutine's own guards pops the stack and carries on from the guard of that call. A guard around both
 * the call and its label is the caller's, not the subroutine's own.
 */
final class Exits {
    private static final int EMPTY = GosubStack.EMPTY;
    private static final Type STACK = new Type.Opaque("Lbasil/runtime/program/GosubStack;");

    private record Goto(Block from, Block target, Span span) {}

    private record Return(Block from, Expr value, Span span) {}

    private record Site(Block target, Block resume) {}

    private record GosubReturn(Block from, @Nullable Block target, Block whenEmpty, Span span) {}

    private record Catch(Guard guard, Block code) {}

    private record CleanupEnd(Guard guard, Block from, Block next) {}

    private final Layout layout;
    private final Span functionSpan;
    private final Variable stack;
    private final List<Goto> gotos = new ArrayList<>();
    private final List<Return> returns = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();
    private final List<GosubReturn> gosubReturns = new ArrayList<>();
    private final List<Catch> catches = new ArrayList<>();
    private final List<CleanupEnd> cleanupEnds = new ArrayList<>();

    /** The numbers of the sites that lie in some guard. */
    private final List<Integer> guardedSites = new ArrayList<>();

    Exits(Layout layout, Span functionSpan) {
        this.layout = layout;
        this.functionSpan = functionSpan;
        this.stack = Variable.temporary(functionSpan, STACK);
    }

    @Nullable
    Expr stack() {
        return sites.isEmpty() ? null : new Expr.Load(stack);
    }

    void goTo(Block from, Block target, Span span) {
        gotos.add(new Goto(from, target, span));
    }

    void returnValue(Block from, Expr value, Span span) {
        returns.add(new Return(from, value, span));
    }

    void gosub(Block from, Block target, Block resume, Span span) {
        Expr push = Expr.untyped(Subroutine.PUSH, span, new Expr.Load(stack), Expr.small(sites.size()));
        from.statements().add(new Stmt.Evaluate(push, span));
        from.setTerminator(new Terminator.Jump(target, span));
        if (layout.guardOf(resume) != null) {
            guardedSites.add(sites.size());
        }
        sites.add(new Site(target, resume));
    }

    void returnFromGosub(Block from, @Nullable Block target, Block whenEmpty, Span span) {
        gosubReturns.add(new GosubReturn(from, target, whenEmpty, span));
    }

    void onError(Guard guard, Block code) {
        catches.add(new Catch(guard, code));
    }

    void afterCleanup(Guard guard, Block from, Block next) {
        cleanupEnds.add(new CleanupEnd(guard, from, next));
    }

    void resolve() {
        resolveGosubReturns();
        for (Return exit : returns) {
            resolve(exit);
        }
        for (Goto jump : gotos) {
            resolve(jump);
        }
        for (Catch each : catches) {
            resolve(each);
        }
        for (CleanupEnd end : cleanupEnds) {
            Expr selector = new Expr.Load(end.guard().selector());
            Span span = end.guard().span();
            // A GOTO into the clean-up must not find an earlier way out still selected.
            for (Block continuation : end.guard().continuations().values()) {
                continuation.statements().add(0, new Stmt.Assign(end.guard().selector(), Expr.of(0), span));
            }
            end.from().setTerminator(Terminator.Switch.of(selector, end.guard().continuations(), end.next(), span));
        }
        attachHandlers();
        addEntry();
    }

    private void resolve(Goto jump) {
        Block from = jump.from();
        Guard destination = layout.guardOf(jump.target());
        for (Guard guard = layout.guardOf(from);
                guard != null && !guard.encloses(destination);
                guard = guard.parent()) {
            from = cleanUp(guard, from, jump.span());
        }
        from.setTerminator(new Terminator.Jump(jump.target(), jump.span()));
    }

    private void resolve(Return exit) {
        Span span = exit.span();
        if (layout.guardOf(exit.from()) == null && guardedSites.isEmpty()) {
            exit.from().setTerminator(new Terminator.Return(exit.value(), span));
            return;
        }
        Variable result = Variable.conditional(span, Type.Basic.NONE);
        exit.from().statements().add(new Stmt.Assign(result, exit.value(), span));
        Block leave = layout.add(new Terminator.Return(new Expr.Load(result), span), null);
        if (!guardedSites.isEmpty()) {
            Block popFrame = layout.add(new Block(), null);
            SortedMap<Integer, Block> cases = new TreeMap<>(Map.of(EMPTY, leave));
            for (int site : guardedSites) {
                Block atSite = layout.add(new Block(), guardOf(site));
                leaveOwnGuards(atSite, popFrame, span);
                cases.put(site, atSite);
            }
            popFrame.setTerminator(switchOn(Subroutine.POP, cases, popFrame, span));
            leave = popFrame;
        }
        leaveOwnGuards(exit.from(), leave, span);
    }

    private void resolveGosubReturns() {
        Block resume = sites.isEmpty() ? null : resumeAtSite();
        for (GosubReturn exit : gosubReturns) {
            if (resume == null) {
                exit.from().setTerminator(new Terminator.Jump(exit.whenEmpty(), exit.span()));
                continue;
            }
            Block target = exit.target();
            Block pending = layout.add(new Block(), layout.guardOf(exit.from()));
            SortedMap<Integer, Block> empty = new TreeMap<>(Map.of(EMPTY, exit.whenEmpty()));
            exit.from().setTerminator(switchOn(Subroutine.TOP, empty, pending, exit.span()));
            leaveOwnGuards(pending, target == null ? resume : resumeAt(target, exit.span()), exit.span());
        }
    }

    private Block resumeAtSite() {
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (int site = 1; site < sites.size(); site++) {
            cases.put(site, sites.get(site).resume());
        }
        return layout.add(switchOn(Subroutine.POP, cases, sites.get(0).resume(), functionSpan), null);
    }

    /** Pops a site and jumps from there to {@code target}. */
    private Block resumeAt(Block target, Span span) {
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (int site : guardedSites) {
            Block atSite = layout.add(new Block(), guardOf(site));
            goTo(atSite, target, span);
            cases.put(site, atSite);
        }
        return layout.add(switchOn(Subroutine.POP, cases, target, span), null);
    }

    /** Runs the clean-ups around {@code start} that the innermost subroutine entered itself, and goes to {@code next}. */
    private void leaveOwnGuards(Block start, Block next, Span span) {
        Block from = start;
        for (Guard guard = layout.guardOf(start); guard != null; guard = guard.parent()) {
            SortedMap<Integer, Block> inherited = new TreeMap<>();
            for (int site : sitesInside(guard)) {
                inherited.put(site, next);
            }
            if (guard.cleanup() != null && !inherited.isEmpty()) {
                Block own = layout.add(new Block(), guard);
                from.setTerminator(switchOn(Subroutine.TOP, inherited, own, span));
                from = own;
            }
            from = cleanUp(guard, from, span);
        }
        from.setTerminator(new Terminator.Jump(next, span));
    }

    /** Runs the guard's clean-up, if it has one, and gives the block where control goes on. */
    private Block cleanUp(Guard guard, Block from, Span span) {
        if (guard.cleanup() == null) {
            return from;
        }
        Block next = layout.add(new Block(), guard.parent());
        guard.cleanUp(from, next, span);
        return next;
    }

    private void resolve(Catch each) {
        Guard guard = each.guard();
        Span span = guard.span();
        SortedMap<Integer, Block> inherited = new TreeMap<>();
        for (int site : sitesInside(guard)) {
            Block atSite = rethrow(guard.error(), guardOf(site));
            atSite.statements().add(new Stmt.Evaluate(Expr.untyped(Subroutine.POP, span, new Expr.Load(stack)), span));
            inherited.put(site, atSite);
        }
        Block entry = guard.handler().target();
        entry.setTerminator(
                inherited.isEmpty()
                        ? new Terminator.Jump(each.code(), span)
                        : switchOn(Subroutine.TOP, inherited, each.code(), span));
    }

    private void attachHandlers() {
        Block.Handler outermost = null;
        Block escape = null;
        if (!guardedSites.isEmpty()) {
            Variable error = Variable.temporary(functionSpan, Type.Opaque.ERROR);
            Block popFrame = layout.add(new Block(), null);
            escape = rethrow(error, null);
            SortedMap<Integer, Block> cases = new TreeMap<>(Map.of(EMPTY, escape));
            for (int site : guardedSites) {
                cases.put(site, rethrow(error, guardOf(site)));
            }
            popFrame.setTerminator(switchOn(Subroutine.POP, cases, popFrame, functionSpan));
            outermost = new Block.Handler(error, popFrame);
        }
        for (Block block : layout.blocks()) {
            Guard guard = layout.guardOf(block);
            if (block.handler() == null) {
                block.setHandler(guard != null ? guard.handler() : block == escape ? null : outermost);
            }
        }
    }

    private void addEntry() {
        Block entry = new Block();
        if (!sites.isEmpty()) {
            entry.statements()
                    .add(new Stmt.Assign(stack, Expr.untyped(new Operator.New(STACK), functionSpan), functionSpan));
        }
        entry.setTerminator(new Terminator.Jump(layout.blocks().get(0), functionSpan));
        layout.blocks().add(0, entry);
    }

    /** The sites whose {@code GOSUB} and label both lie in the guard. */
    private List<Integer> sitesInside(Guard guard) {
        List<Integer> inside = new ArrayList<>();
        for (int site : guardedSites) {
            if (guard.encloses(guardOf(site))
                    && guard.encloses(layout.guardOf(sites.get(site).target()))) {
                inside.add(site);
            }
        }
        return inside;
    }

    private @Nullable Guard guardOf(int site) {
        return layout.guardOf(sites.get(site).resume());
    }

    private Block rethrow(Variable error, @Nullable Guard guard) {
        return layout.add(new Terminator.Throw(new Expr.Load(error), functionSpan), guard);
    }

    private Terminator switchOn(Subroutine peek, SortedMap<Integer, Block> cases, Block otherwise, Span span) {
        return Terminator.Switch.of(Expr.untyped(peek, span, new Expr.Load(stack)), cases, otherwise, span);
    }
}
