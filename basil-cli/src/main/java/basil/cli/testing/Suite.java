package basil.cli.testing;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.deps.Libraries;
import basil.codegen.load.LoadedProgram;
import basil.frontend.DialectChoice;
import basil.frontend.bind.basil.TestFile;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.DiagnosticFormatter;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Severity;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One file of tests, compiled once for all of them. */
public final class Suite {
    private final String file;
    private final List<TestFile.Test> tests = new ArrayList<>();
    private List<Diagnostic> warnings = List.of();
    private @Nullable LoadedProgram program;
    private @Nullable Result breakage;

    private Suite(String file) {
        this.file = file;
    }

    /** A file that cannot be read or compiled gives a suite too, which fails. */
    public static Suite compile(String file, SourceReader reader, Options options, Libraries libraries) {
        Suite suite = new Suite(file);
        try {
            suite.compile(reader.read(file), reader, options, libraries);
        } catch (IOException fault) {
            String message = "cannot read it: " + FileFaults.reason(fault);
            suite.breakage = Result.ofFile(file, 1, message, file + ": error: " + message + "\n");
        }
        return suite;
    }

    private void compile(Source source, SourceReader reader, Options options, Libraries libraries) {
        Catalogue catalogue = Catalogue.load();
        Diagnostics diagnostics = new Diagnostics(options.warns());
        Compilation compilation = new BasilCompiler(catalogue, reader, options, libraries)
                .compile(source, new DialectChoice(Catalogue.BASIL, "", false), diagnostics, () -> {
                    TestFile bound = TestFile.bind(source, catalogue, reader, diagnostics);
                    // The compiler may ask for a second copy.
                    tests.clear();
                    tests.addAll(bound.tests());
                    return bound.program();
                });
        program = compilation.load();
        if (program != null) {
            warnings = compilation.errorsAndWarnings();
            return;
        }
        Diagnostic first = compilation.diagnostics().stream()
                .filter(each -> each.severity() == Severity.ERROR)
                .findFirst()
                .orElseThrow();
        breakage = Result.ofFile(
                file,
                first.span().source() == source ? first.span().line() : 1,
                first.fullMessage(),
                new DiagnosticFormatter(false).format(compilation.errorsAndWarnings()));
    }

    public String file() {
        return file;
    }

    public int testCount() {
        return tests.size();
    }

    public boolean isBroken() {
        return breakage != null;
    }

    /** Those of a broken file are part of its failure instead. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /**
     * Runs the tests whose names are selected, and passes on each result as it comes. A broken file fails whatever is
     * selected, since its errors may hide a test. {@code contexts} makes the context of a run that prints to a stream.
     */
    public void run(Predicate<String> isSelected, Function<OutputStream, Context> contexts, Consumer<Result> results) {
        if (breakage != null) {
            results.accept(breakage);
        } else if (program != null) {
            for (int i = 0; i < tests.size(); i++) {
                if (isSelected.test(tests.get(i).name())) {
                    results.accept(new TestRun(program, tests.get(i), i, contexts).result());
                }
            }
        }
    }
}
