package basil.runtime.lib.sql.server.hikari;

import basil.runtime.lib.sql.server.Pool;

/** The way into this package. */
public final class HikariMaker implements Pool.Maker {
    public HikariMaker() {}

    @Override
    public Pool make(Pool.Connector connector, int mostConnections, int waitMillis) {
        return new HikariBacked(new ConnectorSource(connector), mostConnections, waitMillis);
    }
}
