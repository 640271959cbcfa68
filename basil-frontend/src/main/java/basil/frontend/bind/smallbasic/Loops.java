package basil.frontend.bind.smallbasic;

import basil.frontend.bind.ForLoop;
import basil.frontend.bind.IndexLoop;
import basil.frontend.ir.Block;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Statement;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Lowers the loops and {@code EXIT}. */
final class Loops {
    /** {@code word} is what follows {@code EXIT} to leave this loop. */
    private record Open(String word, Block after) {}

    private final Body body;
    private final Deque<Open> open = new ArrayDeque<>();

    Loops(Body body) {
        this.body = body;
    }

    void lower(Statement.LoopControl statement) {
        if (statement instanceof Statement.For loop) {
            count(loop);
        } else if (statement instanceof Statement.ForIn loop) {
            walk(loop);
        } else if (statement instanceof Statement.Loop loop) {
            repeat(loop);
        } else if (statement instanceof Statement.Exit exit) {
            exit(exit);
        } else {
            throw Cases.unhandled(Statement.LoopControl.class, statement);
        }
    }

    private void repeat(Statement.Loop loop) {
        Span span = loop.condition().span();
        Block head = new Block();
        Block after = new Block();
        body.flow.place(head, loop.span());
        if (loop.testsFirst()) {
            body.flow.require(body.operators.condition(loop.condition()), after, span);
        }
        inside("LOOP", loop.body(), after);
        body.flow.branch(
                loop.testsFirst() ? Expr.of(false) : body.operators.condition(loop.condition()),
                after,
                head,
                after,
                span);
    }

    /** The limit and the step are evaluated on every pass. */
    private void count(Statement.For loop) {
        Span span = loop.span();
        Place counter = Place.of(body, loop.counter());
        counter.write(number(loop.first()));
        ForLoop blocks = new ForLoop(body.flow, number(loop.step()), span);
        Expr limit = body.expressions.value(loop.limit());
        blocks.test(
                body.operators.compare("<=", counter.read(), limit, span),
                body.operators.compare(">=", counter.read(), limit, span));
        inside("FOR", loop.body(), blocks.after());
        Expr increment = blocks.increment(number(loop.step()));
        counter.write(body.operators.arithmetic("+", counter.read(), increment, span));
        blocks.close();
    }

    private Expr number(Expression expression) {
        Expr value = body.expressions.value(expression);
        return value instanceof Expr.Constant constant && constant.value() instanceof Number
                ? value
                : Lowering.number(value, expression.span());
    }

    private void walk(Statement.ForIn loop) {
        Span span = loop.span();
        boolean isLive = loop.source() instanceof Expression.Name source
                && Place.isPlace(body, source)
                && !(loop.element() instanceof Expression.Name element
                        && element.key().equals(source.key()));
        Expr source = isLive ? body.expressions.value(loop.source()) : body.expressions.stored(loop.source());
        Expr first = body.keep(Lowering.support(SupportMethod.WALKS_OVER, span, source), span);
        Expr items = isLive ? Lowering.support(SupportMethod.WALKS_CURRENT, span, first, source) : first;
        IndexLoop blocks = new IndexLoop(body.flow, Lowering.support(SupportMethod.WALKS_COUNT, span, items), span);
        body.statements.store(
                loop.element(), Lowering.support(SupportMethod.WALKS_ITEM, span, items, blocks.position()), false);
        inside("FOR", loop.body(), blocks.after());
        blocks.close();
    }

    private void inside(String word, List<Statement> statements, Block after) {
        open.push(new Open(word, after));
        body.statements.lower(statements);
        open.pop();
    }

    private void exit(Statement.Exit exit) {
        String word = exit.block();
        for (Open loop : open) {
            if (word.isEmpty() || word.equals(loop.word())) {
                body.flow.goTo(loop.after(), exit.span());
                return;
            }
        }
        if (word.equals("FOR") || word.equals("LOOP")) {
            body.report(Problem.MISPLACED.at(
                    exit.span(), "EXIT " + word, word.equals("FOR") ? "inside FOR" : "inside WHILE or REPEAT"));
        } else if (!body.callable.routine().isDeclared() && !word.isEmpty()) {
            body.report(Problem.MISPLACED.at(exit.span(), "EXIT " + word, "inside a SUB or FUNC"));
        } else {
            body.flow.goTo(body.exit, exit.span());
        }
    }
}
