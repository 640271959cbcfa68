package basil.it.fuzz;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.load.ClassSet;
import basil.codegen.load.LoadedProgram;
import basil.frontend.Dialects;
import basil.frontend.bind.Dialect;
import basil.frontend.bind.Goal;
import basil.frontend.bind.Session;
import basil.frontend.source.DiagnosticFormatter;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Severity;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.TextDecoding;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Any bytes must give diagnostics, or classes that the JVM verifies. Anything thrown from here is a finding. */
public final class FuzzTarget {
    private static final Catalogue CATALOGUE = Catalogue.load();

    private static final SourceReader NO_FILES = name -> {
        throw new NoSuchFileException(name);
    };

    /** A catalogue parses its entries as they are asked for, which would take most of the time of each input. */
    private static final Map<String, Catalogue> OF_DIALECT = new ConcurrentHashMap<>();

    private FuzzTarget() {}

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) throws ClassNotFoundException {
        check(System.getProperty("fuzz.target", "compile"), input);
    }

    /** {@code target} is {@code compile}, {@code template}, or the name of a dialect for its lexer, parser and binder. */
    public static void check(String target, byte[] input) throws ClassNotFoundException {
        String text = TextDecoding.decode(input);
        switch (target) {
            case "compile" -> compile(new Source("fuzz.bas", text), Options.DEFAULT);
            case "template" ->
                compile(new Source("fuzz.basil", text.contains("<?") ? text : "<p><?basil " + text), Options.DEFAULT);
            default -> read(Dialects.named(target), new Source("fuzz.bas", text));
        }
    }

    /** As a file, and as the prompt reads what is being typed. */
    private static void read(Dialect dialect, Source source) {
        Catalogue catalogue = OF_DIALECT.computeIfAbsent(dialect.name(), unused -> dialect.catalogue(CATALOGUE));
        Diagnostics diagnostics = new Diagnostics();
        dialect.bind(source, Goal.PROGRAM, catalogue, NO_FILES, diagnostics);
        Session session = dialect.newSession(catalogue);
        session.lexemes(source.text());
        session.isUnfinished(source.text() + "\n");
        session.bind(source, true, NO_FILES, diagnostics);
        new DiagnosticFormatter(false).format(diagnostics.inOrder());
    }

    /** The input's length chooses among the ways to compile. */
    private static void compile(Source source, Options usual) throws ClassNotFoundException {
        Options options = switch (source.text().length() % 8) {
            case 0 -> usual.optimizing(false);
            case 1 -> new Options(true, 200);
            default -> usual;
        };
        Compilation compilation = new BasilCompiler(CATALOGUE, NO_FILES, options).compile(source, Goal.PROGRAM);
        new DiagnosticFormatter(false).format(compilation.diagnostics());
        ClassSet classes = compilation.classes();
        if (classes == null) {
            if (compilation.diagnostics().stream().noneMatch(each -> each.severity() == Severity.ERROR)) {
                throw new IllegalStateException("neither classes nor an error");
            }
            return;
        }
        ClassLoader loader = new LoadedProgram(classes);
        for (String name : classes.classes().keySet()) {
            Class.forName(name, true, loader);
        }
    }
}
