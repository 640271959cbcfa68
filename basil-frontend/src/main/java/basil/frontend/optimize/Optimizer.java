package basil.frontend.optimize;

import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.runtime.catalogue.Catalogue;

/** Runs the passes in their order. */
public final class Optimizer {
    private Optimizer() {}

    /** The pass on untyped code. It gives definite assignment and ranges the precise flow of control. */
    public static void beforeInference(Program program) {
        for (Function function : program.functions()) {
            SubroutineInliner.run(function);
        }
    }

    public static void afterInference(Program program, Catalogue catalogue) {
        SupportCalls support = new SupportCalls(catalogue);
        for (Function function : program.functions()) {
            FlowSimplifier.run(function);
        }
        CharacterCodes.run(program, support);
        NumberNarrowing.run(program, support);
        AppendableText.run(program, support);
        for (Function function : program.functions()) {
            CountedText.run(function, support);
            TextPieces.run(function, support);
            FlowSimplifier.run(function);
            SwitchFormation.run(function, support);
        }
    }
}
