package basil.frontend.bind.basil;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.bind.ForLoop;
import basil.frontend.bind.Guard;
import basil.frontend.bind.IndexLoop;
import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Lowers conditionals, loops, {@code TRY} and what raises. */
final class ControlLowering {
    /** Where {@code CONTINUE} and {@code BREAK} go. */
    private record Loop(Statement.LoopKind kind, Block next, Block after) {}

    private final Body body;
    private final Deque<Loop> loops = new ArrayDeque<>();
    private final Deque<Variable> caughtErrors = new ArrayDeque<>();

    ControlLowering(Body body) {
        this.body = body;
    }

    void conditional(Statement.If statement) {
        FlowBuilder flow = body.flow();
        Block after = new Block();
        for (Statement.Arm arm : statement.arms()) {
            Span span = arm.condition().span();
            Block otherwise = new Block();
            flow.require(lower(arm.condition()), otherwise, span);
            body.statements().lower(arm.body());
            flow.end(new Terminator.Jump(after, span), otherwise);
        }
        body.statements().lower(statement.otherwise());
        flow.place(after, statement.span());
    }

    void select(Statement.Select select) {
        FlowBuilder flow = body.flow();
        Expr subject = flow.keep(lower(select.subject()), select.span());
        Block after = new Block();
        Block otherwise = after;
        for (Statement.Case each : select.cases()) {
            Block chosen = new Block();
            Block nextCase = new Block();
            for (List<Statement.Test> alternative : each.alternatives()) {
                Block nextAlternative = new Block();
                flow.branch(matches(subject, alternative), chosen, nextAlternative, nextAlternative, each.span());
            }
            otherwise = each.alternatives().isEmpty() ? chosen : otherwise;
            flow.end(new Terminator.Jump(nextCase, each.span()), chosen);
            body.statements().lower(each.body());
            flow.end(new Terminator.Jump(after, each.span()), nextCase);
        }
        flow.end(new Terminator.Jump(otherwise, select.span()), after);
    }

    private Expr matches(Expr subject, List<Statement.Test> tests) {
        Expr all = null;
        for (Statement.Test test : tests) {
            Span span = test.operand().span();
            Expr holds = ExpressionLowering.binary(test.comparison(), subject, lower(test.operand()), span);
            all = all == null ? holds : Expr.untyped(Logic.AND, span, all, holds);
        }
        return Objects.requireNonNull(all);
    }

    void loop(Statement.Loop statement) {
        FlowBuilder flow = body.flow();
        Block head = new Block();
        Block after = new Block();
        flow.place(head, statement.span());
        if (statement.before() != null) {
            flow.require(lower(statement.before()), after, statement.span());
        }
        loopBody(statement.kind(), statement.body(), after, statement.span());
        Expression last = statement.after();
        flow.branch(
                last == null ? Expr.of(true) : lower(last),
                head,
                after,
                after,
                last == null ? statement.span() : last.span());
    }

    void forLoop(Statement.For loop) {
        Span span = loop.span();
        body.assign(loop.counter(), lower(loop.first()), span);
        Expr counter = new Expr.Load(body.scope().write(loop.counter()));
        Expr limit = lower(loop.limit());
        Expr step = lower(loop.step());
        ForLoop blocks = new ForLoop(body.flow(), step, span);
        blocks.test(
                Expr.untyped(Relation.LESS_OR_EQUAL, span, counter, limit),
                Expr.untyped(Relation.GREATER_OR_EQUAL, span, counter, limit));
        loopBody(Statement.LoopKind.FOR, loop.body(), blocks.after(), span);
        body.assign(loop.counter(), Expr.untyped(Generic.ADD, span, counter, blocks.increment(step)), span);
        blocks.close();
    }

    void forEach(Statement.ForEach loop) {
        Span span = loop.span();
        Expr source = body.flow().keep(body.expressions().require(Require.Need.ITERABLE, loop.source()), span);
        Expr snapshot = body.flow().keep(Expr.untyped(Generic.SNAPSHOT, span, source), span);
        Name key = loop.key();
        Expr values = key == null ? snapshot : body.flow().keep(valuesOf(source, snapshot, span), span);
        IndexLoop blocks = new IndexLoop(body.flow(), Expr.untyped(Generic.COUNT, span, values), span);
        if (key != null) {
            Expr keyOrIndex = keyAt(source, snapshot, blocks.position(), span);
            body.unit().intentions().allowUnread(body.assign(key, keyOrIndex, span));
        }
        Expr element = Expr.untyped(Generic.NTH, span, values, blocks.position());
        body.unit().intentions().allowUnread(body.assign(loop.variable(), element, span));
        Block after = new Block();
        loopBody(Statement.LoopKind.FOR, loop.body(), after, span);
        blocks.close();
        body.flow().evaluate(Expr.untyped(Generic.END_WALK, span, source, snapshot), span);
        body.flow().place(after, span);
    }

    /** The snapshot of a dictionary holds its keys, so its values need one of their own. */
    private static Expr valuesOf(Expr source, Expr snapshot, Span span) {
        return ifKeyed(source, Expr.call(SupportMethod.SEARCHES_VALUES, span, source), snapshot, span);
    }

    private static Expr keyAt(Expr source, Expr snapshot, Expr position, Span span) {
        Expr index = Expr.untyped(Generic.ADD, span, position, Expr.untyped(Generic.FIRST_INDEX, span, source));
        return ifKeyed(source, Expr.untyped(Generic.NTH, span, snapshot, position), index, span);
    }

    private static Expr ifKeyed(Expr source, Expr keyed, Expr otherwise, Span span) {
        return Expr.untyped(Logic.CHOOSE, span, Expr.untyped(Generic.IS_KEYED, span, source), keyed, otherwise);
    }

    private void loopBody(Statement.LoopKind kind, List<Statement> statements, Block after, Span span) {
        Loop loop = new Loop(kind, new Block(), after);
        loops.push(loop);
        body.statements().lower(statements);
        loops.pop();
        body.flow().place(loop.next(), span);
    }

    void leaveLoop(boolean isBreak, Span span) {
        Loop loop = loops.peek();
        if (loop == null) {
            body.report(Problem.MISPLACED.at(span, isBreak ? "BREAK" : "CONTINUE", "inside a loop"));
        } else {
            body.flow().goTo(isBreak ? loop.after() : loop.next(), span);
        }
    }

    void exitLoop(Statement.ExitLoop exit) {
        for (Loop loop : loops) {
            if (loop.kind() == exit.kind()) {
                body.flow().goTo(loop.after(), exit.span());
                return;
            }
        }
        body.report(Problem.MISPLACED.at(exit.span(), "EXIT " + exit.kind(), "inside a " + exit.kind() + " loop"));
    }

    /** The sides of a comparison are evaluated once, and the message only if it is needed. */
    void assertion(Statement.Assert assertion) {
        FlowBuilder flow = body.flow();
        Span span = assertion.span();
        List<Expr> operands = new ArrayList<>();
        Expr holds;
        if (assertion.condition() instanceof Expression.Binary binary
                && binary.operator().isComparison()) {
            for (Expression side : List.of(binary.left(), binary.right())) {
                Expr value = lower(side);
                operands.add(value instanceof Expr.Constant ? value : flow.keep(value, span));
            }
            holds = ExpressionLowering.binary(binary.operator(), operands.get(0), operands.get(1), binary.span());
        } else {
            holds = lower(assertion.condition());
        }
        Block after = new Block();
        Block failed = new Block();
        flow.branch(holds, after, failed, failed, span);
        SupportMethod error =
                operands.isEmpty() ? SupportMethod.ASSERTIONS_FAILED : SupportMethod.ASSERTIONS_FAILED_COMPARISON;
        operands.add(
                0,
                assertion.message() == null
                        ? Expr.of(assertion.text().text())
                        : Expr.untyped(Generic.TEXT, span, lower(assertion.message())));
        flow.end(new Terminator.Throw(Expr.call(error, span, operands.toArray(new Expr[0])), span), after);
    }

    void attempt(Statement.Try statement) {
        FlowBuilder flow = body.flow();
        List<Statement> cleanup = statement.cleanup();
        if (cleanup == null) {
            withCatch(statement);
            return;
        }
        Guard guard = flow.openCleanup(statement.span());
        withCatch(statement);
        flow.beginCleanup(guard);
        body.statements().lower(cleanup);
        flow.endCleanup(guard);
    }

    private void withCatch(Statement.Try statement) {
        Statement.Catch handler = statement.handler();
        if (handler == null) {
            body.statements().lower(statement.body());
            return;
        }
        FlowBuilder flow = body.flow();
        Span span = handler.span();
        Block after = new Block();
        Guard guard = flow.openCatch(statement.span());
        body.statements().lower(statement.body());
        flow.beginCatch(guard, after);
        Name variable = handler.variable();
        if (variable != null) {
            if (Sigil.of(variable) != Sigil.TEXT) {
                body.report(
                        Problem.EXPECTED.at(variable.span(), "a name that ends in $ for the message", variable.text()));
            }
            Expr message = Expr.call(SupportMethod.FAILURES_MESSAGE_OF, span, new Expr.Load(guard.error()));
            body.unit().intentions().allowUnread(body.assign(variable, message, span));
        }
        caughtErrors.push(guard.error());
        body.statements().lower(handler.body());
        caughtErrors.pop();
        flow.place(after, span);
    }

    void raise(Statement.Raise raise) {
        Span span = raise.span();
        if (raise.message() != null) {
            Expr message = Expr.untyped(Generic.TEXT, span, lower(raise.message()));
            body.flow().raise(Expr.call(SupportMethod.BASIL_ERROR_RAISED, span, message), span);
        } else if (caughtErrors.isEmpty()) {
            body.report(Problem.MISPLACED.at(span, "RAISE without a message", "inside CATCH"));
        } else {
            body.flow()
                    .raise(Expr.call(SupportMethod.FAILURES_AGAIN, span, new Expr.Load(caughtErrors.element())), span);
        }
    }

    private Expr lower(Expression expression) {
        return body.expressions().lower(expression);
    }
}
