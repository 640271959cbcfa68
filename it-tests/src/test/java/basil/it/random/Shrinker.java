package basil.it.random;

import java.time.Duration;
import java.util.List;

/**
 * Simplifies a failing program in place for as long as it fails in the same way. It only swaps phrases for others of
 * the same rule, so loops keep their budgets and the program still ends.
 */
final class Shrinker {
    private static final Duration TIME_ALLOWED = Duration.ofSeconds(40);

    private final RandomProgram program;
    private final long start = System.nanoTime();
    private Defect defect;
    private boolean progressed;

    Shrinker(RandomProgram program, Defect defect) {
        this.program = program;
        this.defect = defect;
    }

    /** Gives the defect as the smaller program shows it. */
    Defect shrink() {
        // Each attempt on an endless program would leave a thread spinning.
        progressed = defect.kind() != Defect.Kind.ENDLESS;
        while (progressed) {
            progressed = false;
            simplify(program.main());
            program.classes().values().forEach(this::simplify);
        }
        return defect;
    }

    private void simplify(Phrase phrase) {
        List<Phrase> original = phrase.parts();
        for (Phrase substitute : phrase.substitutes()) {
            if (substitute.toString().length() < phrase.toString().length()) {
                phrase.setParts(List.of(substitute));
                if (stillFails()) {
                    progressed = true;
                    break;
                }
                phrase.setParts(original);
            }
        }
        // Uses come after declarations, and have to go first.
        for (int i = phrase.parts().size() - 1; i >= 0; i--) {
            simplify(phrase.parts().get(i));
        }
    }

    private boolean stillFails() {
        if (System.nanoTime() - start > TIME_ALLOWED.toNanos()) {
            return false;
        }
        try {
            Comparison.run(program);
            return false;
        } catch (Defect found) {
            if (found.kind() != defect.kind()) {
                return false;
            }
            defect = found;
            return true;
        }
    }
}
