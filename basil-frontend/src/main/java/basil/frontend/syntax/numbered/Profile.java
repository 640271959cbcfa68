package basil.frontend.syntax.numbered;

import basil.runtime.catalogue.SupportMethod;
import java.util.Map;
import java.util.Set;

/**
 * All that sets one line-numbered dialect apart, besides the built-ins that name it.
 *
 * @param zone the width of a print zone
 * @param width the column at which {@code PRINT} wraps; 0 for none
 * @param singleLayout the support method that lays a number out for {@code PRINT}
 * @param doubleLayout the same for a number of double precision
 * @param borrowed for each of Basil's built-ins that it has, its name there and its name in Basil
 * @param inert the words that are accepted and do nothing
 * @param refused the words that are errors, each with the reason
 * @param captures the statements that can store their output in a variable, each with the support method for that
 * @param clues a regular expression for what no other dialect has, outside strings and comments
 */
public record Profile(
        String name,
        Set<Trait> traits,
        int zone,
        int width,
        SupportMethod singleLayout,
        SupportMethod doubleLayout,
        Map<String, String> borrowed,
        Set<String> inert,
        Map<String, String> refused,
        Map<String, SupportMethod> captures,
        String clues) {

    /** A way in which a dialect departs from Microsoft's BASICs. */
    public enum Trait {
        /** True is 1 rather than -1, and {@code NOT}, {@code EQV} and {@code IMP} work on truth rather than on bits. */
        TRUE_IS_ONE,
        /** Arrays need no {@code DIM} and take any indices. */
        HASHES,
        /** Numbers and strings convert to each other, except that a string cannot be assigned to a number. */
        LOOSE_TYPES,
        /** A number becomes whole by truncation rather than by rounding. */
        TRUNCATES,
        /** The body of a {@code FOR} runs before the first test. */
        LOOPS_RUN_ONCE,
        /** {@code INPUT} adds nothing to a prompt and never asks again. */
        LENIENT_INPUT,
        /** Files are lists of records, and have no mode. */
        RECORD_FILES,
        /** {@code LIST} puts two blanks after a line's number. */
        WIDE_LISTING
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
