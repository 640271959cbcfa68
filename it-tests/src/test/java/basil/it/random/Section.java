package basil.it.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The body of a routine, or one of its subroutines: a stretch of text with its own labels. */
final class Section {
    final Routine routine;

    /** The label of a subroutine, and the section that first called it. Both are null for a body. */
    final String entry;

    final Section caller;

    /** Labels that a jump has named and that are yet to be placed. */
    final Deque<String> pending = new ArrayDeque<>();

    final List<String> placed = new ArrayList<>();

    /** Estimates the statements that run here, for all passes of the loops around the first call. */
    int cost;

    Section(Routine routine, String entry, Section caller) {
        this.routine = routine;
        this.entry = entry;
        this.caller = caller;
    }
}
