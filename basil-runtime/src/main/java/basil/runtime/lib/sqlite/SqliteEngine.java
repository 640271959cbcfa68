package basil.runtime.lib.sqlite;

import basil.runtime.host.Context;
import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sql.Link;
import basil.runtime.lib.sql.Sql;
import basil.runtime.lib.sql.Tokens;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file, or a private database in memory. Each is a thing of its own, since no other connection can stand in for one. */
public final class SqliteEngine implements Engine {
    private static final Pattern TRIGGER = Pattern.compile("(EXPLAIN (QUERY PLAN )?)?CREATE (TEMP(ORARY)? )?TRIGGER ");

    private final String path;

    public SqliteEngine(String path) {
        this.path = path;
    }

    /** The driver would run the first of several statements, and silently drop the rest. */
    static Sql single(String text, List<@Nullable Object> values) throws SQLException {
        List<Tokens.Token> tokens = Tokens.SQLITE.in(text);
        Sql sql = Sql.of(text, tokens, values);
        boolean isTrigger = TRIGGER.matcher(sql.opening()).lookingAt();
        for (int i = 2; i < tokens.size(); i++) {
            String last = tokens.get(i - 1).text();
            // A trigger's body has semicolons of its own, and ends with "; END".
            boolean isPastEnd = isTrigger
                    ? tokens.get(i - 2).text().equals(";") && last.equals("END") && i + 1 < tokens.size()
                    : last.equals(";");
            if (isPastEnd) {
                throw new SQLException(Sql.SEVERAL);
            }
        }
        return sql;
    }

    @Override
    public String kind() {
        return "sqlite";
    }

    @Override
    public String description() {
        return "the SQLite database " + path;
    }

    @Override
    public Sql parse(String text, List<@Nullable Object> values) throws SQLException {
        return single(text, values);
    }

    @Override
    public Link open(Context context) throws SQLException {
        try {
            return SqliteLink.open(context, path, true);
        } catch (SQLException failure) {
            throw new SQLException(SqliteLink.plain(failure), failure);
        }
    }

    @Override
    public boolean isCrowded(Context context, int held) {
        return false;
    }
}
