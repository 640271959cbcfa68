package basil.frontend.bind.numbered;

import basil.frontend.bind.Arities;
import basil.frontend.bind.FlowBuilder;
import basil.frontend.bind.numbered.Typed.Kind;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.numbered.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code DEF FN}. A function may be called before its definition has run; of several, the last that ran is meant. */
final class UserFunctions {
    private static final int MOST_PARAMETERS = 255;

    private record Defined(Step.Define definition, Function function) {}

    /** {@code selector} holds the position of the definition that ran last. */
    private record Family(List<Defined> members, Kind kind, Variable selector) {}

    private final Lowering program;
    private final Map<String, Family> families = new HashMap<>();
    private final Deque<Defined> pending = new ArrayDeque<>();

    UserFunctions(Lowering program) {
        this.program = program;
    }

    void define(Step.Define definition) {
        Family family = Objects.requireNonNull(familyOf(definition.name()));
        for (int i = 0; family.members().size() > 1 && i < family.members().size(); i++) {
            if (family.members().get(i).definition().span().start()
                    == definition.span().start()) {
                program.flow.assign(family.selector(), Expr.of(i), definition.span());
            }
        }
    }

    Typed call(Name name, List<Typed> arguments, Span span) {
        Family family = familyOf(name);
        if (family == null) {
            program.diagnostics.report(
                    Problem.UNKNOWN_FUNCTION.at(name.span(), name.text()),
                    name.text(),
                    () -> List.copyOf(program.declarations.functions.keySet()));
            return Typed.unknown(span);
        }
        Expr result = null;
        for (int i = 0; i < family.members().size(); i++) {
            Defined member = family.members().get(i);
            List<Name> parameters = member.definition().parameters();
            if (parameters.size() == arguments.size()) {
                List<Expr> operands = new ArrayList<>(List.of(new Expr.Self(program.shape)));
                for (int p = 0; p < parameters.size(); p++) {
                    operands.add(argument(kindOf(parameters.get(p)), arguments.get(p)));
                }
                Expr call = Expr.untyped(new Operator.Call(member.function()), span, operands);
                Expr isMeant = Expr.untyped(Relation.EQUAL, span, new Expr.Load(family.selector()), Expr.of(i));
                result = result == null ? call : Expr.untyped(Logic.CHOOSE, span, isMeant, call, result);
            }
        }
        if (result == null) {
            String wanted =
                    Arities.of(family.members().get(0).definition().parameters().size());
            program.diagnostics.report(Problem.ARGUMENT_COUNT.at(name.span(), name.folded(), wanted, arguments.size()));
            return Typed.unknown(span);
        }
        return Typed.effect(result, family.kind(), span);
    }

    /** Lowers every function that has been named, and those that they name. */
    void finish() {
        while (!pending.isEmpty()) {
            Defined next = pending.remove();
            Map<String, Variable> parameters = new HashMap<>();
            for (Variable parameter : next.function().parameters()) {
                parameters.put(parameter.name(), parameter);
            }
            program.variables.enterFunction(parameters);
            Step.Define definition = next.definition();
            Kind kind = Objects.requireNonNull(familyOf(definition.name())).kind();
            Expr value = argument(kind, program.terms.lower(definition.value()));
            new FlowBuilder(next.function()).finish(value, definition.span());
        }
    }

    /** Where types are loose, a string converts to a number here, though not in an assignment. */
    private Expr argument(Kind kind, Typed value) {
        Typed given =
                kind == Kind.TEXT ? value : Typed.effect(program.coercions.number(value), Kind.SINGLE, value.span());
        return program.coercions.stored(kind, given);
    }

    private @Nullable Family familyOf(Name name) {
        List<Step.Define> definitions = program.declarations.functions.get(name.folded());
        if (definitions == null || families.containsKey(name.folded())) {
            return families.get(name.folded());
        }
        Variable selector = new Variable("", name.span(), Storage.AS_IS, Expr.of(0));
        Family family = new Family(
                new ArrayList<>(), program.declarations.kindOf(name.folded().substring(2)), selector);
        families.put(name.folded(), family);
        if (definitions.size() > 1) {
            program.shape.addField(selector);
        }
        for (Step.Define definition : definitions) {
            if (definition.parameters().size() > MOST_PARAMETERS) {
                program.diagnostics.report(
                        Problem.TOO_MANY_ARGUMENTS.at(definition.name().span(), MOST_PARAMETERS));
            }
            List<Variable> parameters = new ArrayList<>();
            for (Name parameter : definition.parameters()) {
                Kind kind = kindOf(parameter);
                parameters.add(new Variable(
                        program.declarations.canonical(parameter), parameter.span(), kind.storage, kind.start()));
            }
            Function function = new Function(
                    name.folded(),
                    Function.Role.DECLARED,
                    program.shape,
                    parameters,
                    definition.name().span());
            program.shape.addMethod(function);
            family.members().add(new Defined(definition, function));
        }
        pending.addAll(family.members());
        return family;
    }

    private Kind kindOf(Name parameter) {
        return program.declarations.kindOf(parameter.folded());
    }
}
