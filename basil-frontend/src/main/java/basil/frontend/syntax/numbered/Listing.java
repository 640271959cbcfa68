package basil.frontend.syntax.numbered;

import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import java.util.List;
import java.util.Set;

/**
 * A parsed program, with its lines in the order in which they run.
 *
 * @param assigned the names that it assigns, in upper case and as written; an array's ends with a parenthesis
 */
public record Listing(List<Line> lines, Set<String> assigned) {
    public static final int UNNUMBERED = -1;

    /** {@code span} is that of the number, or empty at the line's start. */
    public record Line(int number, List<Step> steps, Span span) {}

    public static String key(Name name, boolean isArray) {
        return isArray ? name.folded() + "(" : name.folded();
    }
}
