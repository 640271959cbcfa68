package basil.runtime.lib.sql.server;

import basil.runtime.lib.sql.Reading;
import basil.runtime.lib.sql.Sql;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** A connection to MySQL or MariaDB. */
final class MySqlLink extends ServerLink {
    private static final String RESET_PACKET = "org.mariadb.jdbc.message.client.ResetPacket";
    private static final int LOCK_WAIT_TIMEOUT = 1205;

    private final String database;
    private boolean mayAwaitResults;

    MySqlLink(MySql server, Connection connection, @Nullable Pool pool) {
        super(server, connection, pool);
        this.database = server.setup.address().database();
    }

    @Override
    protected void interrupt() throws SQLException {
        call(driversOwn(), "cancelCurrentQuery");
    }

    /**
     * Not every statement can be prepared. If one fails between its results, as a procedure can, the driver waits for the next
     * result when it prepares another, so a plain statement must come first.
     */
    @Override
    protected Statement prepare(Sql sql) throws SQLException {
        if (mayAwaitResults && !sql.values().isEmpty()) {
            run("DO 0");
        }
        mayAwaitResults = !sql.onlySelects() && !sql.mayChangeRows();
        return sql.values().isEmpty() ? plainStatement() : prepareAndCount(sql);
    }

    @Override
    protected Reading readingOf(ResultSetMetaData columns, int column) throws SQLException {
        return switch (columns.getColumnTypeName(column)) {
            case "DATETIME", "TIMESTAMP" -> MySqlTimes.dateAndTime(columns.getScale(column));
            case "TIME" -> MySqlTimes.time(columns.getScale(column));
            case "BIT" -> Reading.INTEGER;
            default -> super.readingOf(columns, column);
        };
    }

    /** A deadlock has class 40. Whether a wait for a lock ends the transaction depends on the server's settings. */
    @Override
    protected boolean endsTransaction(SQLException failure) {
        return String.valueOf(failure.getSQLState()).startsWith("40") || failure.getErrorCode() == LOCK_WAIT_TIMEOUT;
    }

    /** The server sends all the rows unasked, and would hang up on a program that takes a minute over a few. */
    @Override
    protected boolean prepareStream() throws SQLException {
        run("SET SESSION net_write_timeout = 86400");
        return false;
    }

    /** Closing alone would read every row that is left. */
    @Override
    protected void abandon(Statement statement) throws SQLException {
        interrupt();
        try {
            statement.getResultSet().close();
        } catch (SQLException interrupted) {
            if (isLostBy(interrupted)) {
                throw interrupted;
            }
        }
    }

    /**
     * The driver's own {@code reset} sends the command only to MariaDB, because MySQL forgets the character set with it. So
     * we send it, and set again what the driver asks for when it connects. Neither server goes back to the first database.
     */
    @Override
    void reset() throws SQLException {
        Object own = driversOwn();
        try {
            Object packet = own.getClass()
                    .getClassLoader()
                    .loadClass(RESET_PACKET)
                    .getField("INSTANCE")
                    .get(null);
            call(call(own, "getClient"), "execute", packet, true);
        } catch (ReflectiveOperationException otherVersion) {
            throw new SQLException("the driver cannot reset a connection", otherVersion);
        }
        run("SET NAMES utf8mb4, autocommit = 1, sql_mode = CONCAT(@@sql_mode, ',IGNORE_SPACE')");
        if (!database.isEmpty()) {
            run("USE `" + database.replace("`", "``") + "`");
        } else if (connection.getCatalog() != null) {
            throw new SQLException("a connection cannot leave its database");
        }
    }
}
