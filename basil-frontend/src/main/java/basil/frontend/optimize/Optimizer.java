package basil.frontend.optimize;

import basil.frontend.ir.Function;
import basil.frontend.ir.Program;

/** Runs the passes in their order. */
public final class Optimizer {
    private Optimizer() {}

    /** The pass on untyped code. It gives definite assignment and ranges the precise flow of control. */
    public static void beforeInference(Program program) {
        for (Function function : program.functions()) {
            SubroutineInliner.run(function);
        }
    }

    public static void afterInference(Program program) {

        for (Function function : program.functions()) {
            FlowSimplifier.run(function);
        }
        CharacterCodes.run(program);
        NumberNarrowing.run(program);
        AppendableText.run(program);
        for (Function function : program.functions()) {
            CountedText.run(function);
            TextPieces.run(function);
            FlowSimplifier.run(function);
            SwitchFormation.run(function);
        }
    }
}
