package basil.frontend.bind.basil;

import basil.frontend.bind.Goal;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Requirement;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.Parser;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.host.FileFaults;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers a Basil source, and every class file that it names with a literal, to the IR. */
public final class Binder {
    private final Catalogue catalogue;
    private final SourceReader reader;
    private final Diagnostics diagnostics;
    private final Extensions extensions;
    private final List<Shape> shapes = new ArrayList<>();
    private final Map<String, Unit> classes = new HashMap<>();
    private final Map<String, Source> sources = new HashMap<>();
    private final List<Requirement> requirements = new ArrayList<>();
    private boolean hasConstants;
    private final Deque<Unit> pending = new ArrayDeque<>();

    Binder(Catalogue catalogue, SourceReader reader, Diagnostics diagnostics) {
        this.catalogue = catalogue;
        this.reader = reader;
        this.diagnostics = diagnostics;
        this.extensions = new Extensions(diagnostics);
    }

    public static Program bind(
            Source source, Goal goal, Catalogue catalogue, SourceReader reader, Diagnostics diagnostics) {
        Binder binder = new Binder(catalogue, reader, diagnostics);
        binder.open(source, goal);
        return binder.finish();
    }

    /** Lowers every unit that has been opened, and those that they name. */
    Program finish() {
        while (!pending.isEmpty()) {
            pending.remove().lower();
        }
        Program program = new Program(shapes, requirements, null);
        if (program.usesJava()) {
            Function topLevel = Program.topLevelOf(program.entry());
            topLevel.blocks()
                    .get(0)
                    .statements()
                    .add(
                            0,
                            new Stmt.Evaluate(
                                    Expr.call(SupportMethod.JAVA_HOST_PREPARE, topLevel.span()), topLevel.span()));
        }
        return program;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    Extensions extensions() {
        return extensions;
    }

    void add(Shape shape) {
        shapes.add(shape);
    }

    void require(Requirement library) {
        requirements.add(library);
    }

    /** Whether any scope so far has a constant. Most programs have none, and then no name is looked up as one. */
    boolean hasConstants() {
        return hasConstants;
    }

    void noteConstants(AssignedNames names) {
        hasConstants |= names.hasConstants();
    }

    /** The file that a name means at {@code span}. It is the same source each time. */
    Source read(String name, Span span) throws IOException {
        Source source = reader.readClass(name, Source.folderOf(span.source().name()));
        return Objects.requireNonNullElse(sources.putIfAbsent(source.name(), source), source);
    }

    /** The class file that {@code CLASS("name")} means at {@code span}; null if it cannot be read. */
    @Nullable
    Unit classNamed(String name, Span span) {
        Source source;
        try {
            source = read(name, span);
        } catch (IOException fault) {
            diagnostics.report(
                    fault instanceof NoSuchFileException
                            ? Problem.MISSING_CLASS.at(span, name)
                            : Problem.UNREADABLE_CLASS.at(span, name, FileFaults.reason(fault)));
            return null;
        }
        String key = Path.of(source.name()).normalize().toString();
        Unit unit = classes.get(key);
        if (unit == null) {
            unit = open(source, Goal.CLASS);
            classes.put(key, unit);
        }
        return unit;
    }

    private Unit open(Source source, Goal goal) {
        List<Statement> statements;
        if (goal == Goal.EXPRESSION) {
            Expression expression = Parser.parseExpression(source, catalogue, diagnostics);
            statements = List.of(new Statement.Return(expression, expression.span()));
        } else {
            statements = Parser.parseProgram(source, catalogue, diagnostics);
        }
        return open(source, goal, statements, new Memory(Memory.Keeper.NOBODY));
    }

    Unit open(Source source, Goal goal, List<Statement> statements, Memory memory) {
        Unit unit = new Unit(this, source, goal, statements, memory);
        pending.add(unit);
        return unit;
    }
}
