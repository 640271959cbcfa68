package basil.frontend.optimize;

import basil.frontend.ir.Block;
import basil.frontend.ir.Function;
import basil.frontend.ir.Terminator;

/**
 * Repeats a loop's test at its end, so that the jump back is conditional. That saves a jump, but the reason is HotSpot.
 * When it compiles a running loop, it also compiles the loops after it, which have no profile yet, and inlines nothing
 * into them. Only at a conditional jump back that has never run does it go back to profiling.
 */
final class LoopRotation {
    private static final int LARGEST_TEST = 60;

    private LoopRotation() {}

    static void run(Function function) {
        for (Block block : function.blocks()) {
            if (block.terminator() instanceof Terminator.Jump jump
                    && jump.target().index() < block.index()) {
                Block head = jump.target();
                if (head.statements().isEmpty()
                        && head.handlerTarget() == block.handlerTarget()
                        && head.terminator() instanceof Terminator.Branch test
                        && Trees.sizeOf(test.operand()) <= LARGEST_TEST) {
                    block.setTerminator(test);
                }
            }
        }
        function.setBlocks(function.blocks());
    }
}
