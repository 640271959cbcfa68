package basil.runtime.dialect.smallbasic.text;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Nil;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.dialect.smallbasic.value.References;
import basil.runtime.host.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Text between pairs of characters, and the statements that split and join. */
public final class Enclosures {
    private Enclosures() {}

    private static final String QUOTES = "\"\"''";
    private static final String BRACKETS = "()[]{}<>";

    /**
     * Puts a text in quotes, or between the two characters of a pair.
     *
     * <pre>{@code
     * print enclose("a"); enclose("b", "<>")
     * --- out
     * "a"<b>
     * }</pre>
     */
    @Builtin(value = "ENCLOSE", dialects = "smallbasic")
    public static String enclose(String text) {
        return enclose(text, "\"");
    }

    @Builtin(value = "ENCLOSE", dialects = "smallbasic")
    public static String enclose(String text, String pair) {
        int[] ends = pair.codePoints().limit(2).toArray();
        return ends.length == 0 ? text : Character.toString(ends[0]) + text + Character.toString(ends[ends.length - 1]);
    }

    /**
     * What stands inside the first of some pairs, leaving alone what the ignored pairs enclose. Without pairs, the
     * text must start with a quote or a bracket.
     *
     * <pre>{@code
     * print disclose("f(a(b))", "()"); " "; disclose("[c]")
     * --- out
     * a(b) c
     * }</pre>
     */
    @Builtin(value = "DISCLOSE", dialects = "smallbasic")
    public static String disclose(String text) {
        String bare = text.stripLeading();
        int opener = bare.isEmpty() ? -1 : opening(QUOTES + BRACKETS, bare.charAt(0));
        return opener < 0
                ? ""
                : disclose(
                        bare,
                        (QUOTES + BRACKETS).substring(opener, opener + 2),
                        opener < QUOTES.length() ? "" : QUOTES);
    }

    @Builtin(value = "DISCLOSE", dialects = "smallbasic")
    public static String disclose(String text, String pairs) {
        return disclose(text, pairs, "");
    }

    @Builtin(value = "DISCLOSE", dialects = "smallbasic")
    public static String disclose(String text, String pairs, String ignored) {
        int at = 0;
        while (at < text.length() && opening(pairs, text.charAt(at)) < 0) {
            at = closing(text, at, ignored, "") + 1;
        }
        return at >= text.length() ? "" : text.substring(at + 1, closing(text, at, pairs, ignored));
    }

    @Support
    public static Object split(Context context, Object change, String text, String delimiters) {
        return split(context, change, text, delimiters, "");
    }

    @Support
    public static Object split(Context context, Object change, String text, String delimiters, String pairs) {
        List<Object> words = new ArrayList<>();
        int start = 0;
        int at = 0;
        while (at <= text.length() && !text.isEmpty()) {
            int width = at == text.length() ? 1 : Character.charCount(text.codePointAt(at));
            if (at == text.length() || delimiters.indexOf(text.codePointAt(at)) >= 0) {
                String word = text.substring(start, at);
                words.add(change instanceof Nil ? word : References.apply(change, word, 0L));
                start = at + width;
            }
            at = at == text.length() || start > at
                    ? start
                    : Math.min(text.length(), closing(text, at, pairs, "") + width);
        }
        return Matrix.of(context, words);
    }

    @Support
    public static String join(Object words, String delimiter) {
        Matrix matrix = Matrix.required("JOIN", words);
        StringJoiner joined = new StringJoiner(delimiter);
        for (int i = 0; i < matrix.size(); i++) {
            joined.add(Notation.of(matrix.get(i)));
        }
        return joined.toString();
    }

    private static int opening(String pairs, char c) {
        for (int i = 0; i + 1 < pairs.length(); i += 2) {
            if (pairs.charAt(i) == c) {
                return i;
            }
        }
        return -1;
    }

    /** Where the pair that opens at {@code start} closes, or the end of the text; {@code start} if none opens there. */
    private static int closing(String text, int start, String pairs, String ignored) {
        int pair = opening(pairs, text.charAt(start));
        if (pair < 0) {
            return start;
        }
        int depth = 1;
        int at = start + 1;
        while (at < text.length()) {
            depth += text.charAt(at) == pairs.charAt(pair + 1) ? -1 : text.charAt(at) == pairs.charAt(pair) ? 1 : 0;
            if (depth == 0) {
                return at;
            }
            at = closing(text, at, ignored, "") + 1;
        }
        return text.length();
    }
}
