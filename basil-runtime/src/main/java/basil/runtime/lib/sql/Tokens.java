package basil.runtime.lib.sql;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Cuts SQL into words and marks, just finely enough to tell them from what stands in quotes and comments. */
public enum Tokens {
    SQLITE,
    POSTGRES,
    /** A backslash escapes a quote, as it does unless the server is set up otherwise. */
    MYSQL;

    /** {@code text} is a word in upper case, or the first character of anything else. */
    public record Token(String text, int start, int end) {}

    /** Comments and empty statements are left out. */
    public List<Token> in(String sql) throws SQLException {
        if (sql.indexOf('\0') >= 0) {
            throw new SQLException("the SQL holds a NUL character");
        }
        List<Token> tokens = new ArrayList<>();
        String last = ";";
        for (int start = 0, end; start < sql.length(); start = end) {
            char first = sql.charAt(start);
            end = endOfComment(sql, start);
            if (end == start) {
                end = endOfToken(sql, start);
                if (first > ' ' && first != '\uFEFF' && !(first == ';' && last.equals(";"))) {
                    last = isInWord(first) ? sql.substring(start, end).toUpperCase(Locale.ROOT) : String.valueOf(first);
                    tokens.add(new Token(last, start, end));
                }
            }
        }
        if (tokens.isEmpty()) {
            throw new SQLException("the SQL holds no statement");
        }
        return tokens;
    }

    /** {@code start} if no comment begins there. MySQL runs one that begins with an exclamation mark. */
    private int endOfComment(String sql, int start) {
        if (sql.startsWith("--", start) || (this == MYSQL && sql.startsWith("#", start))) {
            return after(sql, "\n", start);
        } else if (!sql.startsWith("/*", start) || (this == MYSQL && sql.startsWith("/*!", start))) {
            return start;
        }
        int end = start + 2;
        for (int depth = 1; depth > 0 && end < sql.length(); ) {
            int change = sql.startsWith("*/", end) ? -1 : this == POSTGRES && sql.startsWith("/*", end) ? 1 : 0;
            depth += change;
            end += change == 0 ? 1 : 2;
        }
        return end;
    }

    private int endOfToken(String sql, int start) {
        char first = sql.charAt(start);
        if (this == MYSQL && (first == '\'' || first == '"')) {
            return endOfEscapedText(sql, first, start + 1);
        } else if (first == '\'' || first == '"' || (first == '`' && this != POSTGRES)) {
            return after(sql, String.valueOf(first), start + 1);
        } else if (first == '[' && this == SQLITE) {
            return after(sql, "]", start + 1);
        } else if (this == POSTGRES && sql.regionMatches(true, start, "E'", 0, 2)) {
            return endOfEscapedText(sql, '\'', start + 2);
        } else if (this == POSTGRES && first == '$') {
            return endOfDollar(sql, start);
        }
        int end = start + 1;
        while (isInWord(first) && end < sql.length() && (isInWord(sql.charAt(end)) || sql.charAt(end) == '$')) {
            end++;
        }
        return end;
    }

    private static int endOfEscapedText(String sql, char quote, int from) {
        int at = from;
        while (at < sql.length() && (sql.charAt(at) != quote || sql.startsWith("" + quote + quote, at))) {
            at += sql.charAt(at) == '\\' || sql.charAt(at) == quote ? 2 : 1;
        }
        return Math.min(at + 1, sql.length());
    }

    /** Either {@code $1}, or text between two of {@code $tag$}. */
    private static int endOfDollar(String sql, int start) {
        int end = start + 1;
        boolean isNumber = end < sql.length() && Character.isDigit(sql.charAt(end));
        while (end < sql.length() && (isNumber ? Character.isDigit(sql.charAt(end)) : isInWord(sql.charAt(end)))) {
            end++;
        }
        return !isNumber && sql.startsWith("$", end) ? after(sql, sql.substring(start, end + 1), end + 1) : end;
    }

    private static int after(String sql, String closer, int from) {
        int found = sql.indexOf(closer, from);
        return found < 0 ? sql.length() : found + closer.length();
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }
}
