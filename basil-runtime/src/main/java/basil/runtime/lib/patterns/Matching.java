package basil.runtime.lib.patterns;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The built-ins for regular expressions. */
@Pure
public final class Matching {
    private static final String REPLACE = "REGEX_REPLACE$";

    private Matching() {}

    /**
     * The first match of a regular expression anywhere in a text, or {@code NULL} if there is none. A match is a list of
     * Strings: the whole match and then each group, so group 1 is item 2. A group that took no part is {@code ""}.
     *
     * <p>Patterns are those of Java's {@code Pattern}. {@code ^} and {@code $} tie one to the ends of the text, and
     * {@code (?i)} ignores letter case. {@code \d} and {@code \w} mean ASCII characters, unless the pattern starts with
     * {@code (?U)}.
     *
     * <p>A literal pattern that is not valid is a compile error, and a computed one raises. Ctrl-C and the time limit of a
     * request stop a match.
     *
     * <pre>{@code
     * LET found = MATCH("pot 12 of 30", "([0-9]+) of ([0-9]+)")
     * IF found THEN PRINTLN found[1] + ": " + found[3]
     * PRINTLN MATCH("no pots", "[0-9]")
     * --- out
     * 12 of 30: 30
     * null
     * }</pre>
     */
    @Builtin("MATCH")
    @Means(Meaning.NEW_TEXTS_OR_NULL)
    public static @Nullable Object match(Context context, String text, Regex pattern) {
        Search search = new Search(context, "MATCH", text, pattern);
        return search.advance() ? search.groups() : null;
    }

    /**
     * A list of all the matches that do not overlap, from left to right, each as {@code MATCH} gives it. It is empty if
     * there are none.
     *
     * <pre>{@code
     * FOR EACH pair IN MATCHALL("mint=3, sage=12", "([a-z]+)=([0-9]+)")
     *   PRINTLN pair[3] + " pots of " + pair[2]
     * NEXT
     * --- out
     * 3 pots of mint
     * 12 pots of sage
     * }</pre>
     */
    @Builtin("MATCHALL")
    @Means(Meaning.NEW_LISTS_OF_TEXTS)
    public static BasilList matchAll(Context context, String text, Regex pattern) {
        Search search = new Search(context, "MATCHALL", text, pattern);
        BasilList matches = new BasilList();
        while (search.advance()) {
            matches.add(search.groups());
        }
        return matches;
    }

    /**
     * The text with each match of a pattern replaced. {@code MATCH} describes the patterns.
     *
     * <ul>
     *   <li>In a String, {@code $1} or {@code ${1}} stands for group 1, {@code $0} for the whole match, {@code ${name}} for
     *       a named group and {@code $$} for a dollar sign. Everything else stands for itself, a backslash too. To name a
     *       group that the pattern lacks raises.
     *   <li>A function is called with each match, as {@code MATCH} gives it. Its result is put in as it is.
     * </ul>
     *
     * <pre>{@code
     * FUNC Doubled(found)
     *   RETURN VAL(found[1]) * 2
     * END FUNC
     * PRINTLN REGEX_REPLACE$("Thyme, Lemon", "(.+), (.+)", "$2 $1")
     * PRINTLN REGEX_REPLACE$("3 pots, 20 seeds", "[0-9]+", Doubled)
     * --- out
     * Lemon Thyme
     * 6 pots, 40 seeds
     * }</pre>
     */
    @Builtin("REGEX_REPLACE$")
    public static String replace(Context context, String text, Regex pattern, @Nullable Object replacement) {
        Search search = new Search(context, REPLACE, text, pattern);
        Matcher match = search.matcher();
        FunctionValue function = replacement instanceof FunctionValue given ? given : null;
        Replacement template = function != null
                ? null
                : new Replacement(textOf(replacement, "a String or a function as the replacement"), match.groupCount());
        if (!search.advance()) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        int copied = 0;
        do {
            out.append(text, copied, match.start());
            copied = match.end();
            if (template != null) {
                template.appendTo(out, match);
            } else if (function != null) {
                out.append(textOf(function.call(search.groups()), "its function to give a String or a number"));
            }
        } while (search.advance());
        return out.append(text, copied, text.length()).toString();
    }

    private static String textOf(@Nullable Object value, String wanted) {
        if (value instanceof String || Values.isNumeric(value)) {
            return Text.of(value);
        }
        throw BasilError.expectedBy(REPLACE, wanted, value);
    }
}
