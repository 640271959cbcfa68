package basil.codegen;

import basil.codegen.emit.Emitter;
import basil.codegen.load.ClassSet;
import basil.codegen.split.Splitter;
import basil.frontend.DialectChoice;
import basil.frontend.Frontend;
import basil.frontend.bind.Goal;
import basil.frontend.ir.Program;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Catalogue;
import java.util.function.Supplier;

/** Compiles a source, and the class files that it names, to JVM classes. Call it on a thread with a large stack. */
public final class BasilCompiler {
    private final Frontend frontend;
    private final Catalogue catalogue;
    private final Options options;

    public BasilCompiler(Catalogue catalogue, SourceReader reader, Options options) {
        this.frontend = new Frontend(catalogue, reader, options.optimizes());
        this.catalogue = catalogue;
        this.options = options;
    }

    public Compilation compile(Source source, Goal goal) {
        Diagnostics diagnostics = new Diagnostics();
        DialectChoice dialect = frontend.choose(source, options.dialect(), diagnostics);
        return compile(source, dialect, diagnostics, new Supplier<>() {
            @Override
            public Program get() {
                return frontend.bind(source, dialect.name(), goal, diagnostics);
            }
        });
    }

    /** Compiles what {@code binding} makes of the source, reporting to {@code diagnostics}. */
    public Compilation compile(
            Source source, DialectChoice dialect, Diagnostics diagnostics, Supplier<Program> binding) {
        ClassSet classes = null;
        try {
            Program bound = binding.get();
            if (!options.optimizes() && bound.usesJava() && !diagnostics.hasErrors()) {
                frontend.checkJavaCalls(binding.get(), diagnostics);
            }
            Program program = frontend.complete(bound, diagnostics);
            if (program != null) {
                if (options.isCancellable()) {
                    CancellationChecks.insert(program);
                }
                classes = Emitter.emit(Splitter.split(program, options.methodLimit()));
            }
        } catch (StackOverflowError tooLong) {
            diagnostics.report(Problem.TOO_COMPLEX.at(source.longestLine()));
        } catch (OutOfMemoryError tooLarge) {
            long twiceTheMegabytes = Runtime.getRuntime().maxMemory() >> 19;
            diagnostics.report(Problem.TOO_LARGE.at(new Span(source, 0, 0), twiceTheMegabytes));
        }
        return new Compilation(classes, diagnostics.inOrder(), dialect);
    }
}
