package basil.codegen.split;

import basil.frontend.ir.Block;
import basil.frontend.ir.Function;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Divides a function's layout into runs of blocks that each fit one method, cutting through as few loops as it can. */
final class Partition {
    /** Loading a variable from the frame and storing it back. */
    private static final int SHARED_VARIABLE = CodeSize.LOCAL + 2 * 10;

    /** A block's case in the switch that enters the region. */
    private static final int ENTRY = CodeSize.SWITCH_CASE / 2;

    /** Naming a block outside the region as the next, or storing a result. */
    private static final int EXIT = 12;

    private static final int FIXED = 48;

    private Partition() {}

    static List<List<Block>> of(Function function, int limit) {
        List<Block> blocks = function.blocks();
        int[] loopsCut = loopsCut(blocks);
        List<List<Block>> regions = new ArrayList<>();
        for (int start = 0; start < blocks.size(); ) {
            int furthest = furthestEnd(blocks, start, limit);
            int end = furthest;
            for (int candidate = furthest - 1; candidate > start && furthest < blocks.size(); candidate--) {
                end = loopsCut[candidate] < loopsCut[end] ? candidate : end;
            }
            regions.add(blocks.subList(start, end));
            start = end;
        }
        return regions;
    }

    /** For each block, how many loops have blocks both before it and from it on. */
    private static int[] loopsCut(List<Block> blocks) {
        int[] loopEnds = new int[blocks.size()];
        for (Block block : blocks) {
            for (Block successor : block.terminator().successors()) {
                loopEnds[successor.index()] = Math.max(loopEnds[successor.index()], block.index());
            }
        }
        int[] counts = new int[blocks.size() + 1];
        for (int head = 0; head < blocks.size(); head++) {
            if (loopEnds[head] > head) {
                counts[head + 1]++;
                counts[loopEnds[head] + 1]--;
            }
        }
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
        return counts;
    }

    /** Where the longest region from {@code start} ends. It always has the first block. */
    private static int furthestEnd(List<Block> blocks, int start, int limit) {
        Set<Variable> variables = new HashSet<>();
        Set<Block> exits = new HashSet<>();
        int code = FIXED;
        for (int end = start; end < blocks.size(); end++) {
            Block block = blocks.get(end);
            code += CodeSize.of(block) + ENTRY + (block.terminator() instanceof Terminator.Return ? EXIT : 0);
            block.collectLocals(variables, variables);
            exits.remove(block);
            for (Block successor : block.successorsAndHandler()) {
                if (successor.index() < start || successor.index() > end) {
                    exits.add(successor);
                }
            }
            int size = code + SHARED_VARIABLE * variables.size() + EXIT * exits.size();
            if (end > start && (size > limit || variables.size() > Splitter.NEAR_LOCALS - 4)) {
                return end;
            }
        }
        return blocks.size();
    }
}
