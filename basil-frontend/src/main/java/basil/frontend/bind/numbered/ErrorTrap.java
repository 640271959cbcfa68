package basil.frontend.bind.numbered;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.numbered.Step;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** {@code ON ERROR} and {@code RESUME}. Only a program that has them notes which statement is running. */
final class ErrorTrap {
    private static final int NONE = -1;
    private static final int RESUME_WITHOUT_ERROR = 20;

    private final Lowering program;
    private final Block.Handler trap;
    private final SortedMap<Integer, Block> handlers = new TreeMap<>();

    /** These hold positions of statements. */
    private final Variable handler;

    private final Variable running;
    private final Variable failed;
    private final Variable resumed;
    private final Variable runningLine;
    private final Block resumeThere = new Block();
    private final Block resumeAfter = new Block();

    ErrorTrap(Lowering program) {
        this.program = program;
        this.trap = new Block.Handler(Variable.temporary(program.start, Type.Opaque.ERROR), new Block());
        this.handler = position();
        this.running = position();
        this.failed = position();
        this.resumed = position();
        this.runningLine = position();
        program.flow.setTrap(trap);
    }

    static boolean isNeededBy(Step step) {
        return step instanceof Step.OnError || step instanceof Step.Resume;
    }

    void enter(int at, Span span) {
        program.flow.assign(running, Expr.of(at), span);
        program.flow.assign(
                runningLine, Expr.of(Math.max(0, program.graph.lineOf(at).number())), span);
    }

    void reset(Span span) {
        program.flow.assign(handler, Expr.of(NONE), span);
        program.flow.assign(failed, Expr.of(NONE), span);
    }

    /** Turning the handler off while it runs gives up on its error. */
    void onError(Step.OnError step) {
        Span span = step.span();
        FlowBuilder flow = program.flow;
        if (!step.targets().isEmpty()) {
            int at = program.graph.positionOf(step.targets().get(0));
            handlers.put(at, program.blockOf(step.targets().get(0)));
            flow.assign(handler, Expr.of(at), span);
            return;
        }
        Block after = new Block();
        flow.assign(handler, Expr.of(NONE), span);
        flow.require(isHandling(span), after, span);
        flow.end(
                new Terminator.Throw(Expr.call(SupportMethod.FAILURES_AGAIN, span, new Expr.Load(trap.error())), span),
                after);
    }

    void resume(Step.Resume step) {
        Span span = step.span();
        FlowBuilder flow = program.flow;
        Block idle = new Block();
        flow.require(isHandling(span), idle, span);
        flow.assign(resumed, new Expr.Load(failed), span);
        flow.assign(failed, Expr.of(NONE), span);
        store("ERR", Expr.of(0), span);
        Block target = !step.targets().isEmpty()
                ? program.blockOf(step.targets().get(0))
                : step.isNext() ? resumeAfter : resumeThere;
        flow.end(new Terminator.Jump(target, span), idle);
        program.raise(RESUME_WITHOUT_ERROR, span);
    }

    /** Adds the code that an error runs, outside the trap, and goes on in a new block. */
    void finish(Span span) {
        FlowBuilder flow = program.flow;
        Block onwards = new Block();
        Block unhandled = new Block();
        Block handles = new Block();
        flow.setTrap(null);
        flow.end(new Terminator.Jump(onwards, span), trap.target());
        flow.branch(isHandling(span), unhandled, handles, handles, span);
        flow.assign(failed, new Expr.Load(running), span);
        store("ERR", Expr.call(SupportMethod.FAULTS_CODE_OF, span, new Expr.Load(trap.error())), span);
        store("ERL", new Expr.Load(runningLine), span);
        flow.end(Terminator.Switch.of(new Expr.Load(handler), handlers, unhandled, span), unhandled);
        flow.end(new Terminator.Throw(new Expr.Load(trap.error()), span), resumeThere);
        SortedMap<Integer, Block> there = new TreeMap<>();
        SortedMap<Integer, Block> after = new TreeMap<>();
        for (int at = 0; at < program.graph.size(); at++) {
            there.put(at, program.blockAt(at));
            after.put(
                    at,
                    program.blockAt(
                            program.graph.steps.get(at) instanceof Step.If ? program.graph.partnerOf(at) : at + 1));
        }
        flow.end(Terminator.Switch.of(new Expr.Load(resumed), there, onwards, span), resumeAfter);
        flow.end(Terminator.Switch.of(new Expr.Load(resumed), after, onwards, span), onwards);
    }

    /** {@code ERR} and {@code ERL} are variables like any other. */
    private void store(String name, Expr value, Span span) {
        Variables.Place place = program.variables.place(new Name(name, span), List.of(), span);
        if (place.kind() != Typed.Kind.TEXT) {
            program.emit(program.variables.write(place, Typed.effect(value, Typed.Kind.INTEGER, span)));
        }
    }

    private Expr isHandling(Span span) {
        return Expr.untyped(Relation.NOT_EQUAL, span, new Expr.Load(failed), Expr.of(NONE));
    }

    private Variable position() {
        return new Variable("", program.start, Storage.AS_IS, Expr.of(NONE));
    }
}
