package basil.frontend.optimize.flow;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Variable;
import basil.frontend.ir.Worklists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The blocks from the target of a jump back to the last block that jumps there, in layout order. */
public record Loop(List<Block> blocks) {
    /** The loops of a function that hold no other, and overlap none, in layout order. */
    public static List<Loop> innermostOf(Function function) {
        int[] ends = endsOf(function);
        List<Loop> loops = new ArrayList<>();
        int nextHead = ends.length;
        for (int head = ends.length - 1; head >= 0; head--) {
            if (ends[head] >= 0) {
                if (ends[head] < nextHead) {
                    loops.add(new Loop(function.blocks().subList(head, ends[head] + 1)));
                }
                nextHead = head;
            }
        }
        Collections.reverse(loops);
        return loops;
    }

    /** The loops that hold others and lie in none, in layout order. Those that overlap count as one. */
    public static List<Loop> nestsOf(Function function) {
        return nestsAmong(
                function.blocks(), endsOf(function), 0, function.blocks().size());
    }

    /** The same within this loop. */
    public List<Loop> nestsInside(Function function) {
        return nestsAmong(function.blocks(), endsOf(function), head().index() + 1, head().index() + blocks.size());
    }

    private static List<Loop> nestsAmong(List<Block> all, int[] ends, int from, int to) {
        List<Loop> nests = new ArrayList<>();
        int head = from;
        while (head < to) {
            int end = ends[head];
            boolean holdsLoop = false;
            for (int inner = head + 1; inner <= end; inner++) {
                holdsLoop |= ends[inner] >= 0;
                end = Math.max(end, ends[inner]);
            }
            if (holdsLoop) {
                nests.add(new Loop(all.subList(head, end + 1)));
            }
            head = Math.max(head, end) + 1;
        }
        return nests;
    }

    /** For each block, the last one that jumps back to it, or -1. */
    static int[] endsOf(Function function) {
        int[] ends = new int[function.blocks().size()];
        Arrays.fill(ends, -1);
        for (Block block : function.blocks()) {
            for (Block successor : block.terminator().successors()) {
                if (successor.index() <= block.index()) {
                    ends[successor.index()] = block.index();
                }
            }
        }
        return ends;
    }

    public Block head() {
        return blocks.get(0);
    }

    public boolean contains(Block block) {
        return block.index() >= head().index() && block.index() < head().index() + blocks.size();
    }

    /** Whether one round or another may read the value that a local has when the loop is entered at its head. */
    public boolean readsOnEntry(Variable local) {
        Set<Block> reached = new HashSet<>(List.of(head()));
        Deque<Block> pending = Worklists.of(reached);
        while (!pending.isEmpty()) {
            Block block = pending.remove();
            Set<Variable> read = new HashSet<>();
            boolean isAssigned = false;
            List<Expr> roots = block.expressions();
            for (int i = 0; i < roots.size() && !isAssigned; i++) {
                roots.get(i).collectLocals(read);
                isAssigned = i < block.statements().size()
                        && block.statements().get(i) instanceof Stmt.Assign assign
                        && assign.target() == local;
            }
            if (read.contains(local)) {
                return true;
            }
            for (Block successor :
                    isAssigned ? List.<Block>of() : block.terminator().successors()) {
                if (contains(successor) && reached.add(successor)) {
                    pending.add(successor);
                }
            }
        }
        return false;
    }
}
