package basil.frontend.syntax.basil;

import basil.runtime.value.Spelling;

/**
 * Tells a string in triple quotes from a plain one that starts with a doubled quote. Both begin with three quotes:
 * {@code """a "b" c"""} is the first kind, and {@code """Hi"", he said"} and {@code """"} are the second.
 */
final class TripleQuotes {
    static final String MARK = "\"\"\"";

    /** What can follow a string, after any blanks. */
    private static final String FOLLOWERS = "\n+,)]}:;=<>!'?";

    private TripleQuotes() {}

    static boolean openAt(String text, int opening) {
        if (!text.startsWith(MARK, opening)) {
            return false;
        }
        int content = opening + MARK.length();
        int closing = text.indexOf(MARK, content);
        int lineEnd = text.indexOf('\n', content) < 0 ? text.length() : text.indexOf('\n', content);
        int plainEnd = plainEnd(text, opening, lineEnd);
        boolean couldBePlain = plainEnd >= 0 && endsOperand(text, plainEnd);
        if (closing < 0 || !couldBePlain) {
            return closing >= 0;
        }
        // Either reading would do. The plain one stands for a lone quote, and for a pair of them before the next three.
        int pair = text.indexOf("\"\"", content);
        return closing < lineEnd && plainEnd > content + 1 && !(pair < plainEnd && plainEnd <= closing);
    }

    /** Of a longer run of quotes, the last three close the string. */
    static boolean closeAt(String text, int quote) {
        return text.startsWith(MARK, quote) && !text.startsWith("\"", quote + MARK.length());
    }

    /** The offset after the string if it is read as a plain one; -1 if that does not end on its line. */
    private static int plainEnd(String text, int opening, int lineEnd) {
        for (int at = opening + 1; at < lineEnd; at++) {
            if (text.charAt(at) == '\\' || text.startsWith("\"\"", at)) {
                at++;
            } else if (text.charAt(at) == '"') {
                return at + 1;
            }
        }
        return -1;
    }

    private static boolean endsOperand(String text, int end) {
        int next = end;
        while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
            next++;
        }
        return next == text.length()
                || FOLLOWERS.indexOf(text.charAt(next)) >= 0
                || text.startsWith("//", next)
                || (next > end
                        && TokenKind.ofWord(Spelling.fold(text.substring(next, Lexer.wordEnd(text, next))))
                                .isKeyword());
    }
}
