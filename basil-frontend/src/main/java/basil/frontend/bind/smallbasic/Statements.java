package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.frontend.syntax.smallbasic.Statement;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;

/** Lowers assignments, and hands the other statements on. */
final class Statements {
    private final Body body;
    private int tracedLine;

    Statements(Body body) {
        this.body = body;
    }

    void lower(List<Statement> statements) {
        for (Statement statement : statements) {
            if (body.outline().words.contains("TRON")
                    && statement.span().line() != tracedLine
                    && !(statement instanceof Statement.Label)) {
                tracedLine = statement.span().line();
                body.flow.evaluate(
                        Lowering.support(SupportMethod.PRINTER_TRACE, statement.span(), Expr.of(tracedLine)),
                        statement.span());
            }
            lower(statement);
        }
    }

    private void lower(Statement statement) {
        Span span = statement.span();
        if (statement instanceof Statement.Assign assign) {
            assign(assign);
        } else if (statement instanceof Statement.Update update) {
            Place place = Place.of(body, update.target());
            Expr operand = body.expressions.value(update.value());
            place.write(body.operators.arithmetic(update.operator(), place.read(), operand, span));
        } else if (statement instanceof Statement.Unpack unpack) {
            Expr array = body.keep(body.expressions.stored(unpack.value()), span);
            unpack(
                    unpack.targets().stream()
                            .map(target -> Place.of(body, target))
                            .toList(),
                    array,
                    span);
        } else if (statement instanceof Statement.Dim dim) {
            dim(dim);
        } else if (statement instanceof Statement.Call call) {
            body.calls.statement(call);
        } else if (statement instanceof Statement.Print print) {
            body.transfers.print(print);
        } else if (statement instanceof Statement.Input input) {
            body.transfers.input(input);
        } else if (statement instanceof Statement.Restore restore) {
            body.transfers.restore(restore);
        } else if (statement instanceof Statement.Draw draw) {
            DrawLowering.lower(body, draw);
        } else if (statement instanceof Statement.Control control) {
            body.control.lower(control);
        } else {
            throw Cases.unhandled(Statement.class, statement);
        }
    }

    private void assign(Statement.Assign assign) {
        Span span = assign.span();
        Expr value = body.expressions.stored(assign.value());
        store(assign.target(), value, assign.declares());
        if (assign.target() instanceof Name name && name.key().equals("SBASICPATH")) {
            // SmallBASIC keeps this variable in the environment.
            Expr text = Lowering.text(new Expr.Load(body.scope.variable(name)), span);
            body.flow.evaluate(
                    Lowering.support(
                            SupportMethod.PROCESSES_SET_VARIABLE,
                            span,
                            Lowering.join(List.of(Expr.of("SBASICPATH="), text), span)),
                    span);
        }
    }

    /** The value is evaluated before the indices of its target. */
    void store(Expression target, Expr value, boolean declares) {
        Expr early = target instanceof Name ? value : body.keep(value, target.span());
        (declares ? Place.unchecked(body, target) : Place.of(body, target)).write(early);
    }

    void unpack(List<Place> places, Expr array, Span span) {
        Expr kept = body.keep(array, span);
        for (int i = 0; i < places.size(); i++) {
            places.get(i)
                    .write(Lowering.support(
                            SupportMethod.ELEMENTS_UNPACKED, span, kept, Expr.of(i), Expr.of(places.size())));
        }
    }

    private void dim(Statement.Dim dim) {
        Span span = dim.span();
        Place place = Place.of(body, dim.target());
        List<Expr> arguments = new ArrayList<>();
        for (Statement.Extent extent : dim.extents()) {
            arguments.add(
                    extent.lower() == null
                            ? Lowering.nil(span)
                            : body.keep(body.expressions.value(extent.lower()), span));
            arguments.add(body.keep(body.expressions.value(extent.upper()), span));
        }
        arguments.add(0, dim.keepsElements() ? place.readToChange() : Expr.of(0));
        place.write(Lowering.support(SupportMethod.LITERALS_DIMENSION, span, arguments));
    }
}
