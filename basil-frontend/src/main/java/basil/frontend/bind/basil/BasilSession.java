package basil.frontend.bind.basil;

import basil.frontend.bind.Goal;
import basil.frontend.bind.Session;
import basil.frontend.ir.Program;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Lexeme;
import basil.frontend.source.Problem;
import basil.frontend.source.Severity;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.Lexemes;
import basil.frontend.syntax.basil.LineJumps;
import basil.frontend.syntax.basil.Parser;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Catalogue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/** Basil at the prompt. An entry is compiled together with those earlier definitions that it reaches. */
public final class BasilSession implements Session {
    /** What a definition may name before it exists. */
    private static final Set<Problem> MAY_COME_LATER =
            Set.of(Problem.UNKNOWN_FUNCTION, Problem.UNKNOWN_TYPE, Problem.NEVER_ASSIGNED_CONTAINER);

    private final Catalogue catalogue;
    private final Memory memory = new Memory(Memory.Keeper.PROMPT);

    public BasilSession(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public Entry bind(Source source, boolean isTyped, SourceReader reader, Diagnostics diagnostics) {
        Diagnostics found = new Diagnostics();
        List<Statement> statements = isTyped
                ? Parser.parseEntry(source, memory.functions.keySet(), catalogue, found)
                : Parser.parseProgram(source, catalogue, found);
        Binder binder = new Binder(catalogue, reader, found);
        Unit unit = binder.open(source, isTyped ? Goal.ENTRY : Goal.PROGRAM, statements, memory);
        Program program = binder.finish();
        boolean onlyDefines = isTyped && statements.stream().allMatch(BasilSession::isDefinition);
        for (Diagnostic diagnostic : found.inOrder()) {
            boolean isOwn = diagnostic.span().source() == source;
            if (onlyDefines && MAY_COME_LATER.contains(diagnostic.problem())) {
                if (isOwn) {
                    diagnostics.report(diagnostic.asWarning());
                }
            } else if (diagnostic.severity() == Severity.ERROR) {
                diagnostics.report(diagnostic);
            } else if (isOwn) {
                diagnostics.report(isTyped && !onlyDefines ? diagnostic.asWarning() : diagnostic);
            }
        }
        // Definitions do nothing when they run, and may be too incomplete to compile.
        Runnable remember = () -> memory.addAll(unit.additions());
        return onlyDefines
                ? new Entry(nothing(source, reader), List.of(), remember)
                : new Entry(program, unit.globals().variables(), remember);
    }

    private Program nothing(Source source, SourceReader reader) {
        return Binder.bind(new Source(source.name(), ""), Goal.PROGRAM, catalogue, reader, new Diagnostics());
    }

    private static boolean isDefinition(Statement statement) {
        return statement instanceof Statement.FunctionDefinition
                || statement instanceof Statement.TypeDefinition
                || statement instanceof Statement.ClassDefinition;
    }

    @Override
    public boolean isUnfinished(String text) {
        return Parser.isUnfinished(new Source("", text), catalogue);
    }

    @Override
    public Map<String, String> definitions() {
        Map<String, String> headings = new LinkedHashMap<>();
        memory.imports.forEach((name, type) -> headings.put(
                name, "IMPORT " + type.getCanonicalName() + (name.equals(type.getSimpleName()) ? "" : " AS " + name)));
        for (Statement.TypeDefinition type : memory.types.values()) {
            List<Name> fields = type.fields().stream().map(Statement.Dim::name).toList();
            headings.put(type.name().text(), Functions.heading("TYPE", type.name(), fields));
        }
        for (Statement.ClassDefinition definition : memory.classes.values()) {
            headings.put(definition.name().text(), "CLASS " + definition.name().text());
        }
        for (Memory.Routine routine : memory.functions.values()) {
            Statement.FunctionDefinition function = routine.definition();
            headings.put(function.name().text(), Functions.headingOf(function));
        }
        return headings;
    }

    @Override
    public Map<String, Class<?>> imports() {
        return Map.copyOf(memory.imports);
    }

    @Override
    public void forget(Set<String> variables) {
        memory.globals.keySet().removeAll(variables);
    }

    @Override
    public String programText(SortedMap<Integer, String> lines) {
        return LineJumps.withLabels(lines);
    }

    @Override
    public List<Span> lineReferences(Source source) {
        return LineJumps.references(source);
    }

    @Override
    public List<String> words() {
        List<String> words = new ArrayList<>(Lexemes.keywords());
        words.addAll(catalogue.builtinNames());
        return words;
    }

    @Override
    public List<Lexeme> lexemes(String text) {
        return Lexemes.of(text, catalogue);
    }
}
