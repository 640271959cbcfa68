package basil.codegen.api;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.load.LoadedProgram;
import basil.frontend.DialectChoice;
import basil.frontend.bind.CellLinker;
import basil.frontend.bind.HostSession;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.value.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A text for the engine, compiled once for each different state that it meets. It is thread-safe. */
final class EngineText {
    private static final int MOST_KEPT = 8;
    private static final String INCLUDE = "INCLUDE";

    /**
     * The text as compiled for one state.
     *
     * @param starts the starting value of each variable that it assigns
     * @param hasFunctionValues whether the state has such values once this has run
     * @param files the text of each file that it has read, by name
     */
    record Compiled(
            LoadedProgram program,
            HostSession.Additions additions,
            Map<String, @Nullable Object> starts,
            boolean hasFunctionValues,
            Map<String, String> files) {}

    private final Source source;
    private final boolean isFunctionName;
    private final Set<String> words;
    private final Map<Object, Compiled> recent = new LinkedHashMap<>(16, 0.75f, true);

    private EngineText(Source source, boolean isFunctionName) {
        this.source = source;
        this.isFunctionName = isFunctionName;
        this.words = ScriptCompiler.VARIABLE
                .matcher(source.text())
                .results()
                .map(word -> Spelling.fold(word.group()))
                .collect(Collectors.toSet());
    }

    static EngineText of(String name, String text) {
        return new EngineText(new Source(name, text), false);
    }

    /** A text that gives a function as a value. */
    static EngineText ofFunction(String name) {
        return new EngineText(new Source("<function>", name), true);
    }

    /** Whether a folded name can occur in the text, or in a file that it includes. */
    static boolean mentions(Set<String> words, String name) {
        return words.contains(name) || words.contains(INCLUDE);
    }

    /** Folded. */
    Set<String> words() {
        return words;
    }

    /**
     * {@code footprint} is the session's, and {@code known} are the variables that have values.
     *
     * @throws CompileException if there are errors
     */
    synchronized Compiled compiledFor(
            HostSession session, Object footprint, Set<String> known, boolean hasFunctionValues) {
        Object key = List.of(footprint, hasFunctionValues);
        Compiled compiled = recent.get(key);
        if (compiled == null || (words.contains(INCLUDE) && !areCurrent(compiled.files()))) {
            compiled = ScriptCompiler.onLargeStack(
                    LoadedProgram.usualParent(), () -> compile(session, known, CellLinker.forHost(hasFunctionValues)));
            recent.put(key, compiled);
            if (recent.size() > MOST_KEPT) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return compiled;
    }

    private static boolean areCurrent(Map<String, String> files) {
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                if (!SourceReader.in(Path.of("")).read(file.getKey()).text().equals(file.getValue())) {
                    return false;
                }
            }
            return true;
        } catch (IOException gone) {
            return false;
        }
    }

    private Compiled compile(HostSession session, Set<String> known, CellLinker linker) {
        Map<String, String> files = new HashMap<>();
        SourceReader reader = name -> {
            Source file = SourceReader.in(Path.of("")).read(name);
            files.put(name, file.text());
            return file;
        };
        Diagnostics found = new Diagnostics();
        List<HostSession.Text> bound = new ArrayList<>();
        Compilation compilation = new BasilCompiler(Catalogue.load(), reader, Options.DEFAULT.cancellable(true))
                .compile(source, new DialectChoice(Catalogue.BASIL, "", false), found, () -> {
                    HostSession.Text text = isFunctionName
                            ? session.bindFunction(source, reader, found)
                            : session.bind(source, reader, found);
                    if (!found.hasErrors()) {
                        linker.link(text, known);
                    }
                    bound.add(text);
                    return text.program();
                });
        if (compilation.classes() == null) {
            throw new CompileException(
                    compilation.withAdvice().stream().map(Diagnostic::of).toList());
        }
        HostSession.Text text = bound.get(0);
        Map<String, @Nullable Object> starts = new LinkedHashMap<>();
        for (Variable global : text.globals()) {
            if (text.additions().variables().contains(global.name())) {
                starts.put(global.name(), Objects.requireNonNull(global.start()).value());
            }
        }
        return new Compiled(
                new LoadedProgram(compilation.classes()), text.additions(), starts, linker.hasFunctionValues(), files);
    }
}
