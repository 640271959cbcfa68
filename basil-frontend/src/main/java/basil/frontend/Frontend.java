package basil.frontend;

import basil.frontend.bind.Dialect;
import basil.frontend.bind.Goal;
import basil.frontend.infer.Explanation;
import basil.frontend.infer.Inference;
import basil.frontend.infer.StartingValues;
import basil.frontend.ir.Program;
import basil.frontend.optimize.Optimizer;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** Takes a source through every phase up to the typed IR. */
public final class Frontend {
    private final Catalogue catalogue;
    private final SourceReader reader;
    private final boolean optimizes;

    /** Unless {@code optimizes}, nothing is inferred and every variable is Any. */
    public Frontend(Catalogue catalogue, SourceReader reader, boolean optimizes) {
        this.catalogue = catalogue;
        this.reader = reader;
        this.optimizes = optimizes;
    }

    /** {@code asked} is the dialect that the user named, if any. */
    public DialectChoice choose(Source source, @Nullable String asked, Diagnostics diagnostics) {
        return DialectChoice.of(source, asked, catalogue, reader, diagnostics);
    }

    public Program bind(Source source, String dialectName, Goal goal, Diagnostics diagnostics) {
        Dialect dialect = Dialects.named(dialectName);
        return dialect.bind(source, goal, dialect.catalogue(catalogue), reader, diagnostics);
    }

    /** Types and optimises a bound program; null if errors were reported. */
    public @Nullable Program complete(Program program, Diagnostics diagnostics) {
        if (diagnostics.hasErrors()) {
            return null;
        }
        infer(program, diagnostics);
        if (diagnostics.hasErrors()) {
            return null;
        } else if (optimizes) {
            Optimizer.afterInference(program);
        }
        return program;
    }

    /** Reports the faulty calls to Java that only inference finds, whether or not this front end optimises. */
    public void checkJavaCalls(Program spare, Diagnostics diagnostics) {
        new Frontend(catalogue, reader, true).infer(spare, diagnostics);
    }

    /** What inference finds in a bound program that has no errors. */
    public Explanation explain(Program program) {
        return infer(program, new Diagnostics()).explain();
    }

    private Inference infer(Program program, Diagnostics diagnostics) {
        if (optimizes) {
            Optimizer.beforeInference(program);
            StartingValues.insertWhereRead(program);
        } else {
            StartingValues.insertEverywhere(program);
        }
        return Inference.run(program, optimizes, diagnostics);
    }
}
