package basil.frontend.bind.smallbasic;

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
import basil.frontend.syntax.smallbasic.Outline;
import basil.frontend.syntax.smallbasic.Parser;
import basil.frontend.syntax.smallbasic.Routine;
import basil.frontend.syntax.smallbasic.Vocabulary;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.value.Spelling;
import java.nio.file.NoSuchFileException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** SmallBASIC at the prompt. An entry inherits the declarations of those before it. */
final class SmallBasicSession implements Session {
    private static final SourceReader NO_FILES = name -> {
        throw new NoSuchFileException(name);
    };
    private final Catalogue catalogue;
    private final Set<String> startedUnits = new HashSet<>();
    private Outline memory = Parser.parse(new Source("", ""), NO_FILES, new Diagnostics());

    SmallBasicSession(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public Entry bind(Source source, boolean isTyped, SourceReader reader, Diagnostics diagnostics) {
        Outline value = isTyped ? Parser.parseAsValue(source, reader, this::isStatement) : null;
        Outline outline = value != null ? value : Parser.parse(source, reader, diagnostics);
        outline.inherit(memory);
        Binder binder = new Binder(source, isTyped ? Goal.ENTRY : Goal.PROGRAM, catalogue, reader, diagnostics);
        binder.expectLaterEntries();
        Program program = binder.bind(outline, startedUnits);
        return new Entry(program, binder.globals(), () -> {
            memory = outline;
            startedUnits.addAll(binder.unitFiles());
        });
    }

    private boolean isStatement(String word) {
        Routine routine = memory.top.nested.get(word);
        return routine != null
                ? routine.kind == Routine.Kind.SUB
                : (Commands.isStatementOnly(word) && !memory.assigned.contains(word))
                        || (!catalogue.builtin(word).isEmpty()
                                && catalogue.builtin(word).stream()
                                        .allMatch(overload -> overload.result().equals("V")));
    }

    @Override
    public boolean isUnfinished(String text) {
        Diagnostics found = new Diagnostics();
        Parser.parse(new Source("", text), NO_FILES, found);
        List<Diagnostic> errors = found.inOrder().stream()
                .filter(each -> each.severity() == Severity.ERROR && each.problem() != Problem.UNREADABLE_FILE)
                .toList();
        return text.stripTrailing().endsWith("&")
                || (!errors.isEmpty()
                        && errors.stream()
                                .allMatch(each -> each.problem() == Problem.UNCLOSED
                                        || each.problem() == Problem.UNTERMINATED_STRING));
    }

    @Override
    public Map<String, String> definitions() {
        Map<String, String> headings = new LinkedHashMap<>();
        for (Routine routine : memory.top.nested.values()) {
            if (routine.isDeclared()) {
                String name = routine.name.span().text();
                headings.put(
                        name,
                        routine.parameters.stream()
                                .map(each -> (each.isByReference() ? "BYREF " : "")
                                        + each.name().span().text())
                                .collect(Collectors.joining(", ", routine.kind + " " + name + "(", ")")));
            }
        }
        return headings;
    }

    @Override
    public void forget(Set<String> variables) {
        for (String variable : variables) {
            memory.top.constants.remove(Spelling.fold(variable));
            memory.assigned.remove(Spelling.fold(variable));
        }
    }

    @Override
    public String programText(SortedMap<Integer, String> lines) {
        return lines.entrySet().stream()
                .map(line -> line.getKey() + " " + line.getValue() + "\n")
                .collect(Collectors.joining());
    }

    @Override
    public boolean hasLineNumbers() {
        return true;
    }

    @Override
    public @Nullable List<Span> lineReferences(Source source) {
        Diagnostics found = new Diagnostics();
        Outline outline = Parser.parse(source, NO_FILES, found);
        return found.hasErrors() ? null : outline.lineReferences;
    }

    @Override
    public List<String> words() {
        return Builtins.allWords(catalogue);
    }

    @Override
    public List<Lexeme> lexemes(String text) {
        return Vocabulary.lexemes(
                text,
                word -> Commands.isStatementOnly(word)
                        || !catalogue.builtin(word).isEmpty());
    }
}
