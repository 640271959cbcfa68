package basil.frontend.bind.numbered;

import basil.frontend.bind.Arities;
import basil.frontend.bind.numbered.Typed.Kind;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.numbered.Listing;
import basil.frontend.syntax.numbered.Profile;
import basil.frontend.syntax.numbered.Term;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.value.BasilArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Lowers expressions, and decides whether a name is a variable or a built-in. */
final class TermLowering {
    private final Lowering program;
    private final OperatorLowering operators;

    TermLowering(Lowering program) {
        this.program = program;
        this.operators = new OperatorLowering(program.profile, program.coercions);
    }

    Typed lower(Term term) {
        Span span = term.span();
        if (term instanceof Term.Quoted quoted) {
            return new Typed(Expr.of(quoted.text()), Kind.TEXT, true, span);
        } else if (term instanceof Term.Numeral numeral) {
            Kind kind = Objects.requireNonNull(Kind.of(numeral.sigil()));
            return new Typed(
                    kind == Kind.INTEGER ? Expr.of((long) numeral.value()) : Expr.of(numeral.value()),
                    kind,
                    true,
                    span);
        } else if (term instanceof Term.Binary binary) {
            return operators.binary(binary.operation(), lower(binary.left()), lower(binary.right()), span);
        } else if (term instanceof Term.Unary unary) {
            Typed operand = lower(unary.operand());
            return unary.operation() == Term.Operation.NOT
                    ? operators.not(operand, span)
                    : operators.negate(operand, span);
        } else if (term instanceof Term.UserCall call) {
            return program.functions.call(call.name(), lower(call.arguments()), span);
        } else if (term instanceof Term.Reference reference) {
            return reference(reference);
        }
        throw Cases.unhandled(Term.class, term);
    }

    List<Typed> lower(List<Term> terms) {
        List<Typed> lowered = new ArrayList<>();
        for (Term term : terms) {
            lowered.add(lower(term));
        }
        return lowered;
    }

    Expr number(Term term) {
        return program.coercions.number(lower(term));
    }

    Expr text(Term term) {
        return program.coercions.text(lower(term));
    }

    Variables.Place place(Term.Reference variable) {
        if (variable.arguments().size() > BasilArray.MAX_RANK && !program.profile.has(Profile.Trait.HASHES)) {
            program.diagnostics.report(
                    Problem.ARRAY_RANK.at(variable.span(), variable.arguments().size()));
        }
        return program.variables.place(variable.name(), lower(variable.arguments()), variable.span());
    }

    /** Whether the program leaves this name to the dialect. */
    boolean isFree(Term.Reference reference) {
        return !program.declarations.assigned.contains(
                Listing.key(reference.name(), !reference.arguments().isEmpty()));
    }

    /** A call to a built-in, whose arguments are checked against its parameters. */
    Typed builtin(Name name, List<Typed> arguments, Span span) {
        List<Signature> overloads = new ArrayList<>();
        for (Signature overload : program.catalogue.builtin(name.folded())) {
            if (overload.accepts(arguments.size())) {
                overloads.add(overload);
            }
        }
        if (overloads.isEmpty()) {
            program.diagnostics.report(Problem.ARGUMENT_COUNT.at(
                    name.span(),
                    name.folded(),
                    Arities.of(program.catalogue.builtin(name.folded())),
                    arguments.size()));
            return Typed.unknown(span);
        }
        List<Expr> operands = new ArrayList<>();
        boolean isDouble = name.folded().equals("CDBL") || name.folded().equals("VAL");
        for (Typed argument : arguments) {
            operands.add(argument(overloads.get(0).parameterAt(operands.size()).type(), argument));
            isDouble |= argument.kind() == Kind.DOUBLE && !name.folded().equals("CSNG");
        }
        if (isDouble
                && name.folded().equals("STR$")
                && !program.profile.singleLayout().equals(program.profile.doubleLayout())) {
            return Typed.effect(Expr.call(SupportMethod.NUMERALS_PRECISE_TEXT, span, operands.get(0)), Kind.TEXT, span);
        }
        Kind kind = switch (overloads.get(overloads.size() - 1).result()) {
            case "Ljava/lang/String;" -> Kind.TEXT;
            case "I", "J" -> Kind.INTEGER;
            default -> isDouble ? Kind.DOUBLE : Kind.SINGLE;
        };
        return Typed.effect(Expr.untyped(new Library(overloads), span, operands), kind, span);
    }

    private Expr argument(String descriptor, Typed value) {
        return switch (descriptor) {
            case "Ljava/lang/String;" -> program.coercions.text(value);
            case "J", "D" -> program.coercions.number(value);
            default -> program.coercions.plain(value);
        };
    }

    private Typed reference(Term.Reference reference) {
        Name name = reference.name();
        String word = name.folded();
        Span span = reference.span();
        List<Signature> builtins = program.catalogue.builtin(word);
        if (!isFree(reference)) {
            return program.variables.read(place(reference));
        } else if (!builtins.isEmpty() && !builtins.get(0).result().equals("V")) {
            return builtin(name, lower(reference.arguments()), span);
        } else if (program.profile.refused().containsKey(word)) {
            program.diagnostics.report(Problem.UNSUPPORTED.at(
                    name.span(), word, program.profile.refused().getOrDefault(word, "")));
            return Typed.unknown(span);
        } else if (program.profile.inert().contains(word)) {
            program.diagnostics.report(Problem.DOES_NOTHING.at(name.span(), word, program.profile.name()));
            return new Typed(Expr.of(0), Kind.INTEGER, true, span);
        } else if (TransferLowering.isSpacing(reference)) {
            program.diagnostics.report(Problem.MISPLACED.at(name.span(), word, "as an item of PRINT"));
            return Typed.unknown(span);
        }
        return unassigned(reference);
    }

    /** An array that nothing assigns is valid, but with a string for an index it was surely meant as a function. */
    private Typed unassigned(Term.Reference reference) {
        List<Typed> arguments = lower(reference.arguments());
        for (Typed argument : arguments) {
            if (argument.kind() == Kind.TEXT && !program.profile.has(Profile.Trait.HASHES)) {
                Name name = reference.name();
                program.diagnostics.report(
                        Problem.UNKNOWN_FUNCTION.at(name.span(), name.text()),
                        name.text(),
                        program.catalogue::builtinNames);
                return Typed.unknown(reference.span());
            }
        }
        return program.variables.read(program.variables.place(reference.name(), arguments, reference.span()));
    }
}
