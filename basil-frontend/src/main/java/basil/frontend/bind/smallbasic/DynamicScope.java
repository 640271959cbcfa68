package basil.frontend.bind.smallbasic;

import basil.frontend.syntax.smallbasic.Outline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * In SmallBASIC a {@code LOCAL} hides the global also from the routines that its own calls. This finds the few locals
 * for which that matters. They live in the global, whose value is put aside during the call; the rest are JVM locals.
 */
final class DynamicScope {
    private DynamicScope() {}

    static void settle(List<Callable> callables, Set<String> referenced) {
        Map<Callable, List<Callable>> callers = new HashMap<>();
        Set<String> localNames = new HashSet<>();
        List<Callable> indirectCallers = new ArrayList<>();
        for (Callable caller : callables) {
            localNames.addAll(caller.routine().locals.keySet());
            if (caller.routine().mentioned.contains(Outline.INDIRECT_CALL)) {
                indirectCallers.add(caller);
            }
            for (String key : caller.routine().mentioned) {
                Callable callee = caller.find(key);
                if (callee != null) {
                    callers.computeIfAbsent(callee, unused -> new ArrayList<>()).add(caller);
                }
            }
        }
        for (Callable callee : callables) {
            if (referenced.contains(callee.routine().name.key())) {
                callers.computeIfAbsent(callee, unused -> new ArrayList<>()).addAll(indirectCallers);
            }
        }
        for (String key : localNames) {
            Deque<Callable> pending = new ArrayDeque<>();
            for (Callable each : callables) {
                if (each.routine().mentioned.contains(key)
                        && !each.routine().locals.containsKey(key)) {
                    pending.add(each);
                }
            }
            Set<Callable> seen = new HashSet<>(pending);
            while (!pending.isEmpty()) {
                for (Callable caller : callers.getOrDefault(pending.remove(), List.of())) {
                    if (caller.routine().locals.containsKey(key)) {
                        caller.lentLocals().add(key);
                    } else if (seen.add(caller)) {
                        pending.add(caller);
                    }
                }
            }
        }
    }
}
