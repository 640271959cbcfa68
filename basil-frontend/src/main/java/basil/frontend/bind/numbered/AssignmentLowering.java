package basil.frontend.bind.numbered;

import basil.frontend.bind.numbered.Typed.Kind;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.source.Span;
import basil.frontend.syntax.numbered.Step;
import basil.frontend.syntax.numbered.Term;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Lowers the statements that change variables, and built-ins as statements. */
final class AssignmentLowering {
    private final Lowering program;

    AssignmentLowering(Lowering program) {
        this.program = program;
    }

    void lower(Step.Change step) {
        Variables variables = program.variables;
        if (step instanceof Step.Assign assign) {
            program.emit(variables.write(program.terms.place(assign.variable()), program.terms.lower(assign.value())));
        } else if (step instanceof Step.Overwrite overwrite) {
            overwrite(overwrite);
        } else if (step instanceof Step.Swap swap) {
            Variables.Place first = settled(swap.first());
            Variables.Place second = settled(swap.second());
            Expr kept = program.flow.keep(variables.read(first).expr(), swap.span());
            program.emit(variables.write(first, variables.read(second)));
            if ((first.kind() == Kind.TEXT) == (second.kind() == Kind.TEXT)) {
                program.emit(variables.write(second, Typed.effect(kept, first.kind(), first.span())));
            }
        } else if (step instanceof Step.Dim dim) {
            for (Term.Reference array : dim.arrays()) {
                if (!array.arguments().isEmpty()) {
                    program.flow.current().statements().addAll(variables.dimension(program.terms.place(array)));
                }
            }
        } else if (step instanceof Step.Command command) {
            command(command);
        } else {
            throw Cases.unhandled(Step.Change.class, step);
        }
    }

    private void overwrite(Step.Overwrite step) {
        Span span = step.span();
        Variables.Place place = settled(step.variable());
        Expr changed = Expr.call(
                SupportMethod.OPERATIONS_OVERWRITE,
                span,
                program.coercions.text(program.variables.read(place)),
                program.terms.number(step.start()),
                step.count() == null ? Expr.of(Long.MAX_VALUE) : program.terms.number(step.count()),
                program.terms.text(step.value()));
        program.emit(program.variables.write(place, Typed.effect(changed, Kind.TEXT, place.span())));
    }

    private void command(Step.Command command) {
        Span span = command.span();
        List<Typed> arguments = program.terms.lower(command.arguments());
        if (command.result() == null) {
            program.flow.evaluate(
                    program.terms.builtin(command.name(), arguments, span).expr(), span);
            return;
        }
        SupportMethod method = Objects.requireNonNull(
                program.profile.captures().get(command.name().text()));
        Expr output = Expr.call(method, span, program.coercions.text(arguments.get(0)));
        program.emit(
                program.variables.write(program.terms.place(command.result()), Typed.effect(output, Kind.TEXT, span)));
    }

    /** A place that can be used twice, because its indices are evaluated now. */
    private Variables.Place settled(Term.Reference variable) {
        Variables.Place place = program.terms.place(variable);
        List<Expr> indices = new ArrayList<>();
        for (Expr index : place.indices()) {
            indices.add(program.flow.keep(index, place.span()));
        }
        return new Variables.Place(place.variable(), place.kind(), indices, place.span());
    }
}
