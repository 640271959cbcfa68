package basil.runtime.lib.database;

import basil.runtime.host.Context;
import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sqlite.SqliteEngine;
import java.sql.SQLException;

/** Provides {@code DATABASE} for a URL that is known to name SQLite. */
public final class SqliteDatabaseType extends DatabaseType {
    public SqliteDatabaseType() {}

    /** All that follows the scheme is the path, with no escapes. */
    @Override
    Engine engineFor(String url, Context context) throws SQLException {
        String path = url.replaceFirst("(?i)^\\s*(jdbc:)?sqlite:(//)?", "");
        if (path.isEmpty()) {
            throw new SQLException("the URL names no file; write sqlite:shop.db or sqlite::memory:");
        } else if (path.equals("memory:") || path.equals(":memory")) {
            throw new SQLException("for a database in memory, write sqlite::memory:");
        } else if (path.matches("(?s).*\\?\\w+=.*")) {
            throw new SQLException("a URL for SQLite takes no options; set them with PRAGMA");
        }
        return new SqliteEngine(path);
    }
}
