package basil.frontend.bind.numbered;

import basil.frontend.ir.Worklists;
import basil.frontend.syntax.numbered.Step;
import basil.runtime.dialect.numbered.LoopStack;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the loop that is innermost at each statement, where that is the same on every path. A loop is known by its {@code FOR}. */
final class InnermostLoops {
    static final int UNREACHED = -3;
    private static final int VARIOUS = -2;
    private static final int NONE = -1;

    private final StepGraph graph;
    private final int[] counters;
    private final int[] innermost;

    /** For a {@code FOR}, the loop that is innermost once it has ended. */
    private final int[] outer;

    private final Map<Integer, Set<Integer>> readersOfOuter = new HashMap<>();
    private final BitSet pending = new BitSet();

    /** {@code counters} numbers the counter of each {@code FOR} and {@code NEXT}; {@code landings} can be reached from anywhere. */
    InnermostLoops(StepGraph graph, int[] counters, List<Integer> landings) {
        this.graph = graph;
        this.counters = counters;
        innermost = new int[graph.size() + 1];
        outer = new int[graph.size()];
        Arrays.fill(innermost, UNREACHED);
        Arrays.fill(outer, UNREACHED);
        arrive(0, NONE);
        for (int landing : landings) {
            arrive(landing, VARIOUS);
        }
        for (int at = Worklists.next(pending, 0); at >= 0; at = Worklists.next(pending, at)) {
            pending.clear(at);
            if (at < graph.size()) {
                visit(at);
            }
        }
    }

    boolean isReached(int position) {
        return innermost[position] != UNREACHED;
    }

    /** The loop that a {@code NEXT} is sure to mean, or a negative number. */
    int loopOf(int next) {
        int loop = innermost[next];
        return loop >= 0 && (counters[next] == LoopStack.ANY || counters[next] == counters[loop]) ? loop : NONE;
    }

    private void visit(int at) {
        Step step = graph.steps.get(at);
        int after = innermost[at];
        if (step instanceof Step.For) {
            int around = meet(outer[at], after >= 0 && counters[after] == counters[at] ? outerOf(after, at) : after);
            if (around != outer[at]) {
                outer[at] = around;
                for (int reader : readersOfOuter.getOrDefault(at, Set.of())) {
                    pending.set(reader);
                }
            }
            after = at;
        } else if (step instanceof Step.Next) {
            after = loopOf(at) >= 0 ? outerOf(after, at) : VARIOUS;
        } else if (step instanceof Step.Clear || (step instanceof Step.Jump jump && jump.isCall())) {
            for (int target : graph.targetsOf(at)) {
                arrive(target, NONE);
            }
        }
        for (int successor : graph.successorsOf(at)) {
            arrive(successor, after);
        }
    }

    private int outerOf(int loop, int reader) {
        readersOfOuter.putIfAbsent(loop, new HashSet<>());
        Objects.requireNonNull(readersOfOuter.get(loop)).add(reader);
        return outer[loop];
    }

    private void arrive(int position, int loop) {
        int met = meet(innermost[position], loop);
        if (met != innermost[position]) {
            innermost[position] = met;
            pending.set(position);
        }
    }

    private static int meet(int a, int b) {
        return a == UNREACHED || a == b ? b : b == UNREACHED ? a : VARIOUS;
    }
}
