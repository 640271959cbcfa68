package basil.frontend.bind.smallbasic;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.bind.Guard;
import basil.frontend.ir.Block;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Terminator;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.frontend.syntax.smallbasic.Routine;
import basil.frontend.syntax.smallbasic.Statement;
import basil.frontend.syntax.smallbasic.Statement.Arm;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers conditionals, {@code TRY} and jumps. */
final class Control {
    private final Body body;
    private final Loops loops;

    Control(Body body) {
        this.body = body;
        this.loops = new Loops(body);
    }

    void lower(Statement.Control statement) {
        Span span = statement.span();
        if (statement instanceof Statement.If conditional) {
            arms(conditional.arms(), body.operators::condition, span);
        } else if (statement instanceof Statement.Select select) {
            Expr subject = body.keep(body.expressions.stored(select.subject()), span);
            arms(
                    select.arms(),
                    test -> body.operators.compare("=", subject, body.expressions.value(test), test.span()),
                    span);
        } else if (statement instanceof Statement.Try attempt) {
            attempt(attempt);
        } else if (statement instanceof Statement.Label label) {
            if (label.name()
                    .equals(body.callable.routine().labels.get(label.name().key()))) {
                body.labels.define(spelling(label.name()), span, body.flow);
            }
        } else if (statement instanceof Statement.Jump jump) {
            jump(jump);
        } else if (statement instanceof Statement.Return exit) {
            leave(exit.value(), span);
        } else if (statement instanceof Statement.Stop stop) {
            if (stop.status() == null && body.callable.isProgram()) {
                body.flow.goTo(body.exit, span);
            } else {
                body.flow.raise(
                        stop.status() == null
                                ? Lowering.support(SupportMethod.ENDINGS_END, span)
                                : Lowering.support(
                                        SupportMethod.ENDINGS_EXIT, span, body.expressions.value(stop.status())),
                        span);
            }
        } else if (statement instanceof Statement.Throw raise) {
            List<Expr> texts = body.expressions.values(raise.parts()).stream()
                    .map(part -> Lowering.text(part, span))
                    .toList();
            body.flow.raise(
                    Lowering.support(
                            SupportMethod.BASIL_ERROR_RAISED,
                            span,
                            texts.isEmpty() ? Expr.of("THROW") : Lowering.join(texts, span)),
                    span);
        } else if (statement instanceof Statement.LoopControl loop) {
            loops.lower(loop);
        } else {
            throw Cases.unhandled(Statement.Control.class, statement);
        }
    }

    private void arms(List<Arm> arms, java.util.function.Function<Expression, Expr> test, Span span) {
        Block after = new Block();
        for (Arm arm : arms) {
            Block chosen = new Block();
            Block nextArm = new Block();
            for (Expression each : arm.tests()) {
                Block nextTest = new Block();
                body.flow.branch(test.apply(each), chosen, nextTest, nextTest, each.span());
            }
            body.flow.end(new Terminator.Jump(arm.tests().isEmpty() ? chosen : nextArm, arm.span()), chosen);
            body.statements.lower(arm.body());
            body.flow.end(new Terminator.Jump(after, arm.span()), nextArm);
        }
        body.flow.place(after, span);
    }

    private void attempt(Statement.Try attempt) {
        FlowBuilder flow = body.flow;
        Block after = new Block();
        Guard guard = flow.openCatch(attempt.span());
        body.statements.lower(attempt.body());
        flow.beginCatch(guard, after);
        Expr error = new Expr.Load(guard.error());
        for (Arm arm : attempt.arms()) {
            Span span = arm.span();
            Block nextArm = new Block();
            Expression test = arm.tests().isEmpty() ? null : arm.tests().get(0);
            if (test instanceof Name name && Place.isPlace(body, name)) {
                // The variable holds the message only inside its CATCH.
                Place variable = Place.of(body, name);
                Expr earlier = body.keep(variable.read(), span);
                variable.write(Lowering.support(SupportMethod.FAULTS_CAUGHT, span, error));
                body.statements.lower(arm.body());
                variable.write(earlier);
            } else {
                if (test != null) {
                    flow.require(
                            Lowering.support(SupportMethod.FAULTS_MATCHES, span, error, body.expressions.value(test)),
                            nextArm,
                            span);
                }
                body.statements.lower(arm.body());
            }
            flow.end(new Terminator.Jump(after, span), nextArm);
        }
        flow.raise(Lowering.support(SupportMethod.FAILURES_AGAIN, attempt.span(), error), attempt.span());
        flow.place(after, attempt.span());
    }

    private void jump(Statement.Jump jump) {
        Span span = jump.span();
        Block after = new Block();
        Expr selector = jump.selector() == null
                ? Expr.of(1)
                : body.keep(Lowering.whole(body.expressions.value(jump.selector()), span), span);
        for (int i = 0; i < jump.labels().size(); i++) {
            Name label = jump.labels().get(i);
            Block next = new Block();
            if (jump.selector() != null) {
                body.flow.require(body.operators.compare("=", selector, Expr.of(i + 1L), span), next, span);
            }
            Block target = body.labels.use(spelling(label), label.span());
            if (jump.returns()) {
                body.flow.gosub(target, span);
            } else {
                body.flow.goTo(target, span);
            }
            body.flow.end(new Terminator.Jump(after, span), next);
        }
        body.flow.place(after, span);
    }

    private void leave(@Nullable Expression value, Span span) {
        Routine routine = body.callable.routine();
        if (value == null) {
            body.flow.returnFromGosub(null, span);
            if (!routine.isDeclared()) {
                body.flow.raise(
                        Lowering.support(SupportMethod.BASIL_ERROR_RAISED, span, Expr.of("RETURN without GOSUB")),
                        span);
            }
        } else if (routine.kind == Routine.Kind.FUNC || routine.kind == Routine.Kind.USE) {
            boolean isLastUse = value instanceof Name name && body.scope.diesWithCall(name);
            body.flow.assign(
                    body.scope.result(),
                    isLastUse ? body.expressions.value(value) : body.expressions.stored(value),
                    span);
        } else if (routine.kind == Routine.Kind.SUB) {
            body.report(Problem.SUB_RETURNS_VALUE.at(span, routine.name.span().text()));
            body.flow.evaluate(body.expressions.value(value), span);
        } else {
            body.report(Problem.MISPLACED.at(span, "RETURN with a value", "inside a FUNC"));
        }
        body.flow.goTo(body.exit, span);
    }

    private static String spelling(Name label) {
        return Character.isDigit(label.key().charAt(0))
                ? label.key()
                : label.span().text();
    }
}
