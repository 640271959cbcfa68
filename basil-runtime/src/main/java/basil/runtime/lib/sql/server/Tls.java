package basil.runtime.lib.sql.server;

import java.sql.SQLException;

/** How far a connection is protected. Each mode has a name from PostgreSQL and one from MySQL, and both work for both. */
public enum Tls {
    DISABLE("disable", "DISABLED"),
    PREFER("prefer", "PREFERRED"),
    REQUIRE("require", "REQUIRED"),
    VERIFY_CA("verify-ca", "VERIFY_CA"),
    VERIFY_FULL("verify-full", "VERIFY_IDENTITY");

    private final String inPostgres;
    private final String inMySql;

    Tls(String inPostgres, String inMySql) {
        this.inPostgres = inPostgres;
        this.inMySql = inMySql;
    }

    public static Tls named(String name) throws SQLException {
        for (Tls mode : values()) {
            if (mode.inPostgres.equalsIgnoreCase(name) || mode.inMySql.equalsIgnoreCase(name)) {
                return mode;
            }
        }
        throw new SQLException("the TLS mode must be disable, prefer, require, verify-ca or verify-full");
    }

    public String inPostgres() {
        return inPostgres;
    }

    public String inMySql() {
        return inMySql;
    }
}
