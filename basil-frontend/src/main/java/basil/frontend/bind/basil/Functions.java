package basil.frontend.bind.basil;

import basil.frontend.ir.Function;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The functions that a file or a class declares. */
final class Functions {
    /** A function with the text that defines it. */
    record Declared(Statement.FunctionDefinition definition, AssignedNames names, Function function) {}

    private final Unit unit;
    private final Memory memory;

    /** Functions of earlier entries that this one reaches, and that are yet to be lowered. */
    private final Deque<Memory.Routine> recalled = new ArrayDeque<>();

    /** The source's own functions, as a later entry would recall them. */
    private final List<Memory.Routine> lowered = new ArrayList<>();

    private final IdentityHashMap<Statement.FunctionDefinition, Declared> definitions = new IdentityHashMap<>();

    /** By folded name, the definition that a call means at the point that lowering has reached. */
    private final Map<String, Declared> functions = new HashMap<>();

    Functions(Unit unit, Memory memory) {
        this.unit = unit;
        this.memory = memory;
    }

    /** One of the unit's own, or else of the file around it. */
    @Nullable
    Declared named(Name name) {
        Memory.Routine earlier = memory.functions.get(name.folded());
        if (earlier != null && !functions.containsKey(name.folded())) {
            declare(earlier.definition());
            recalled.add(earlier);
        }
        Declared declared = functions.get(name.folded());
        Unit file = unit.enclosing();
        return declared != null || file == null ? declared : file.functions().named(name);
    }

    /** Unlike {@link #named}, this recalls nothing. */
    boolean has(Name name) {
        Unit file = unit.enclosing();
        return functions.containsKey(name.folded())
                || memory.functions.containsKey(name.folded())
                || (file != null && file.functions().has(name));
    }

    /** In no order. */
    Collection<Declared> declared() {
        return definitions.values();
    }

    List<String> names() {
        Unit file = unit.enclosing();
        List<String> names = file == null ? new ArrayList<>() : file.functions().names();
        for (Function method : unit.shape().methods()) {
            names.add(method.name());
        }
        for (Memory.Routine routine : memory.functions.values()) {
            names.add(routine.definition().name().text());
        }
        return names;
    }

    void addTo(Memory added) {
        for (Memory.Routine routine : lowered) {
            added.functions.put(routine.definition().name().folded(), routine);
        }
    }

    Declared declare(Statement.FunctionDefinition definition) {
        Declared declared = new Declared(definition, AssignedNames.of(definition), newFunction(definition));
        unit.globals().addFrom(declared.names());
        definitions.put(definition, declared);
        functions.putIfAbsent(definition.name().folded(), declared);
        unit.shape().addMethod(declared.function());
        return declared;
    }

    /** A function with its parameters and its shorter forms, and as yet no code. */
    Function newFunction(Statement.FunctionDefinition definition) {
        List<Variable> parameters = new ArrayList<>();
        for (Name parameter : definition.parameters()) {
            parameters.add(Sigil.variable(parameter));
        }
        Name name = definition.name();
        if (parameters.size() > CallLowering.MOST_ARGUMENTS) {
            report(Problem.TOO_MANY_ARGUMENTS.at(name.span(), CallLowering.MOST_ARGUMENTS));
        }
        Function function = new Function(name.text(), Function.Role.DECLARED, unit.shape(), parameters, name.span());
        Defaults.declare(definition, function);
        return function;
    }

    /** Lowers a function at its place in the source, since that decides which of its names are global. */
    void lower(Statement.FunctionDefinition definition) {
        Declared declared = Objects.requireNonNull(definitions.get(definition));
        Name name = definition.name();
        Declared earlier = functions.put(name.folded(), declared);
        Span first = earlier == null ? name.span() : earlier.function().span();
        if (!first.startsWith(name.span()) && !name.text().isEmpty()) {
            report(
                    name.folded().equals(Classes.CONSTRUCTOR)
                            ? Problem.DUPLICATE
                                    .at(name.span(), "constructor", name.text(), first.lineSeenFrom(name.span()))
                                    .explainedBy("give its parameters defaults instead")
                            : Problem.REDEFINED_FUNCTION.at(name.span(), name.text(), first.lineSeenFrom(name.span())));
        }
        lowered.add(new Memory.Routine(definition, lowerBody(definition, null)));
    }

    /** Lowers one of the functions that have been recalled; false if none is left. */
    boolean lowerRecalled() {
        Memory.Routine routine = recalled.poll();
        if (routine != null) {
            lowerBody(routine.definition(), routine.globalsAssigned());
        }
        return routine != null;
    }

    /** Compares a {@code DECLARE} with the definition. The names of the parameters may differ, but not their sigils. */
    void check(Statement.FunctionDefinition heading) {
        Name name = heading.name();
        Declared declared = named(name);
        if (declared == null) {
            unit.binder()
                    .diagnostics()
                    .report(Problem.UNDEFINED_DECLARATION.at(name.span(), name.text()), name.text(), this::names);
            return;
        }
        Statement.FunctionDefinition definition = declared.definition();
        boolean matches = heading.isSub() == definition.isSub()
                && heading.parameters().size() == definition.parameters().size();
        for (int i = 0; matches && i < heading.parameters().size(); i++) {
            matches = Sigil.of(heading.parameters().get(i))
                    == Sigil.of(definition.parameters().get(i));
        }
        if (!matches) {
            report(Problem.UNLIKE_DECLARATION.at(
                    name.span(), definition.span().lineSeenFrom(name.span()), headingOf(definition)));
        }
    }

    static String headingOf(Statement.FunctionDefinition function) {
        return heading(function.isSub() ? "SUB" : "FUNC", function.name(), function.parameters());
    }

    static String heading(String keyword, Name name, List<Name> parts) {
        return parts.stream().map(Name::text).collect(Collectors.joining(", ", keyword + " " + name.text() + "(", ")"));
    }

    /** Gives the globals that the function assigns, which are {@code settled} if it was lowered once before. */
    private Set<String> lowerBody(Statement.FunctionDefinition definition, @Nullable Set<String> settled) {
        Declared declared = Objects.requireNonNull(definitions.get(definition));
        Function function = declared.function();
        Defaults.lower(unit, definition, function, null);
        Scope scope = Scope.function(unit, declared.names(), function.parameters(), null);
        if (settled != null) {
            scope.settle(settled);
        }
        new Body(unit, function, scope, definition).lowerAll(definition.body());
        return scope.globalsAssigned();
    }

    private void report(Diagnostic diagnostic) {
        unit.binder().diagnostics().report(diagnostic);
    }
}
