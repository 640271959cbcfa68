package basil.frontend.bind.numbered;

import basil.frontend.syntax.numbered.Step;
import basil.runtime.dialect.numbered.LoopStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides which {@code FOR} each {@code NEXT} belongs to, by following the jumps rather than the text. A {@code NEXT} with
 * one possible loop closes a plain loop. The others look their loop up when they run, and only the loops that they can
 * mean are kept on a stack.
 */
final class LoopMatcher {
    private final StepGraph graph;
    private final int[] counters;
    private final InnermostLoops innermost;

    /** Statements that an error or a {@code RETURN} reaches from inside any loop. */
    private final List<Integer> landings = new ArrayList<>();

    private final Map<Integer, List<Integer>> loopsOfNext = new HashMap<>();
    private final Map<Integer, List<Integer>> nextsOfLoop = new HashMap<>();
    private final Map<Integer, Set<Integer>> loopsOfSubroutine = new HashMap<>();
    private final BitSet recursive = new BitSet();
    private final BitSet stacked = new BitSet();
    private boolean stacksAll;

    /** {@code counters} numbers the counter of each {@code FOR} and {@code NEXT}. */
    LoopMatcher(StepGraph graph, int[] counters) {
        this.graph = graph;
        this.counters = counters;
        for (int at = 0; at < graph.size(); at++) {
            Step step = graph.steps.get(at);
            if (step instanceof Step.OnError || step instanceof Step.Resume || step instanceof Step.Return) {
                landings.addAll(graph.targetsOf(at));
            }
        }
        innermost = new InnermostLoops(graph, counters, landings);
        for (int at = 0; at < graph.size(); at++) {
            if (graph.steps.get(at) instanceof Step.For && innermost.isReached(at)) {
                follow(at);
            }
        }
        for (int next : loopsOfNext.keySet()) {
            for (int loop : isDynamic(next) ? loopsOf(next) : List.<Integer>of()) {
                stacked.set(loop);
                stacksAll |= counters[next] == LoopStack.ANY;
            }
        }
    }

    int counterOf(int position) {
        return counters[position];
    }

    /** The loops that a {@code NEXT} may mean. */
    List<Integer> loopsOf(int next) {
        return loopsOfNext.getOrDefault(next, List.of());
    }

    boolean isDynamic(int next) {
        List<Integer> loops = loopsOf(next);
        return loops.size() > 1
                || (loops.size() == 1
                        && (recursive.get(loops.get(0)) || (counters[next] == LoopStack.ANY && !isCertain(next))));
    }

    /** Whether its loop is open whenever a {@code NEXT} runs. */
    boolean isCertain(int next) {
        return innermost.loopOf(next) >= 0;
    }

    boolean isStray(int next) {
        return innermost.isReached(next) && loopsOf(next).isEmpty();
    }

    boolean usesStack() {
        return !stacked.isEmpty();
    }

    /** A {@code NEXT} that names no counter could take a loop that is missing from the stack for one below it. */
    boolean stacksAll() {
        return stacksAll;
    }

    boolean isStacked(int loop) {
        return stacksAll || stacked.get(loop);
    }

    /** The {@code NEXT} after which a loop goes on that runs no pass: the first below it, and outside an {@code IF} if any is. -1 if none. */
    int lastOf(int loop) {
        int best = -1;
        for (int next : nextsOfLoop.getOrDefault(loop, List.of())) {
            if (next > loop && (best < 0 || rankOf(next) < rankOf(best))) {
                best = next;
            }
        }
        return best;
    }

    private int rankOf(int next) {
        return graph.isConditional(next) ? next + graph.size() : next;
    }

    /** Visits all that can run while the loop is open. */
    private void follow(int loop) {
        List<Integer> nexts = new ArrayList<>();
        nextsOfLoop.put(loop, nexts);
        Deque<Integer> pending = new ArrayDeque<>(landings);
        pending.add(loop + 1);
        Set<Integer> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            int at = pending.pop();
            Step step = at < graph.size() && seen.add(at) ? graph.steps.get(at) : null;
            boolean ends = step == null || (step instanceof Step.For && counters[at] == counters[loop]);
            if (step instanceof Step.Next) {
                ends = isCertain(at) ? innermost.loopOf(at) == loop : counters[at] == counters[loop];
                if (ends || (counters[at] == LoopStack.ANY && !isCertain(at))) {
                    nexts.add(at);
                    loopsOfNext.putIfAbsent(at, new ArrayList<>());
                    loopsOf(at).add(loop);
                }
            } else if (step instanceof Step.Jump jump && jump.isCall()) {
                for (int subroutine : graph.targetsOf(at)) {
                    recursive.set(
                            loop, recursive.get(loop) || loopsIn(subroutine).contains(loop));
                }
            }
            if (!ends) {
                pending.addAll(graph.successorsOf(at));
            }
        }
    }

    /** The loops that a subroutine can open, itself or through others. */
    private Set<Integer> loopsIn(int subroutine) {
        Set<Integer> loops = loopsOfSubroutine.get(subroutine);
        if (loops != null) {
            return loops;
        }
        loops = new HashSet<>();
        BitSet seen = new BitSet();
        for (Deque<Integer> pending = new ArrayDeque<>(List.of(subroutine)); !pending.isEmpty(); ) {
            int at = pending.pop();
            if (at < graph.size() && !seen.get(at)) {
                seen.set(at);
                pending.addAll(graph.successorsOf(at));
                if (graph.steps.get(at) instanceof Step.For) {
                    loops.add(at);
                } else if (graph.steps.get(at) instanceof Step.Jump) {
                    pending.addAll(graph.targetsOf(at));
                }
            }
        }
        loopsOfSubroutine.put(subroutine, loops);
        return loops;
    }
}
