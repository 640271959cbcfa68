package basil.frontend.syntax.numbered;

import java.util.HashSet;
import java.util.Set;

/**
 * The names that a program has, which tell {@code SCORE} from {@code SC OR E}. A first reading of the program gathers
 * them for the next.
 */
final class Vocabulary {
    /** As {@link Listing#assigned}. */
    final Set<String> assigned = new HashSet<>();

    /** Whole words that stand where a value is due, in upper case. */
    final Set<String> read = new HashSet<>();

    boolean isAssigned(String word) {
        return assigned.contains(word) || assigned.contains(word + "(");
    }
}
