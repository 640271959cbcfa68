package basil.codegen;

import basil.codegen.split.Nests;
import basil.codegen.split.Splitter;
import basil.frontend.infer.Inference;
import basil.frontend.infer.StartingValues;
import basil.frontend.ir.Program;
import basil.frontend.ir.verify.Form;
import basil.frontend.optimize.container.ReservedRoom;
import basil.frontend.optimize.flow.FlowSimplifier;
import basil.frontend.optimize.flow.LoopRotation;
import basil.frontend.optimize.flow.SubroutineInliner;
import basil.frontend.optimize.flow.SwitchFormation;
import basil.frontend.optimize.locals.DeadFieldStarts;
import basil.frontend.optimize.locals.LiveRanges;
import basil.frontend.optimize.locals.Rejoining;
import basil.frontend.optimize.locals.ReplacedValues;
import basil.frontend.optimize.locals.TypeTests;
import basil.frontend.optimize.number.MixedItems;
import basil.frontend.optimize.number.NumberNarrowing;
import basil.frontend.optimize.number.UnboxedFloats;
import basil.frontend.optimize.number.WholeLoops;
import basil.frontend.optimize.text.AppendableText;
import basil.frontend.optimize.text.CharacterCodes;
import basil.frontend.optimize.text.CountedText;
import basil.frontend.optimize.text.Ropes;
import basil.frontend.optimize.text.TextPieces;
import basil.frontend.source.Diagnostics;
import java.util.Locale;

/** What happens to the IR between the parser and the emitter, in order. */
public enum Phase {
    BIND,
    DIALECT,
    INLINE,
    CONSTRUCT,
    INITIALIZE,
    SEPARATE,
    REFINE,
    INFER,
    SIMPLIFY,
    ITEMS,
    UNBOX,
    CHARACTERS,
    SPECULATE,
    NARROW,
    REJOIN,
    BUFFERS,
    ROPES,
    LENGTHS,
    PIECES,
    PRUNE,
    RESERVE,
    SWITCHES,
    ROTATE,
    RELEASE,
    POLL,
    NESTS,
    SPLIT;

    void run(Program program, Options options, Diagnostics diagnostics) {
        switch (this) {
            case BIND -> {} // The dialect's binder has made the program.
            case DIALECT -> program.runDialectPass();
            case INLINE -> SubroutineInliner.run(program); // Early, so that every analysis sees the precise flow.
            case CONSTRUCT -> DeadFieldStarts.run(program);
            case INITIALIZE -> StartingValues.run(program, options.optimizes());
            case SEPARATE -> LiveRanges.run(program);
            case REFINE -> TypeTests.run(program);
            case INFER -> Inference.run(program, options.optimizes(), diagnostics);
            case SIMPLIFY -> FlowSimplifier.run(program);
            case ITEMS -> MixedItems.run(program);
            case UNBOX -> UnboxedFloats.run(program);
            case CHARACTERS -> CharacterCodes.run(program); // Before NARROW, which then finds the range of each code.
            case SPECULATE -> WholeLoops.run(program);
            case NARROW -> NumberNarrowing.run(program);
            case REJOIN -> Rejoining.run(program);
            case BUFFERS -> AppendableText.run(program);
            case ROPES -> Ropes.run(program);
            case LENGTHS -> CountedText.run(program);
            case PIECES -> TextPieces.run(program);
            case PRUNE -> FlowSimplifier.run(program); // Again, for the branches that NARROW has decided.
            case RESERVE -> ReservedRoom.run(program);
            case SWITCHES -> SwitchFormation.run(program);
            case ROTATE -> LoopRotation.run(program); // After the passes that look for a loop's test at its head.
            case RELEASE -> ReplacedValues.run(program);
            case POLL -> CancellationChecks.run(program);
            case NESTS -> Nests.run(program, options.methodLimit());
            case SPLIT -> Splitter.run(program, options.methodLimit()); // Last, since it must know the final sizes.
        }
    }

    boolean isEnabled(Options options) {
        return switch (this) {
            case BIND, INITIALIZE, INFER, SPLIT -> true;
            case POLL -> options.isCancellable();
            default -> options.optimizes();
        };
    }

    /** What the verifier requires of the IR after this phase. */
    Form result() {
        return compareTo(INFER) >= 0 ? Form.TYPED : compareTo(INITIALIZE) >= 0 ? Form.INITIALIZED : Form.BOUND;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
