package basil.runtime.lib.sql.server.hikari;

import basil.runtime.lib.sql.server.Pool;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A connector in the form that HikariCP takes. It remembers its last failure, which the pool keeps to itself. */
final class ConnectorSource implements DataSource {
    private record Failure(SQLException cause, long time) {}

    private final Pool.Connector connector;
    private volatile @Nullable Failure failure;

    ConnectorSource(Pool.Connector connector) {
        this.connector = connector;
    }

    /** Null unless the last attempt has failed, and has done so since this {@link System#nanoTime}. */
    @Nullable
    SQLException failureSince(long time) {
        Failure last = failure;
        return last != null && last.time() - time >= 0 ? last.cause() : null;
    }

    @Override
    public Connection getConnection() throws SQLException {
        try {
            Connection connection = connector.connect();
            failure = null;
            return connection;
        } catch (SQLException refused) {
            failure = new Failure(refused, System.nanoTime());
            throw refused;
        }
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        throw new SQLFeatureNotSupportedException();
    }

    @Override
    public @Nullable PrintWriter getLogWriter() {
        return null;
    }

    @Override
    public void setLogWriter(PrintWriter log) {}

    @Override
    public int getLoginTimeout() {
        return 0;
    }

    /** The connector has its own. */
    @Override
    public void setLoginTimeout(int seconds) {}

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException();
    }

    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        throw new SQLFeatureNotSupportedException();
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return false;
    }
}
