package basil.frontend.bind.basil;

import basil.frontend.bind.Goal;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.tree.Name;
import basil.frontend.tree.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private final IdentityHashMap<Statement.FunctionDefinition, Declared> definitions = new IdentityHashMap<>();

    /** By folded name, the definition that a call means at the point that lowering has reached. */
    private final Map<String, Declared> functions = new HashMap<>();

    Unit(Binder binder, Source source, Goal goal, List<Statement> statements) {
        this.binder = binder;
        this.goal = goal;
        this.statements = statements;
        this.shape = new Shape(baseName(source), goal == Goal.CLASS ? Shape.Role.CLASS : Shape.Role.PROGRAM, source);
        this.topLevel = new Function("", Function.Role.TOP_LEVEL, shape, List.of(), new Span(source, 0, 0));
        this.globals = new Globals(statements);
        this.records = new RecordTypes(this);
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

    /** Makes an instance and runs the top level on it. */
    Expr instantiate(Span span) {
        return Expr.untyped(
                new Operator.Call(topLevel), span, Expr.untyped(new Operator.New(new Type.ObjectOf(shape)), span));
    }

    @Nullable
    Declared function(Name name) {
        return functions.get(name.folded());
    }

    List<String> functionNames() {
        List<String> names = new ArrayList<>();
        for (Function method : shape.methods()) {
            names.add(method.name());
        }
        return names;
    }

    void lower() {
        declare(statements);
        Body body = new Body(this, topLevel, Scope.topLevel(globals, binder.diagnostics()), null);
        body.lowerAll(statements);
        globals.settleIn(shape);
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
        Function function = declared.function();
        Scope scope = Scope.function(globals, declared.names(), function.parameters(), binder.diagnostics());
        new Body(this, function, scope, definition).lowerAll(definition.body());
    }

    /** Functions and types can be used above their definitions. */
    private void declare(List<Statement> body) {
        for (Statement statement : body) {
            if (statement instanceof Statement.FunctionDefinition definition) {
                declare(definition);
                declare(definition.body());
            } else if (statement instanceof Statement.TypeDefinition definition) {
                records.declare(definition);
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

    private static String baseName(Source source) {
        String file = source.name().substring(Source.folderOf(source.name()).length());
        return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
    }
}
