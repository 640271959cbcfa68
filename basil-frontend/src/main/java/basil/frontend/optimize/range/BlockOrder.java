package basil.frontend.optimize.range;

import basil.frontend.ir.Block;
import basil.frontend.ir.Function;
import java.util.BitSet;
import java.util.List;

/** A function's blocks in reverse postorder: only a loop jumps backwards, and its body comes before what follows it. */
final class BlockOrder {
    private final Block[] blocks;
    private final int[] positions;
    private final int[] loopSizes;
    private int next;

    BlockOrder(Function function) {
        this.blocks = new Block[function.blocks().size()];
        this.positions = new int[blocks.length];
        this.next = blocks.length;
        visit(function.blocks().get(0), new BitSet());
        this.loopSizes = new int[blocks.length];
        for (Block block : blocks) {
            for (Block head : block.successorsAndHandler()) {
                loopSizes[head.index()] = Math.max(loopSizes[head.index()], positionOf(block) - positionOf(head) + 1);
            }
        }
    }

    Block at(int position) {
        return blocks[position];
    }

    int positionOf(Block block) {
        return positions[block.index()];
    }

    /** How many blocks the furthest jump back to this one spans; 0 if it is the head of no loop. */
    int loopSizeAt(Block block) {
        return loopSizes[block.index()];
    }

    /** What is visited first ends up last, so the successor that is furthest on in the layout goes first. */
    private void visit(Block block, BitSet seen) {
        seen.set(block.index());
        List<Block> successors = block.successorsAndHandler();
        boolean ascends = successors.size() > 1
                && successors.get(0).index() < successors.get(1).index();
        for (int i = 0; i < successors.size(); i++) {
            Block successor = successors.get(ascends ? successors.size() - 1 - i : i);
            if (!seen.get(successor.index())) {
                visit(successor, seen);
            }
        }
        blocks[--next] = block;
        positions[block.index()] = next;
    }
}
