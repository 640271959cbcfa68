package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.numbered.Faults;
import basil.runtime.host.Context;
import basil.runtime.value.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Regular expressions, which programs write for Perl. */
public final class Patterns {
    private static final int MOST_KEPT = 256;

    /** An escape, a POSIX class, a count in braces, or any other character. */
    private static final Pattern PIECE = Pattern.compile(
            "(?s)\\\\[pPxNk]\\{[^}]*}|\\\\.|\\[:(\\^?)(alpha|digit|alnum|upper|lower|space|blank|punct|print|graph|cntrl|xdigit|word):]|\\{\\d+(?:,\\d*)?}|.");

    private static final Pattern GROUP_REFERENCE = Pattern.compile("\\$([1-9])");

    private final Map<String, Pattern> compiled = new HashMap<>();

    /**
     * 1 if a regular expression matches somewhere in the text, and otherwise 0. If {@code counts} is not 0, the number
     * of matches. If {@code anyCase} is not 0, letter case is ignored.
     *
     * <pre>{@code
     * 10 PRINT TH_RE("Banana", "^b") TH_RE("Banana", "[ab]", 1, 1)
     * --- out
     *  0  4
     * }</pre>
     */
    @Builtin(value = "TH_RE", dialects = "tele")
    public static long test(Context context, String text, String pattern, double counts, double anyCase) {
        Matcher matcher = matcher(context, text, pattern, anyCase != 0);
        return counts != 0 ? matcher.results().count() : matcher.find() ? 1 : 0;
    }

    @Builtin(value = "TH_RE", dialects = "tele")
    public static long test(Context context, String text, String pattern, double counts) {
        return test(context, text, pattern, counts, 0);
    }

    @Builtin(value = "TH_RE", dialects = "tele")
    public static long test(Context context, String text, String pattern) {
        return test(context, text, pattern, 0, 0);
    }

    /**
     * A match of a regular expression, counted from 1; 0 is the last, and without {@code index} it is the first. If
     * the pattern has groups, the groups of each match are counted instead. {@code ""} if there are too few.
     *
     * <pre>{@code
     * 10 PRINT TH_RE$("a=1 b=22", "\d+", 2) " " TH_RE$("a=1 b=22", "(\w)=(\d+)", 3)
     * --- out
     * 22 b
     * }</pre>
     */
    @Builtin(value = "TH_RE$", dialects = "tele")
    public static String extract(Context context, String text, String pattern, long index, double anyCase) {
        Matcher matcher = matcher(context, text, pattern, anyCase != 0);
        String found = "";
        long seen = 0;
        while (matcher.find()) {
            for (int group = Math.min(1, matcher.groupCount()); group <= matcher.groupCount(); group++) {
                found = Objects.requireNonNullElse(matcher.group(group), "");
                if (++seen == index) {
                    return found;
                }
            }
        }
        return index == 0 ? found : "";
    }

    @Builtin(value = "TH_RE$", dialects = "tele")
    public static String extract(Context context, String text, String pattern, long index) {
        return extract(context, text, pattern, index, 0);
    }

    @Builtin(value = "TH_RE$", dialects = "tele")
    public static String extract(Context context, String text, String pattern) {
        return extract(context, text, pattern, 1, 0);
    }

    /**
     * The text with the first match replaced, or removed if there is no replacement. In {@code options}, {@code g}
     * replaces every match and {@code i} ignores letter case. {@code $1} to {@code $9} in the replacement stand for
     * groups that the pattern has; all else in it is plain text.
     *
     * <pre>{@code
     * 10 PRINT TH_SED$("Rue and rye", "r(\w+)", "<$1>", "gi")
     * --- out
     * <ue> and <ye>
     * }</pre>
     */
    @Builtin(value = "TH_SED$", dialects = "tele")
    public static String substitute(Context context, String text, String pattern, String replacement, String options) {
        Matcher matcher = matcher(context, text, pattern, options.contains("i"));
        StringBuilder result = new StringBuilder();
        for (boolean goesOn = true; goesOn && matcher.find(); goesOn = options.contains("g")) {
            String filled = GROUP_REFERENCE.matcher(replacement).replaceAll(reference -> {
                int group = Integer.parseInt(reference.group(1));
                return Matcher.quoteReplacement(
                        group > matcher.groupCount()
                                ? reference.group()
                                : Objects.requireNonNullElse(matcher.group(group), ""));
            });
            matcher.appendReplacement(result, Matcher.quoteReplacement(filled));
        }
        return matcher.appendTail(result).toString();
    }

    @Builtin(value = "TH_SED$", dialects = "tele")
    public static String substitute(Context context, String text, String pattern, String replacement) {
        return substitute(context, text, pattern, replacement, "");
    }

    @Builtin(value = "TH_SED$", dialects = "tele")
    public static String substitute(Context context, String text, String pattern) {
        return substitute(context, text, pattern, "", "");
    }

    private static Matcher matcher(Context context, String text, String pattern, boolean anyCase) {
        Map<String, Pattern> compiled = context.part(Patterns.class, Patterns::new).compiled;
        if (compiled.size() > MOST_KEPT) {
            compiled.clear();
        }
        try {
            return compiled.computeIfAbsent(
                            (anyCase ? "(?iu)" : "") + pattern,
                            key -> Pattern.compile(forJava(key), Pattern.UNIX_LINES))
                    .matcher(text);
        } catch (PatternSyntaxException wrong) {
            throw Faults.illegal(Values.quote(pattern) + " is no regular expression: " + wrong.getDescription());
        }
    }

    /** Escapes what Perl takes literally and Java does not, and renames the POSIX classes. */
    private static String forJava(String pattern) {
        StringBuilder java = new StringBuilder();
        boolean inClass = false;
        int classStart = -1;
        for (Matcher piece = PIECE.matcher(pattern); piece.find(); ) {
            String text = piece.group();
            boolean isFirst = piece.start() == classStart;
            if (piece.group(2) != null) {
                String name = piece.group(2).equals("xdigit")
                        ? "XDigit"
                        : Character.toUpperCase(piece.group(2).charAt(0))
                                + piece.group(2).substring(1);
                boolean isNegated = !piece.group(1).isEmpty();
                text = name.equals("Word") ? (isNegated ? "\\W" : "\\w") : (isNegated ? "\\P{" : "\\p{") + name + "}";
            } else if (text.equals("{")
                    || (inClass && (text.equals("[") || text.equals("&") || (isFirst && text.equals("]"))))) {
                text = "\\" + text;
            } else if (text.equals("[")) {
                inClass = true;
                classStart = pattern.startsWith("^", piece.end()) ? piece.end() + 1 : piece.end();
            } else if (text.equals("]")) {
                inClass = false;
            }
            java.append(text);
        }
        return java.toString();
    }
}
