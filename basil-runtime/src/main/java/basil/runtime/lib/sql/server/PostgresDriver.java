package basil.runtime.lib.sql.server;

import basil.runtime.libraries.OnDemand;

/** pgJDBC. */
public final class PostgresDriver extends OnDemand {
    private static final String DRIVER = "org.postgresql.Driver";

    public PostgresDriver() {
        super("the PostgreSQL driver", DRIVER, DRIVER, "org.postgresql:postgresql:42.7.15");
    }
}
