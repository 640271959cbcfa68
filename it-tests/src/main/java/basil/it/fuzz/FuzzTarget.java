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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Any bytes must give diagnostics, or classes that the JVM verifies. Anything thrown from here is a finding. */
public final class FuzzTarget {
    /** Most changes to a program break it. Dropping its faulty lines and trying again lets it reach the back end. */
    private static final int REPAIRS = 2;

    private static final Catalogue CATALOGUE = Catalogue.load();

    /** So that {@code INCLUDE} and {@code CLASS} get past reading, for the names that the test programs use. */
    private static final SourceReader FILES = name -> {
        if (name.contains("row") || name.contains("menu")) {
            return new Source(name, "<li><?= herb$ ?><?basil rows += 1: Again: FUNC Bold$(s$) => s$ ?></li>");
        } else if (name.contains("lib") || name.contains("helpers")) {
            return new Source(
                    name, "CONST Base = 21\ntotal += 1\nCLASS Square { side = Base }\nFUNC Twice(n = 1) => n * 2");
        }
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
            case "compile" -> compile("fuzz.bas", text, REPAIRS);
            case "template" -> compile("fuzz.basil", text.contains("<?") ? text : "<p><?basil " + text, REPAIRS);
            default -> read(Dialects.named(target), new Source("fuzz.bas", text));
        }
    }

    /** As a file, and as the prompt reads what is being typed. */
    private static void read(Dialect dialect, Source source) {
        Catalogue catalogue = OF_DIALECT.computeIfAbsent(dialect.name(), unused -> dialect.catalogue(CATALOGUE));
        Diagnostics diagnostics = new Diagnostics();
        dialect.bind(source, Goal.PROGRAM, catalogue, FILES, diagnostics);
        Session session = dialect.newSession(catalogue);
        session.lexemes(source.text());
        session.isUnfinished(source.text() + "\n");
        session.bind(source, true, FILES, diagnostics);
        new DiagnosticFormatter(false).format(diagnostics.inOrder());
    }

    /** The input's length chooses among the ways to compile. */
    private static void compile(String name, String text, int repairs) throws ClassNotFoundException {
        Options options = switch (text.length() % 8) {
            case 0 -> Options.DEFAULT.optimizing(false);
            case 1 -> new Options(true, 200);
            default -> Options.DEFAULT;
        };
        Source source = new Source(name, text);
        Compilation compilation =
                new BasilCompiler(CATALOGUE, FILES, options.verifying()).compile(source, Goal.PROGRAM);
        new DiagnosticFormatter(false).format(compilation.diagnostics());
        ClassSet classes = compilation.classes();
        if (classes != null) {
            ClassLoader loader = new LoadedProgram(classes);
            for (String className : classes.classes().keySet()) {
                Class.forName(className, true, loader);
            }
            return;
        }
        Set<Integer> faulty = compilation.diagnostics().stream()
                .filter(each -> each.severity() == Severity.ERROR)
                .map(each -> source.lineOf(each.span().start()))
                .collect(Collectors.toSet());
        if (faulty.isEmpty()) {
            throw new IllegalStateException("neither classes nor an error");
        } else if (repairs > 0) {
            compile(name, withoutLines(source, faulty), repairs - 1);
        }
    }

    private static String withoutLines(Source source, Set<Integer> lines) {
        return IntStream.rangeClosed(1, source.lineCount())
                .filter(line -> !lines.contains(line))
                .mapToObj(line -> source.text().substring(source.lineStart(line), source.lineEnd(line)))
                .collect(Collectors.joining("\n"));
    }
}
