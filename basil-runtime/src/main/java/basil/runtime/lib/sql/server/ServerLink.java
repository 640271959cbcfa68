package basil.runtime.lib.sql.server;

import basil.runtime.lib.sql.Link;
import basil.runtime.lib.sql.Reading;
import basil.runtime.lib.sql.Sql;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import org.jspecify.annotations.Nullable;

/** A connection to a server, of its own or from a pool. */
abstract class ServerLink extends Link {
    /** How long a server has to obey an interrupt, before it counts as gone. */
    private static final int GRACE_MILLIS = 2000;

    private static final int RESET_MILLIS = 5000;

    private final Server server;
    private final @Nullable Pool pool;
    private int allowed = -1;

    ServerLink(Server server, Connection connection, @Nullable Pool pool) {
        super(connection);
        this.server = server;
        this.pool = pool;
    }

    /** Leaves nothing of this use for the next: no setting, variable, lock or temporary table. */
    abstract void reset() throws SQLException;

    @Override
    protected final void allow(int millis) throws SQLException {
        if (millis != allowed) {
            connection.setNetworkTimeout(
                    Runnable::run, millis == 0 ? 0 : (int) Math.min((long) millis + GRACE_MILLIS, Integer.MAX_VALUE));
            allowed = millis;
        }
    }

    @Override
    protected Reading readingOf(ResultSetMetaData columns, int column) throws SQLException {
        return switch (columns.getColumnType(column)) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER -> Reading.INTEGER;
            // A BIGINT without a sign may not fit a long.
            case Types.BIT, Types.BOOLEAN, Types.BIGINT -> Reading.OBJECT;
            case Types.REAL, Types.FLOAT, Types.DOUBLE, Types.DECIMAL, Types.NUMERIC -> Reading.OBJECT;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> Reading.BYTES;
            default -> Reading.TEXT;
        };
    }

    @Override
    protected final void begin(@Nullable Sql how) throws SQLException {
        connection.setAutoCommit(false);
        if (how != null) {
            run(how.text());
        }
    }

    @Override
    protected final void end(boolean commits) throws SQLException {
        if (connection.getAutoCommit()) {
            return;
        } else if (commits) {
            connection.commit();
        } else {
            connection.rollback();
        }
        connection.setAutoCommit(true);
    }

    @Override
    protected final String reasonOf(SQLException failure) {
        return server.reasonOf(failure);
    }

    /** Class 08 is a fault of the connection, and 57P that of a server which is going down. */
    @Override
    protected final boolean isLostBy(SQLException failure) {
        try {
            return connection.isClosed()
                    || String.valueOf(failure.getSQLState()).matches("08...|57P..");
        } catch (SQLException unusable) {
            return true;
        }
    }

    @Override
    public final void release() throws SQLException {
        if (pool == null) {
            connection.close();
            return;
        }
        boolean isClean = false;
        try {
            allow(RESET_MILLIS);
            end(false);
            reset();
            isClean = true;
        } finally {
            pool.giveBack(connection, isClean);
        }
    }

    /** The driver's own object, whose class we cannot name, since it is fetched at run time. */
    final Object driversOwn() throws SQLException {
        return connection.unwrap(Connection.class);
    }

    /** Calls a public method of the driver that JDBC has no counterpart for. */
    static Object call(Object target, String method, Object... arguments) throws SQLException {
        try {
            for (Method each : target.getClass().getMethods()) {
                if (each.getName().equals(method) && each.getParameterCount() == arguments.length) {
                    return each.invoke(target, arguments);
                }
            }
            throw new NoSuchMethodException(method);
        } catch (ReflectiveOperationException | IllegalArgumentException failure) {
            throw new SQLException("the driver's " + method + " failed", failure);
        }
    }
}
