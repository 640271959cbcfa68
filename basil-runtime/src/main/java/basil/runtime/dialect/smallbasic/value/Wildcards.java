package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** {@code LIKE}, and the patterns of file names. */
public final class Wildcards {
    private Wildcards() {}

    @Support
    public static boolean like(Context context, String text, String pattern) {
        return matcher(context, pattern).test(text);
    }

    public static Predicate<String> matcher(Context context, String pattern) {
        String matching = Settings.of(context).matching();
        try {
            return matching.equals("SIMPLE")
                    ? Pattern.compile(translate(pattern), Pattern.DOTALL).asMatchPredicate()
                    : Pattern.compile(
                                    pattern,
                                    matching.equals("CASELESS") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0)
                            .asPredicate();
        } catch (PatternSyntaxException e) {
            throw new BasilError("The pattern " + Values.quote(pattern) + " is not valid: " + e.getDescription());
        }
    }

    /** Each stretch between two stars is matched once, as early as it can be, so no pattern takes exponential time. */
    private static String translate(String pattern) {
        StringBuilder regex = new StringBuilder("(?:");
        boolean isInSet = false;
        int[] codes = pattern.codePoints().toArray();
        int lastStar = -1;
        for (int i = 0; i < codes.length; i++) {
            int c = codes[i];
            if (c == '\\' && i + 1 < codes.length) {
                regex.append(literal(codes[++i]));
            } else if (isInSet) {
                isInSet = c != ']';
                regex.append(c == ']' || c == '-' ? Character.toString(c) : literal(c));
            } else if (c == '[') {
                isInSet = true;
                boolean isNegated = i + 1 < codes.length && (codes[i + 1] == '!' || codes[i + 1] == '^');
                regex.append(isNegated ? "[^" : "[");
                i += isNegated ? 1 : 0;
            } else if (c == '*') {
                lastStar = regex.length();
                regex.append(")(?>.*?");
            } else {
                regex.append(c == '?' ? "." : literal(c));
            }
        }
        return regex + (lastStar < 0 ? ")" : "\\z)");
    }

    private static String literal(int code) {
        return "\\x{" + Integer.toHexString(code) + "}";
    }
}
