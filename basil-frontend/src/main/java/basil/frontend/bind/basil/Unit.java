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
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One source file or {@code CLASS} block being lowered: its shape, globals, functions and types. */
final class Unit {
    private final Binder binder;
    private final @Nullable Unit enclosing;
    private final Goal goal;
    private final List<Statement> statements;
    private final Shape shape;
    private final Function topLevel;
    private final Globals globals;
    private final Functions functions;
    private final RecordTypes records;
    private final Classes classes;
    private final Imports imports;
    private final Memory memory;
    private final Scope topScope;
    private final List<Closure> closures = new ArrayList<>();
    private final DeferredErrors deferredErrors = new DeferredErrors();
    private final Intentions intentions = new Intentions();

    /** The functions that the host is going to call. */
    private final List<Function> wanted = new ArrayList<>();

    Unit(Binder binder, Source source, Goal goal, List<Statement> statements, Memory memory) {
        this(binder, null, new Name("", new Span(source, 0, 0)), goal, statements, memory);
    }

    Unit(Unit file, Statement.ClassDefinition definition) {
        this(file.binder, file, definition.name(), Goal.CLASS, definition.body(), new Memory(Memory.Keeper.NOBODY));
    }

    private Unit(
            Binder binder, @Nullable Unit enclosing, Name name, Goal goal, List<Statement> statements, Memory memory) {
        this.memory = memory;
        this.binder = binder;
        this.enclosing = enclosing;
        this.goal = goal;
        this.statements = statements;
        Source source = name.span().source();
        this.shape = new Shape(
                enclosing == null ? source.baseName() : name.text(),
                goal == Goal.CLASS || memory.keeper == Memory.Keeper.RUN ? Shape.Role.CLASS : Shape.Role.PROGRAM,
                source);
        if (enclosing != null) {
            shape.nestIn(enclosing.shape);
        }
        this.topLevel = new Function(name.text(), Function.Role.TOP_LEVEL, shape, List.of(), name.span());
        Includes.resolve(statements, shape, binder);
        this.globals = new Globals(statements, memory, goal == Goal.ENTRY);
        this.functions = new Functions(this, memory);
        this.records = new RecordTypes(this, memory);
        this.classes = new Classes(this, memory);
        this.imports = new Imports(memory.imports, binder.diagnostics());
        shape.addFunction(topLevel);
        binder.add(shape);
        declareMembers(globals.assigned());
        declare(statements);
        this.topScope = Scope.topLevel(this);
    }

    /** For a {@code CLASS} block, the file or class that it stands in. */
    @Nullable
    Unit enclosing() {
        return enclosing;
    }

    Scope topScope() {
        return topScope;
    }

    Functions functions() {
        return functions;
    }

    Classes classes() {
        return classes;
    }

    /** In the order in which they begin. */
    List<Closure> closures() {
        return closures;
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
        return isHosted()
                || (enclosing != null && enclosing.expectsJava())
                || !imports.all().isEmpty();
    }

    /** Makes an instance and runs the top level on it. */
    Expr instantiate(Span span) {
        return Expr.untyped(
                new Operator.Call(topLevel), span, Expr.untyped(new Operator.New(new Type.ObjectOf(shape)), span));
    }

    /** Calls a function of this unit, or of one around it. */
    Expr call(Function function, List<Expr> arguments, Span span) {
        List<Expr> operands = new ArrayList<>(arguments);
        operands.add(0, instanceFor(function, span));
        return Expr.untyped(new Operator.Call(function), span, operands);
    }

    /** The instance on which code of this unit runs a function. */
    Expr instanceFor(Function function, Span span) {
        Expr instance = new Expr.Self(shape);
        for (Unit inner = this; inner.shape != function.owner(); ) {
            Variable field = inner.shape.enclosingField();
            instance =
                    inner == this ? new Expr.Load(field) : Expr.untyped(new Operator.GetField(field), span, instance);
            Unit outer = Objects.requireNonNull(inner.enclosing);
            if (outer.shape == function.owner()) {
                outer.classes.noteUse(inner, function);
            }
            inner = outer;
        }
        return instance;
    }

    /** The nearest unit, from this one outward, that has a record type or a class of this name; null if none has. */
    @Nullable
    Unit homeOfType(Name name) {
        return classes.has(name) || records.spellingOf(name) != null
                ? this
                : enclosing == null ? null : enclosing.homeOfType(name);
    }

    List<String> typeNames() {
        List<String> names = enclosing == null ? new ArrayList<>() : enclosing.typeNames();
        names.addAll(records.names());
        names.addAll(classes.names());
        return names;
    }

    /** Recalls a function that the host is going to call. */
    Function functionForHost(Name name) {
        Function function = Objects.requireNonNull(functions.named(name)).function();
        want(function);
        return function;
    }

    /** Says that code outside the file is going to call a function. */
    void want(Function function) {
        wanted.add(function);
    }

    void lower() {
        if (enclosing != null) {
            imports.inherit(enclosing.imports);
        }
        if (!imports.all().isEmpty()) {
            shape.markUsesJava();
        }
        new Body(this, topLevel, topScope, null).lowerAll(statements);
        while (functions.lowerRecalled() || records.lowerRecalled() || classes.lowerRecalled()) {
            // Each may recall more.
        }
        // The prompt and a host tie every global to a cell, which a closure's copy would miss.
        for (Closure closure : memory.keeper == Memory.Keeper.NOBODY ? List.<Closure>of() : closures) {
            globals.noteUsedByFunction(closure.captured());
        }
        globals.settleIn(shape);
        diagnoseWhole();
        ClosureConversion.run(this, closures);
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
        boolean onlyDeclares = !shape.methods().isEmpty() || !classes.names().isEmpty();
        for (Statement statement : statements) {
            onlyDeclares &= statement instanceof Statement.Assignment
                    || statement instanceof Statement.Dim
                    || statement instanceof Statement.FunctionDefinition
                    || statement instanceof Statement.TypeDefinition
                    || statement instanceof Statement.ClassDefinition
                    || statement instanceof Statement.Constant
                    || statement instanceof Statement.Include
                    || statement instanceof Statement.Declare
                    || statement instanceof Statement.Import
                    || statement instanceof Statement.Dependency
                    || statement instanceof Statement.Use;
        }
        return onlyDeclares;
    }

    /** What the source defines and assigns. */
    Memory additions() {
        Memory added = new Memory(memory.keeper);
        functions.addTo(added);
        classes.addTo(added);
        added.imports.putAll(imports.all());
        records.addTo(added);
        globals.addTo(added);
        return added;
    }

    /** Functions and types can be used above their definitions. */
    private void declare(List<Statement> body) {
        for (Statement statement : body) {
            if (statement instanceof Statement.FunctionDefinition definition) {
                Functions.Declared declared = functions.declare(definition);
                declareMembers(declared.names());
                if (definition.name().folded().equals(Classes.CONSTRUCTOR)) {
                    shape.setConstructor(declared.function());
                }
                declare(definition.body());
            } else if (statement instanceof Statement.TypeDefinition definition) {
                records.declare(definition);
            } else if (statement instanceof Statement.ClassDefinition definition) {
                classes.declare(definition);
            } else if (statement instanceof Statement.Import imported) {
                imports.declare(imported);
            }
            for (List<Statement> inner : statement.bodies()) {
                declare(inner);
            }
        }
    }

    /** In a class, {@code ME.name = value} makes a property. */
    private void declareMembers(AssignedNames names) {
        if (goal == Goal.CLASS
                && globals.assigned()
                        .matching(new Name(Classes.SELF, topLevel.span()))
                        .isEmpty()) {
            for (Name member : names.members()) {
                globals.addMember(member);
            }
        }
    }
}
