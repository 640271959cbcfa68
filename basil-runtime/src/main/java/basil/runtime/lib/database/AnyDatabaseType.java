package basil.runtime.lib.database;

import basil.runtime.host.Context;
import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sql.server.MySql;
import basil.runtime.lib.sql.server.Postgres;
import basil.runtime.lib.sql.server.ServerUrl;
import java.sql.SQLException;

/** Provides {@code DATABASE}. */
public final class AnyDatabaseType extends DatabaseType {
    public AnyDatabaseType() {}

    @Override
    public DatabaseType narrowedTo(String start) {
        String scheme = ServerUrl.schemeOf(start);
        if (scheme.equals("sqlite")) {
            return new SqliteDatabaseType();
        } else if (Postgres.SCHEMES.contains(scheme)) {
            return new PostgresDatabaseType();
        }
        return MySql.SCHEMES.contains(scheme) ? new MySqlDatabaseType() : this;
    }

    @Override
    Engine engineFor(String url, Context context) throws SQLException {
        DatabaseType narrow = narrowedTo(url);
        if (narrow instanceof AnyDatabaseType) {
            throw new SQLException((url.isEmpty() ? "the URL is empty; it" : "the URL")
                    + " must start with sqlite:, postgres:// or mysql://");
        }
        return narrow.engineFor(url, context);
    }
}
