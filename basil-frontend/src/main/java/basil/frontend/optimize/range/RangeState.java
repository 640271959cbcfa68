package basil.frontend.optimize.range;

import basil.frontend.ir.Type;
import basil.frontend.optimize.StepBudget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The ranges of a function's locals at one point, by their numbers. It is an immutable trie: states share what they
 * have in common, so a function with many locals and many blocks takes neither quadratic time nor quadratic space.
 */
final class RangeState {
    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;

    /** In place of a node: a part in which nothing is known. */
    private static final Object UNKNOWN = new Object();

    /** Nodes are arrays; the lowest hold ranges. A null is a part in which nothing is assigned. */
    private final @Nullable Object root;

    private final int shift;

    private RangeState(@Nullable Object root, int shift) {
        this.root = root;
        this.shift = shift;
    }

    static RangeState empty(int locals) {
        int shift = 0;
        while (locals > WIDTH << shift) {
            shift += BITS;
        }
        return new RangeState(null, shift);
    }

    /** The state that covers every other. */
    RangeState unknown() {
        return root == UNKNOWN ? this : new RangeState(UNKNOWN, shift);
    }

    Range get(int local, Type type) {
        Object node = root;
        for (int level = shift; level >= 0 && node instanceof Object[]; level -= BITS) {
            node = ((Object[]) node)[(local >>> level) % WIDTH];
        }
        return node == null ? Range.EMPTY : node == UNKNOWN ? Range.of(type) : (Range) node;
    }

    RangeState with(int local, Range range) {
        return new RangeState(with(root, shift, local, range), shift);
    }

    /** This very state if it covers the other already. */
    RangeState join(RangeState other, boolean widens, StepBudget budget) {
        Object joined = join(root, other.root, widens, budget);
        return joined == root ? this : new RangeState(joined, shift);
    }

    private static Object with(@Nullable Object node, int level, int local, Range range) {
        if (level < 0) {
            return range;
        }
        Object[] children = node instanceof Object[] inner ? inner.clone() : new Object[WIDTH];
        if (node == UNKNOWN) {
            Arrays.fill(children, UNKNOWN);
        }
        int slot = (local >>> level) % WIDTH;
        children[slot] = with(children[slot], level - BITS, local, range);
        return children;
    }

    private static @Nullable Object join(
            @Nullable Object mine, @Nullable Object theirs, boolean widens, StepBudget budget) {
        if (mine == null || theirs == null || mine == theirs) {
            return mine == null ? theirs : mine;
        } else if (mine == UNKNOWN || theirs == UNKNOWN) {
            return UNKNOWN;
        } else if (mine instanceof Range range) {
            return widens ? range.widen((Range) theirs) : range.join((Range) theirs);
        }
        budget.spend(WIDTH / 4);
        @Nullable Object[] children = (Object[]) mine;
        for (int slot = 0; slot < WIDTH; slot++) {
            Object joined = join(children[slot], ((Object[]) theirs)[slot], widens, budget);
            if (joined != children[slot]) {
                children = children == mine ? children.clone() : children;
                children[slot] = joined;
            }
        }
        return children;
    }
}
