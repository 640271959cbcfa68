package basil.frontend.optimize.flow;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Terminator;
import basil.frontend.optimize.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Repeats the test at the head of a loop at its end, so that the loop has one jump back, and that one conditional. Only
 * such a loop does HotSpot reliably count, unroll and free of its range checks. Left to itself it peels the first round,
 * after which it can no longer move any check out of the loop.
 */
public final class LoopRotation {
    /** A head of more nodes than this is not worth having twice. */
    private static final int LARGEST_HEAD = 60;

    private LoopRotation() {}

    public static void run(Program program) {
        for (Function function : program.functions()) {
            run(function);
        }
    }

    private static void run(Function function) {
        List<Block> blocks = function.blocks();
        int[] ends = Loop.endsOf(function);
        Map<Block, Block> copies = new HashMap<>();
        for (Block head : blocks) {
            if (ends[head.index()] > head.index() && isTestedFirst(head, blocks.get(ends[head.index()]))) {
                copies.put(head, head.copy());
            }
        }
        if (copies.isEmpty()) {
            return;
        }
        // Where loops end at one block, the innermost test comes first.
        Map<Block, Deque<Block>> headsEndingAt = new HashMap<>();
        List<Block> layout = new ArrayList<>();
        for (Block block : function.blocks()) {
            if (copies.containsKey(block)) {
                Block last = blocks.get(ends[block.index()]);
                headsEndingAt.putIfAbsent(last, new ArrayDeque<>());
                Objects.requireNonNull(headsEndingAt.get(last)).push(block);
            }
            layout.add(redirected(block, block.index(), copies));
            for (Block head : headsEndingAt.getOrDefault(block, new ArrayDeque<>(0))) {
                layout.add(redirected(Objects.requireNonNull(copies.get(head)), head.index(), copies));
            }
        }
        function.setBlocks(layout);
        FlowSimplifier.run(function);
    }

    /** Whether the head is a short test that either leaves the loop or goes on to the block after it. */
    private static boolean isTestedFirst(Block head, Block last) {
        if (!(head.terminator() instanceof Terminator.Branch test)) {
            return false;
        }
        int size = 0;
        for (Expr root : head.expressions()) {
            size += Trees.sizeOf(root);
        }
        boolean entersIfTrue = test.whenTrue().index() == head.index() + 1;
        Block body = entersIfTrue ? test.whenTrue() : test.whenFalse();
        Block exit = entersIfTrue ? test.whenFalse() : test.whenTrue();
        return size <= LARGEST_HEAD
                && body.index() == head.index() + 1
                && (exit.index() < head.index() || exit.index() > last.index())
                && !isTestedLast(last, head);
    }

    /** Whether the loop ends in a test of its own already, as a FOR of line-numbered BASIC does. */
    private static boolean isTestedLast(Block last, Block head) {
        return last.terminator() instanceof Terminator.Branch test
                && test.whenTrue() == head
                && test.whenFalse().index() == last.index() + 1
                && !head.terminator().successors().contains(test.whenFalse());
    }

    /** Makes the block's jumps back to a head, seen from {@code position}, go to that head's copy. */
    private static Block redirected(Block block, int position, Map<Block, Block> copies) {
        List<Block> successors = new ArrayList<>();
        for (Block successor : block.terminator().successors()) {
            successors.add(successor.index() < position ? copies.getOrDefault(successor, successor) : successor);
        }
        block.setTerminator(block.terminator().with(block.terminator().operand(), successors));
        return block;
    }
}
