package basil.frontend.bind.smallbasic;

import basil.frontend.bind.Goal;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Outline;
import basil.frontend.syntax.smallbasic.Parser;
import basil.frontend.syntax.smallbasic.Routine;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.FileFaults;
import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers a program and the units that it imports into one shape, in which each unit has its own {@link Namespace}. */
final class Binder {
    private final Goal goal;
    private final Catalogue catalogue;
    private final SourceReader reader;
    private final Diagnostics diagnostics;
    private final Shape shape;
    /** By file. A unit comes after those that it imports, which is the order in which they start. */
    private final Map<String, Namespace> units = new LinkedHashMap<>();

    private final Map<String, Namespace> opened = new HashMap<>();
    private final List<String> unitFolders = new ArrayList<>();
    private final Deque<Callable> pending = new ArrayDeque<>();
    private final List<Variable> globals = new ArrayList<>();
    private final Map<Function, Variable> results = new HashMap<>();
    private final Variable self;
    private boolean catches;
    private boolean hasLaterEntries;
    private boolean hasNativeMethods;
    private boolean hasReferences;
    private boolean hasByReference;

    Binder(Source source, Goal goal, Catalogue catalogue, SourceReader reader, Diagnostics diagnostics) {
        this.goal = goal;
        this.catalogue = catalogue;
        this.reader = reader;
        this.diagnostics = diagnostics;
        this.shape = new Shape(source.baseName(), Shape.Role.PROGRAM, source);
        this.self = Lowering.variable("self", new Span(source, 0, 0));
    }

    /** The run goes on after an error, and other entries may call what this one defines. */
    void expectLaterEntries() {
        catches = true;
        hasLaterEntries = true;
        globals.add(self);
    }

    /** {@code startedUnits} are the files whose top level an earlier entry has run. */
    Program bind(Outline outline, Set<String> startedUnits) {
        Namespace main = open(outline, "");
        List<Namespace> starting = new ArrayList<>();
        units.forEach((file, unit) -> {
            if (!startedUnits.contains(file)) {
                starting.add(unit);
            }
        });
        new Body(main.top()).lower(body -> Prologue.program(body, starting, opened.values()));
        for (Callable routine : main.callables()) {
            if (goal != Goal.ENTRY || routine.routine().name.span().source() == shape.source()) {
                routine.function();
            }
        }
        while (!pending.isEmpty()) {
            Callable next = pending.remove();
            new Body(next).lower(next.routine().kind == Routine.Kind.TOP_LEVEL ? Prologue::data : body -> {});
        }
        Program program = new Program(
                List.of(shape),
                List.of(),
                hasLaterEntries ? null : bound -> Unboxing.convert(bound, new ValueAnalysis(bound, hasNativeMethods)));
        if (!diagnostics.hasErrors()) {
            RealVariables.convert(program, results);
        }
        return program;
    }

    private Namespace open(Outline outline, String prefix) {
        Namespace namespace = new Namespace(this, outline, prefix);
        opened.put(
                new File(outline.top.name.span().source().name())
                        .toURI()
                        .normalize()
                        .toString(),
                namespace);
        catches |= outline.words.contains("TRY");
        hasNativeMethods |= outline.words.contains("WINDOW") || outline.words.contains("IMAGE");
        hasReferences |= hasNativeMethods || !outline.referenced.isEmpty();
        hasByReference |= namespace.callables().stream().anyMatch(Callable::hasByReference);
        String home = Source.folderOf(outline.top.name.span().source().name());
        for (String folder : outline.unitFolders) {
            unitFolders.add((new File(folder).isAbsolute() ? "" : home) + folder + "/");
        }
        for (Outline.Import wanted : outline.imports) {
            Source source = find(wanted);
            String file = source == null
                    ? ""
                    : new File(source.name()).toURI().normalize().toString();
            if (source != null && !opened.containsKey(file)) {
                units.put(
                        file,
                        open(
                                Parser.parse(source, reader, diagnostics),
                                wanted.path().toLowerCase(Locale.ROOT).replace('/', ':') + ":"));
            }
            namespace.addImport(wanted.alias().key(), opened.get(file));
        }
        return namespace;
    }

    private @Nullable Source find(Outline.Import wanted) {
        String beside = Source.folderOf(wanted.span().source().name());
        List<String> folders =
                new ArrayList<>(List.of(beside, Source.folderOf(shape.source().name()), ""));
        folders.addAll(unitFolders);
        String reason = "there is no file " + wanted.path() + ".bas, and native plug-ins are not supported";
        for (String folder : folders) {
            for (String path : List.of(wanted.path(), wanted.path().toLowerCase(Locale.ROOT))) {
                try {
                    return reader.read(folder + path + ".bas");
                } catch (IOException fault) {
                    reason = fault instanceof NoSuchFileException ? reason : FileFaults.reason(fault);
                }
            }
        }
        diagnostics.report(Problem.UNREADABLE_FILE.at(
                wanted.span(), "unit " + wanted.span().text(), reason));
        return null;
    }

    void schedule(Callable callable) {
        pending.add(callable);
    }

    void noteGlobal(Variable global) {
        globals.add(global);
    }

    void noteResult(Function function, Variable result) {
        results.put(function, result);
    }

    /** Makes a variable a field, so that every function can reach it. */
    Variable shared(Variable variable) {
        if (!variable.isField()) {
            shape.addField(variable);
        }
        return variable;
    }

    Variable self() {
        return shared(self);
    }

    List<Variable> globals() {
        return globals;
    }

    Set<String> unitFiles() {
        return units.keySet();
    }

    /** Whether the run can go on after an error, so that a routine must tidy up also when it fails. */
    boolean catches() {
        return catches;
    }

    /** Whether a member of a map can be a routine. */
    boolean hasReferences() {
        return hasReferences;
    }

    boolean hasByReference() {
        return hasByReference;
    }

    Goal goal() {
        return goal;
    }

    Shape shape() {
        return shape;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }
}
