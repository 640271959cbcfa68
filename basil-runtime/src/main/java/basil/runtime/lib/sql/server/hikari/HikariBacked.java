package basil.runtime.lib.sql.server.hikari;

import basil.runtime.lib.sql.server.Pool;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;

/** A pool that opens connections as they are needed, and closes those that have been idle for ten minutes. */
final class HikariBacked implements Pool {
    private static final int LOOK_MILLIS = 50;

    /** The least that HikariCP takes for its limits. */
    private static final int SHORTEST_MILLIS = 250;

    private final ConnectorSource source;
    private final HikariDataSource connections;
    private final HikariPool pool;
    private final int mostConnections;
    private final int waitMillis;

    HikariBacked(ConnectorSource source, int mostConnections, int waitMillis) {
        this.source = source;
        this.mostConnections = mostConnections;
        this.waitMillis = waitMillis;
        HikariConfig config = new HikariConfig();
        config.setDataSource(source);
        config.setMaximumPoolSize(mostConnections);
        config.setMinimumIdle(0);
        config.setInitializationFailTimeout(-1);
        config.setConnectionTimeout(Math.max(waitMillis, SHORTEST_MILLIS));
        config.setValidationTimeout(Math.max(waitMillis / 2, SHORTEST_MILLIS));
        this.connections = new HikariDataSource(config);
        this.pool = (HikariPool) connections.getHikariPoolMXBean();
    }

    /**
     * HikariCP would try a wrong password again and again until the time is up. So while it is connecting, we look up now
     * and then. In a full pool, that would cost our place in the queue.
     */
    @Override
    public Connection borrow() throws SQLException {
        long start = System.nanoTime();
        for (long left = waitMillis; left > 0; left = waitMillis - (System.nanoTime() - start) / 1_000_000) {
            try {
                return pool.getConnection(isExhausted() ? left : Math.min(left, LOOK_MILLIS));
            } catch (SQLTransientConnectionException notYet) {
                SQLException failure = source.failureSince(start);
                if (failure != null && pool.getActiveConnections() == 0) {
                    throw failure;
                }
            }
        }
        SQLException failure = source.failureSince(start);
        throw failure != null
                ? failure
                : new SQLException(
                        pool.getActiveConnections() > 0
                                ? "no connection of the pool's " + mostConnections + " came free within " + waitMillis
                                        + " ms"
                                : "there was no answer within " + waitMillis + " ms");
    }

    @Override
    public void giveBack(Connection connection, boolean isClean) throws SQLException {
        if (isClean) {
            connection.close();
        } else {
            connections.evictConnection(connection);
        }
    }

    @Override
    public boolean isExhausted() {
        return pool.getActiveConnections() >= mostConnections;
    }

    @Override
    public boolean isUnused() {
        return pool.getActiveConnections() + pool.getThreadsAwaitingConnection() == 0;
    }

    @Override
    public void close() {
        connections.close();
    }
}
