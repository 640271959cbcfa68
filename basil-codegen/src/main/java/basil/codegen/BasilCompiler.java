package basil.codegen;

import basil.codegen.deps.Libraries;
import basil.codegen.deps.Linkage;
import basil.codegen.emit.Emitter;
import basil.codegen.load.ClassSet;
import basil.frontend.DialectChoice;
import basil.frontend.Frontend;
import basil.frontend.bind.Goal;
import basil.frontend.infer.Explanation;
import basil.frontend.infer.Inference;
import basil.frontend.ir.Program;
import basil.frontend.ir.verify.Verifier;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Catalogue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles a source, and the class files that it names, to JVM classes. Call it on a thread with a large stack. */
public final class BasilCompiler {
    private final Frontend frontend;
    private final Options options;
    private final @Nullable Libraries libraries;

    /** A compiler that fetches no libraries. */
    public BasilCompiler(Catalogue catalogue, SourceReader reader, Options options) {
        this(catalogue, reader, options, null);
    }

    public BasilCompiler(Catalogue catalogue, SourceReader reader, Options options, @Nullable Libraries libraries) {
        this.libraries = libraries;
        this.frontend = new Frontend(catalogue, reader);
        this.options = options;
    }

    public Compilation compile(Source source, Goal goal) {
        Diagnostics diagnostics = new Diagnostics(options.warns());
        DialectChoice dialect = frontend.choose(source, options.dialect(), diagnostics);
        return compile(source, dialect, diagnostics, new Supplier<>() {
            @Override
            public Program get() {
                return frontend.bind(source, dialect.name(), goal, diagnostics);
            }
        });
    }

    /** Compiles what {@code binding} makes of the source, reporting to {@code diagnostics}. It may bind more than once. */
    public Compilation compile(
            Source source, DialectChoice dialect, Diagnostics diagnostics, Supplier<Program> binding) {
        return compile(source, dialect, diagnostics, Linkage.forProgram(libraries), binding);
    }

    /** The same, for a source that shares its libraries with earlier ones. */
    public Compilation compile(
            Source source, DialectChoice dialect, Diagnostics diagnostics, Linkage linkage, Supplier<Program> binding) {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        ClassSet classes = null;
        try {
            Program program = linkage.bind(binding, diagnostics);
            if (!options.optimizes() && program.usesJava() && !diagnostics.hasErrors()) {
                // Only inference finds the faulty calls to Java, so it runs on a spare copy for its errors.
                runPhases(binding.get(), Phase.INFER, options.optimizing(true), diagnostics);
            }
            if (runPhases(program, Phase.SPLIT, options, diagnostics)) {
                classes = Emitter.emit(program);
            }
        } catch (StackOverflowError tooLong) {
            diagnostics.report(Problem.TOO_COMPLEX.at(source.longestLine()));
        } catch (OutOfMemoryError tooLarge) {
            long twiceTheMegabytes = Runtime.getRuntime().maxMemory() >> 19;
            diagnostics.report(Problem.TOO_LARGE.at(new Span(source, 0, 0), twiceTheMegabytes));
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
        return new Compilation(classes, linkage.jars(), linkage.loader(), diagnostics.inOrder(), dialect);
    }

    /** The IR of a program after a phase. The program must have no errors, and the context class loader must have its libraries. */
    public Program irAfter(Phase last, Source source) {
        Diagnostics diagnostics = new Diagnostics();
        String dialect = frontend.choose(source, options.dialect(), diagnostics).name();
        Program program = frontend.bind(source, dialect, Goal.PROGRAM, diagnostics);
        if (!runPhases(program, last, options, diagnostics)) {
            throw new IllegalArgumentException("the program has errors: " + diagnostics.inOrder());
        }
        return program;
    }

    /** What inference finds in a program that has no errors. */
    public Explanation explain(Source source) {
        return Inference.run(irAfter(Phase.REFINE, source), true, new Diagnostics())
                .explain();
    }

    /** False if there are errors. */
    private static boolean runPhases(Program program, Phase last, Options options, Diagnostics diagnostics) {
        for (Phase phase : Phase.values()) {
            if (phase.compareTo(last) <= 0 && phase.isEnabled(options) && !diagnostics.hasErrors()) {
                phase.run(program, options, diagnostics);
                if (options.verifies() && !diagnostics.hasErrors()) {
                    Verifier.check(program, phase.result(), phase.toString());
                }
            }
        }
        return !diagnostics.hasErrors();
    }
}
