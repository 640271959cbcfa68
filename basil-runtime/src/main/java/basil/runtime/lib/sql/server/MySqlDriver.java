package basil.runtime.lib.sql.server;

import basil.runtime.libraries.OnDemand;

/** MariaDB's Connector/J, which serves MySQL too. Unlike MySQL's own driver, its licence lets any program pack it. */
public final class MySqlDriver extends OnDemand {
    private static final String DRIVER = "org.mariadb.jdbc.Driver";

    public MySqlDriver() {
        super("the MySQL driver", DRIVER, DRIVER, "org.mariadb.jdbc:mariadb-java-client:3.5.11");
    }
}
