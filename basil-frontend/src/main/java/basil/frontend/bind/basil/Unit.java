package basil.frontend.bind.basil;

import basil.frontend.bind.Goal;
import basil.frontend.bind.basil.traps.Intentions;
import basil.frontend.bind.basil.traps.Traps;
import basil.frontend.bind.basil.traps.Uses;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One source file being lowered: its shape, globals, functions and record types. */
final class Unit {
    /** A function with the text that defines it. */
    record Declared(Statement.FunctionDefinition definition, AssignedNames names, Function function) {}

    private final Binder binder;
    private final Goal goal;
    private final List<Statement> statements;
    private final Shape shape;
    private final Function topLevel;
    private final Globals globals;
    private final RecordTypes records;
    private final Imports imports;
    private final Memory memory;
    private final DeferredErrors deferredErrors = new DeferredErrors();
    private final Intentions intentions = new Intentions();

    /** The functions that the host is going to call. */
    private final List<Function> wanted = new ArrayList<>();

    private @Nullable Predicate<Statement.FunctionDefinition> isWanted;

    /** Functions of earlier entries that this one reaches, and that are yet to be lowered. */
    private final Deque<Memory.Routine> recalled = new ArrayDeque<>();

    /** The source's own functions, as a later entry would recall them. */
    private final List<Memory.Routine> lowered = new ArrayList<>();

    private final IdentityHashMap<Statement.FunctionDefinition, Declared> definitions = new IdentityHashMap<>();

    /** By folded name, the definition that a call means at the point that lowering has reached. */
    private final Map<String, Declared> functions = new HashMap<>();

    Unit(Binder binder, Source source, Goal goal, List<Statement> statements, Memory memory) {
        this.memory = memory;
        this.binder = binder;
        this.goal = goal;
        this.statements = statements;
        this.shape = new Shape(
                source.baseName(),
                goal == Goal.CLASS || memory.keeper == Memory.Keeper.RUN ? Shape.Role.CLASS : Shape.Role.PROGRAM,
                source);
        this.topLevel = new Function("", Function.Role.TOP_LEVEL, shape, List.of(), new Span(source, 0, 0));
        this.globals = new Globals(statements, memory, goal == Goal.ENTRY);
        this.records = new RecordTypes(this, memory);
        this.imports = new Imports(memory.imports, binder.diagnostics());
        shape.addFunction(topLevel);
        binder.add(shape);
    }

    Binder binder() {
        return binder;
    }

    Goal goal() {
        return goal;
    }

    Shape shape() {
        return shape;
    }

    Globals globals() {
        return globals;
    }

    RecordTypes records() {
        return records;
    }

    Imports imports() {
        return imports;
    }

    DeferredErrors deferredErrors() {
        return deferredErrors;
    }

    Intentions intentions() {
        return intentions;
    }

    boolean isHosted() {
        return memory.keeper.isHost();
    }

    /** Whether the file is likely to meet Java objects. */
    boolean expectsJava() {
        return isHosted() || !imports.all().isEmpty();
    }

    /** Makes an instance and runs the top level on it. */
    Expr instantiate(Span span) {
        return Expr.untyped(
                new Operator.Call(topLevel), span, Expr.untyped(new Operator.New(new Type.ObjectOf(shape)), span));
    }

    @Nullable
    Declared function(Name name) {
        Memory.Routine earlier = memory.functions.get(name.folded());
        if (earlier != null && !functions.containsKey(name.folded())) {
            declare(earlier.definition());
            recalled.add(earlier);
        }
        return functions.get(name.folded());
    }

    /** Recalls a function that the host is going to call. */
    Function functionForHost(Name name) {
        Function function = Objects.requireNonNull(function(name)).function();
        wanted.add(function);
        return function;
    }

    /** Says which of the source's functions the host is going to call. The list is filled as they are lowered. */
    List<Function> wantEach(Predicate<Statement.FunctionDefinition> which) {
        isWanted = which;
        return wanted;
    }

    /** Unlike {@link #function}, this recalls nothing. */
    boolean hasFunction(Name name) {
        return functions.containsKey(name.folded()) || memory.functions.containsKey(name.folded());
    }

    List<String> functionNames() {
        List<String> names = new ArrayList<>();
        for (Function method : shape.methods()) {
            names.add(method.name());
        }
        for (Memory.Routine routine : memory.functions.values()) {
            names.add(routine.definition().name().text());
        }
        return names;
    }

    void lower() {
        declare(statements);
        if (!imports.all().isEmpty()) {
            shape.markUsesJava();
        }
        Body body = new Body(this, topLevel, Scope.topLevel(this), null);
        body.lowerAll(statements);
        do {
            while (!recalled.isEmpty()) {
                Memory.Routine routine = recalled.remove();
                lowerBody(routine.definition(), routine.globalsAssigned());
            }
        } while (records.lowerRecalled());
        globals.settleIn(shape);
        diagnoseWhole();
    }

    /** Reports what shows only once every function is lowered. */
    private void diagnoseWhole() {
        boolean standsAlone = goal == Goal.PROGRAM && memory.keeper == Memory.Keeper.NOBODY;
        boolean isClass = shape.role() == Shape.Role.CLASS || (standsAlone && looksLikeClassFile());
        Uses uses = new Uses(topLevel, shape.functions());
        List<Function> roots = new ArrayList<>(isClass ? shape.methods() : wanted);
        roots.add(topLevel);
        deferredErrors.report(roots, uses, binder.diagnostics());
        if (!binder.diagnostics().hasErrors()) {
            Traps.warn(
                    uses,
                    new Traps.Globals(globals.variables(), isClass || !standsAlone),
                    intentions,
                    binder.diagnostics());
        }
    }

    /** A file that only sets variables and defines functions is of use only as a class, even when it is checked alone. */
    private boolean looksLikeClassFile() {
        boolean onlyDeclares = !definitions.isEmpty();
        for (Statement statement : statements) {
            onlyDeclares &= statement instanceof Statement.Assignment
                    || statement instanceof Statement.Dim
                    || statement instanceof Statement.FunctionDefinition
                    || statement instanceof Statement.TypeDefinition
                    || statement instanceof Statement.Import
                    || statement instanceof Statement.Use;
        }
        return onlyDeclares;
    }

    /** What the source defines and assigns. */
    Memory additions() {
        Memory added = new Memory(memory.keeper);
        for (Memory.Routine routine : lowered) {
            added.functions.put(routine.definition().name().folded(), routine);
        }
        added.imports.putAll(imports.all());
        records.addTo(added);
        globals.addTo(added);
        return added;
    }

    /** Lowers a function at its place in the source, since that decides which of its names are global. */
    void lower(Statement.FunctionDefinition definition) {
        Declared declared = Objects.requireNonNull(definitions.get(definition));
        Name name = definition.name();
        Declared earlier = functions.put(name.folded(), declared);
        if (earlier != null
                && earlier.function() != declared.function()
                && !name.text().isEmpty()) {
            binder.diagnostics()
                    .report(Problem.REDEFINED_FUNCTION.at(
                            name.span(), name.text(), earlier.function().span().line()));
        }
        if (isWanted != null && isWanted.test(definition)) {
            wanted.add(declared.function());
        }
        lowered.add(new Memory.Routine(definition, lowerBody(definition, null)));
    }

    /** Gives the globals that the function assigns, which are {@code settled} if it was lowered once before. */
    private Set<String> lowerBody(Statement.FunctionDefinition definition, @Nullable Set<String> settled) {
        Declared declared = Objects.requireNonNull(definitions.get(definition));
        Function function = declared.function();
        Scope scope = Scope.function(this, declared.names(), function.parameters());
        if (settled != null) {
            scope.settle(settled);
        }
        new Body(this, function, scope, definition).lowerAll(definition.body());
        return scope.globalsAssigned();
    }

    /** Functions and types can be used above their definitions. */
    private void declare(List<Statement> body) {
        for (Statement statement : body) {
            if (statement instanceof Statement.FunctionDefinition definition) {
                declare(definition);
                declare(definition.body());
            } else if (statement instanceof Statement.TypeDefinition definition) {
                records.declare(definition);
            } else if (statement instanceof Statement.Import imported) {
                imports.declare(imported);
            }
            for (List<Statement> inner : statement.bodies()) {
                declare(inner);
            }
        }
    }

    private void declare(Statement.FunctionDefinition definition) {
        List<Variable> parameters = new ArrayList<>();
        for (Name parameter : definition.parameters()) {
            parameters.add(Sigil.variable(parameter));
        }
        Name name = definition.name();
        if (parameters.size() > CallLowering.MOST_ARGUMENTS) {
            binder.diagnostics().report(Problem.TOO_MANY_ARGUMENTS.at(name.span(), CallLowering.MOST_ARGUMENTS));
        }
        Function function = new Function(name.text(), Function.Role.DECLARED, shape, parameters, name.span());
        Declared declared =
                new Declared(definition, AssignedNames.of(definition.parameters(), definition.body()), function);
        globals.assignedInFunctions().addUndeclared(declared.names());
        definitions.put(definition, declared);
        functions.putIfAbsent(name.folded(), declared);
        shape.addMethod(function);
    }
}
