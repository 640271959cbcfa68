package basil.frontend;

import basil.frontend.bind.Goal;
import basil.frontend.bind.basil.Binder;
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

    /** The typed program; null if errors were reported. */
    public @Nullable Program compile(Source source, Goal goal, Diagnostics diagnostics) {
        return complete(bind(source, goal, diagnostics), diagnostics);
    }

    public Program bind(Source source, Goal goal, Diagnostics diagnostics) {
        return Binder.bind(source, goal, catalogue, reader, diagnostics);
    }

    /** The same from a program that has been bound. */
    public @Nullable Program complete(Program program, Diagnostics diagnostics) {
        if (diagnostics.hasErrors()) {
            return null;
        }
        infer(program, diagnostics);
        if (optimizes) {
            Optimizer.afterInference(program, catalogue);
        }
        return program;
    }

    /** What inference finds; null if errors were reported. */
    public @Nullable Explanation explain(Source source, Diagnostics diagnostics) {
        Program program = bind(source, Goal.PROGRAM, diagnostics);
        return diagnostics.hasErrors() ? null : infer(program, diagnostics).explain();
    }

    private Inference infer(Program program, Diagnostics diagnostics) {
        if (optimizes) {
            Optimizer.beforeInference(program);
            StartingValues.insertWhereRead(program);
        } else {
            StartingValues.insertEverywhere(program);
        }
        return Inference.run(program, catalogue, optimizes, diagnostics);
    }
}
