package basil.runtime.lib.database;

import basil.runtime.host.Context;
import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sqlite.SqliteEngine;
import java.sql.SQLException;

/** Provides {@code DATABASE} for a URL that is known to name SQLite. */
public final class SqliteDatabaseType extends DatabaseType {
    public SqliteDatabaseType() {}

    /** All that follows the scheme is the path, with no escapes and no options. */
    @Override
    Engine engineFor(String url, Context context) throws SQLException {
        String path = url.replaceFirst("(?i)^\\s*(jdbc:)?sqlite:(//)?", "");
        if (path.isEmpty()) {
            throw new SQLException("the URL names no file; write sqlite:shop.db or sqlite::memory:");
        }
        return new SqliteEngine(path);
    }
}
