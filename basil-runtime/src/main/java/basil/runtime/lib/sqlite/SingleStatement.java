package basil.runtime.lib.sqlite;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** SQL that is exactly one statement. That is checked, because the driver would run the first and silently drop the rest. */
final class SingleStatement {
    private static final Pattern TRIGGER = Pattern.compile("(EXPLAIN (QUERY PLAN )?)?CREATE (TEMP(ORARY)? )?TRIGGER ");
    private static final int LONGEST_OPENING = 7;

    private final String sql;

    /** The first tokens, with blanks between them. */
    private final String opening;

    private SingleStatement(String sql, String opening) {
        this.sql = sql;
        this.opening = opening;
    }

    static SingleStatement of(String sql) throws SQLException {
        if (sql.indexOf('\0') >= 0) {
            throw new SQLException("the SQL holds a NUL character");
        }
        List<String> tokens = tokens(sql);
        if (tokens.isEmpty()) {
            throw new SQLException("the SQL holds no statement");
        }
        String opening = String.join(" ", tokens.subList(0, Math.min(tokens.size(), LONGEST_OPENING)));
        boolean isTrigger = TRIGGER.matcher(opening).lookingAt();
        for (int i = 2; i < tokens.size(); i++) {
            // A trigger's body has semicolons of its own, and ends with "; END".
            boolean isPastEnd = isTrigger
                    ? tokens.get(i - 2).equals(";") && tokens.get(i - 1).equals("END") && i + 1 < tokens.size()
                    : tokens.get(i - 1).equals(";");
            if (isPastEnd) {
                throw new SQLException("the SQL holds more than one statement");
            }
        }
        return new SingleStatement(sql, opening);
    }

    String sql() {
        return sql;
    }

    boolean mayChangeRows() {
        return opening.matches("(INSERT|REPLACE|UPDATE|DELETE|WITH) .*");
    }

    boolean isIncrementalVacuum() {
        return opening.matches("PRAGMA (\\S+ \\. )?INCREMENTAL_VACUUM( .*)?");
    }

    /** Words in upper case, and the first character of anything else. Comments and empty statements are left out. */
    private static List<String> tokens(String sql) {
        List<String> tokens = new ArrayList<>();
        String last = ";";
        for (int start = 0, end; start < sql.length(); start = end) {
            end = endOfToken(sql, start);
            char first = sql.charAt(start);
            boolean isBlank =
                    first <= ' ' || first == '\uFEFF' || sql.startsWith("--", start) || sql.startsWith("/*", start);
            if (!isBlank && !(first == ';' && last.equals(";"))) {
                last = isInWord(first) ? sql.substring(start, end).toUpperCase(Locale.ROOT) : String.valueOf(first);
                tokens.add(last);
            }
        }
        return tokens;
    }

    private static int endOfToken(String sql, int start) {
        char first = sql.charAt(start);
        if (sql.startsWith("--", start)) {
            return after(sql, "\n", start + 2);
        } else if (sql.startsWith("/*", start)) {
            return after(sql, "*/", start + 2);
        } else if ("'\"`[".indexOf(first) >= 0) {
            return after(sql, first == '[' ? "]" : String.valueOf(first), start + 1);
        }
        int end = start + 1;
        while (isInWord(first) && end < sql.length() && isInWord(sql.charAt(end))) {
            end++;
        }
        return end;
    }

    private static int after(String sql, String closer, int from) {
        int found = sql.indexOf(closer, from);
        return found < 0 ? sql.length() : found + closer.length();
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }
}
