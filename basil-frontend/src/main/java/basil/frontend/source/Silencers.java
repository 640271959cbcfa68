package basil.frontend.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the comments that turn a warning off: {@code nowarn:} and a list of codes, at the end of the warning's line or alone
 * on the line above it. They are found in the text, so they work in every dialect.
 */
final class Silencers {
    private static final String MARK = "nowarn:";
    private static final List<String> COMMENT_STARTS = List.of("'", "//", "#", "REM");

    private Silencers() {}

    static boolean cover(Span span, String code) {
        Source source = span.source();
        int line = source.lineOf(span.start());
        return commentStart(source, line, code) != null
                || (line > 1 && standsAlone(commentStart(source, line - 1, code)));
    }

    /** What precedes the comment on a line, if that silences the code; otherwise null. */
    private static @Nullable String commentStart(Source source, int line, String code) {
        String text = source.text().substring(source.lineStart(line), source.lineEnd(line));
        int mark = text.lastIndexOf(MARK);
        if (mark < 0 || !lists(text.substring(mark + MARK.length()), code)) {
            return null;
        }
        String before = text.substring(0, mark).stripTrailing();
        for (String start : COMMENT_STARTS) {
            int at = before.length() - start.length();
            if (before.regionMatches(true, at, start, 0, start.length())) {
                return before.substring(0, at);
            }
        }
        return null;
    }

    /** A reason may follow the last code. */
    private static boolean lists(String codes, String code) {
        for (String item : codes.split(",", -1)) {
            if ((item.strip() + " ").startsWith(code + " ")) {
                return true;
            }
        }
        return false;
    }

    /** Only blanks and a line number may precede the comment. */
    private static boolean standsAlone(@Nullable String before) {
        boolean isAlone = before != null;
        for (int i = 0; before != null && i < before.length(); i++) {
            isAlone &= Character.isWhitespace(before.charAt(i)) || Character.isDigit(before.charAt(i));
        }
        return isAlone;
    }
}
