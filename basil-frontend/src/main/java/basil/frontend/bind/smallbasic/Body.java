package basil.frontend.bind.smallbasic;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.bind.Guard;
import basil.frontend.bind.Labels;
import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.frontend.syntax.smallbasic.Outline;
import basil.frontend.syntax.smallbasic.Routine;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The lowering of one routine: its entry and exit, and the state and the services that the parts share. */
final class Body {
    final Callable callable;
    final Binder binder;
    final FlowBuilder flow;
    final Labels labels;
    final Scope scope;
    final Expressions expressions = new Expressions(this);
    final OperatorLowering operators = new OperatorLowering(this);
    final Calls calls = new Calls(this);
    final IndirectCalls indirect = new IndirectCalls(this);
    final Builtins builtins = new Builtins(this);
    final Commands commands = new Commands(this);
    final Statements statements = new Statements(this);
    final Control control = new Control(this);
    final Transfers transfers = new Transfers(this);
    /** Where every way out of the routine leads. */
    final Block exit = new Block();

    Body(Callable callable) {
        this.callable = callable;
        this.binder = callable.namespace().binder();
        this.flow = new FlowBuilder(callable.function());
        this.labels = new Labels(binder.diagnostics());
        this.scope = new Scope(callable);
    }

    /** {@code prologue} adds what runs before the routine's own statements. */
    void lower(Consumer<Body> prologue) {
        Routine routine = callable.routine();
        Span span = routine.name.span();
        Map<Variable, Expr> putAside = new LinkedHashMap<>();
        for (Name local : routine.locals.values()) {
            if (callable.lentLocals().contains(local.key())) {
                Variable global = scope.variable(local);
                int position = routine.parameters.stream()
                        .map(each -> each.name().key())
                        .toList()
                        .indexOf(local.key());
                putAside.put(global, keep(new Expr.Load(global), span));
                flow.assign(
                        global,
                        position < 0
                                ? Expr.of(0)
                                : new Expr.Load(callable.function().parameters().get(position)),
                        span);
            }
        }
        List<Expr> held = new ArrayList<>();
        for (Routine.Parameter parameter : routine.parameters) {
            if (!parameter.isByReference()) {
                held.add(keep(
                        Lowering.ifAggregate(
                                SupportMethod.AGGREGATE_HOLD, new Expr.Load(scope.variable(parameter.name())), span),
                        span));
            }
        }
        prologue.accept(this);
        thenAlways(
                !putAside.isEmpty() || callable.hasByReference(),
                span,
                () -> {
                    statements.lower(routine.body);
                    labels.close(routine.isDeclared() ? "in " + span.text() : "at the top level", flow);
                    flow.place(exit, span);
                },
                () -> {
                    callable.outlets()
                            .forEach((position, outlet) -> flow.assign(
                                    outlet,
                                    new Expr.Load(scope.variable(
                                            routine.parameters.get(position).name())),
                                    span));
                    putAside.forEach((global, value) -> flow.assign(global, value, span));
                    held.forEach(value ->
                            flow.evaluate(Lowering.ifAggregate(SupportMethod.AGGREGATE_RELEASE, value, span), span));
                });
        binder.noteResult(callable.function(), scope.result());
        flow.finish(callable.isProgram() ? Expr.Constant.NULL : new Expr.Load(scope.result()), span);
    }

    /** Lowers some work and what must follow it: also after an error, if that {@code matters} and the run can go on. */
    void thenAlways(boolean matters, Span span, Runnable work, Runnable tidying) {
        Guard guard = matters && binder.catches() ? flow.openCleanup(span) : null;
        work.run();
        if (guard != null) {
            flow.beginCleanup(guard);
        }
        tidying.run();
        if (guard != null) {
            flow.endCleanup(guard);
        }
    }

    void when(Expr condition, Span span, Runnable work) {
        Block after = new Block();
        flow.require(condition, after, span);
        work.run();
        flow.place(after, span);
    }

    /** Evaluates a value now, for later statements. */
    Expr keep(Expr value, Span span) {
        if (value instanceof Expr.Constant) {
            return value;
        }
        Variable temporary = Lowering.variable("", span);
        flow.assign(temporary, value, span);
        return new Expr.Load(temporary);
    }

    Outline outline() {
        return callable.namespace().outline();
    }

    void report(Diagnostic diagnostic) {
        binder.diagnostics().report(diagnostic);
    }
}
