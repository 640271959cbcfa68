package basil.runtime.lib.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** One open connection. A subclass knows the ways of its database. */
public abstract class Link {
    protected final Connection connection;

    protected Link(Connection connection) {
        this.connection = connection;
    }

    /** Asks the database to end the statement that is running. It is called from another thread, and may block. */
    protected abstract void interrupt() throws SQLException;

    /** Says how long the next exchange with the database may take; 0 for as long as it likes. */
    protected abstract void allow(int millis) throws SQLException;

    /** A statement whose values are still to be bound. It has been checked that they are as many as it takes. */
    protected abstract Statement prepare(Sql sql) throws SQLException;

    protected abstract Reading readingOf(ResultSetMetaData columns, int column) throws SQLException;

    /** {@code how} is the program's own statement, if it gave one. */
    protected abstract void begin(@Nullable Sql how) throws SQLException;

    protected abstract void end(boolean commits) throws SQLException;

    /** The driver's message without its decorations. */
    protected abstract String reasonOf(SQLException failure);

    /** Whether the database has given up the transaction in which this happened, or will take nothing more in it. */
    protected abstract boolean endsTransaction(SQLException failure);

    protected abstract boolean isLostBy(SQLException failure);

    /** Ends its use, and with it any transaction. */
    public abstract void release() throws SQLException;

    /** Runs a statement, and says whether it gives rows. */
    protected boolean execute(Statement statement, Sql sql) throws SQLException {
        return statement instanceof PreparedStatement prepared ? prepared.execute() : statement.execute(sql.text());
    }

    /** How many rows a statement has changed, once the {@code rows} that it gave have been read. */
    protected long changedBy(Statement statement, Sql sql, long rows) throws SQLException {
        return rows > 0 && sql.mayChangeRows() ? rows : Math.max(statement.getLargeUpdateCount(), 0);
    }

    /** Prepares for rows to be fetched bit by bit. True if that needs a transaction around it. */
    protected boolean prepareStream() throws SQLException {
        return false;
    }

    /** Spares the database the rest of a stream of rows, if closing the statement would not. */
    protected void abandon(Statement statement) throws SQLException {}

    /** Prepares a statement, and asks the database how many values it takes. */
    protected final PreparedStatement prepareAndCount(Sql sql) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql.text());
        try {
            Sql.requireCount(
                    statement.getParameterMetaData().getParameterCount(),
                    sql.values().size());
            return statement;
        } catch (SQLException failure) {
            try (statement) {
                throw failure;
            }
        }
    }

    protected final Statement plainStatement() throws SQLException {
        Statement statement = connection.createStatement();
        statement.setEscapeProcessing(false);
        return statement;
    }

    protected final void run(String sql) throws SQLException {
        try (Statement statement = plainStatement()) {
            statement.execute(sql);
        }
    }
}
