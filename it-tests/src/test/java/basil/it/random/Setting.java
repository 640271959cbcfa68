package basil.it.random;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where a phrase is to stand.
 *
 * @param inside the tags of the enclosing blocks: {@code loop}, {@code with} and {@code catch}
 * @param counters the small counters of the enclosing loops
 * @param passes estimates how often this place runs
 * @param nesting the blocks around it, those around its first call included
 * @param room how many more levels an expression may have
 */
record Setting(Section section, Set<String> inside, List<String> counters, int passes, int nesting, int room) {
    private static final int PASSES_PER_LOOP = 5;
    private static final int MOST_PASSES = 125;
    private static final int MOST_NESTING = 4;

    static Setting top(Unit unit) {
        return new Setting(new Section(new Routine(unit, null), null, null), Set.of(), List.of(), 1, 0, 0);
    }

    Routine routine() {
        return section.routine;
    }

    Unit unit() {
        return section.routine.unit;
    }

    boolean allows(String tag) {
        return switch (tag) {
            case "leaf", "steady" -> true;
            case "loop", "with", "catch" -> inside.contains(tag);
            case "counting" -> !counters.isEmpty();
            case "shallow" -> room > 0;
            case "nests", "calls" -> nesting < MOST_NESTING;
            case "loops" -> nesting < MOST_NESTING && passes < MOST_PASSES;
            case "main" -> unit().isMain;
            case "function" -> routine().isFunction();
            case "top" -> unit().isMain && !routine().isFunction();
            case "subroutine" -> section.entry != null;
            case "pending" -> !section.pending.isEmpty();
            case "labelled" -> !section.placed.isEmpty();
            default -> throw new IllegalArgumentException("no such tag: " + tag);
        };
    }

    Setting withRoom(int levels) {
        return new Setting(section, inside, counters, passes, nesting, levels);
    }

    Setting nested() {
        return new Setting(section, inside, counters, passes, nesting + 1, room);
    }

    Setting within(String tag) {
        Set<String> more = new HashSet<>(inside);
        more.add(tag);
        return new Setting(
                section, more, counters, tag.equals("loop") ? passes * PASSES_PER_LOOP : passes, nesting, room);
    }

    Setting counting(String counter) {
        List<String> more = new ArrayList<>(counters);
        more.add(counter);
        return new Setting(section, inside, more, passes, nesting, room);
    }

    /** The start of code that is called from here. A subroutine still sees the counters. */
    Setting entering(Section called) {
        return new Setting(called, Set.of(), called.entry == null ? List.of() : counters, passes, nesting + 1, room);
    }
}
