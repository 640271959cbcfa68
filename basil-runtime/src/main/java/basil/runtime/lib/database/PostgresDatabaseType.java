package basil.runtime.lib.database;

import basil.runtime.host.Context;
import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sql.server.Postgres;
import java.sql.SQLException;

/** Provides {@code DATABASE} for a URL that is known to name PostgreSQL. */
public final class PostgresDatabaseType extends DatabaseType {
    public PostgresDatabaseType() {}

    @Override
    Engine engineFor(String url, Context context) throws SQLException {
        return new Postgres(setupOf(url, context));
    }
}
