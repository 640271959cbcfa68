package basil.frontend.optimize.flow;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Terminator;
import basil.runtime.value.Values;
import java.util.ArrayList;
import java.util.List;

/** Takes out branches on constants and blocks that only jump, and joins blocks that always run together. */
public final class FlowSimplifier {
    private FlowSimplifier() {}

    public static void run(Program program) {
        for (Function function : program.functions()) {
            run(function);
        }
    }

    static void run(Function function) {
        for (Block block : function.blocks()) {
            if (block.terminator() instanceof Terminator.Branch branch
                    && branch.operand() instanceof Expr.Constant constant) {
                block.setTerminator(new Terminator.Jump(
                        Values.isTrue(constant.value()) ? branch.whenTrue() : branch.whenFalse(), branch.span()));
            }
        }
        Block[] destinations = new Block[function.blocks().size()];
        for (Block block : function.blocks()) {
            List<Block> successors = new ArrayList<>();
            for (Block successor : block.terminator().successors()) {
                successors.add(destinationOf(successor, destinations));
            }
            block.setTerminator(block.terminator().with(block.terminator().operand(), successors));
        }
        function.setBlocks(function.blocks());
        joinNeighbours(function);
    }

    /** The first block from here that does something; in an empty endless loop, any block of it. */
    private static Block destinationOf(Block block, Block[] known) {
        if (known[block.index()] == null) {
            known[block.index()] = block;
            if (block.statements().isEmpty() && block.terminator() instanceof Terminator.Jump jump) {
                known[block.index()] = destinationOf(jump.target(), known);
            }
        }
        return known[block.index()];
    }

    private static void joinNeighbours(Function function) {
        int[] predecessors = new int[function.blocks().size()];
        for (Block block : function.blocks()) {
            for (Block successor : block.successorsAndHandler()) {
                predecessors[successor.index()]++;
            }
        }
        List<Block> layout = new ArrayList<>();
        Block last = null;
        for (Block block : function.blocks()) {
            if (last != null
                    && last.terminator() instanceof Terminator.Jump jump
                    && jump.target() == block
                    && predecessors[block.index()] == 1
                    && last.handlerTarget() == block.handlerTarget()) {
                last.statements().addAll(block.statements());
                last.setTerminator(block.terminator());
            } else {
                layout.add(block);
                last = block;
            }
        }
        function.setBlocks(layout);
    }
}
