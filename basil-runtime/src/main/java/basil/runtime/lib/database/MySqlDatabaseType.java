package basil.runtime.lib.database;

import basil.runtime.host.Context;
import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sql.server.MySql;
import java.sql.SQLException;

/** Provides {@code DATABASE} for a URL that is known to name MySQL. */
public final class MySqlDatabaseType extends DatabaseType {
    public MySqlDatabaseType() {}

    @Override
    Engine engineFor(String url, Context context) throws SQLException {
        return new MySql(setupOf(url, context));
    }
}
