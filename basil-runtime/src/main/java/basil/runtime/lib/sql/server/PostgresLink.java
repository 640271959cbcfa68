package basil.runtime.lib.sql.server;

import basil.runtime.lib.sql.Reading;
import basil.runtime.lib.sql.Sql;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import org.jspecify.annotations.Nullable;

/** A connection to PostgreSQL. */
final class PostgresLink extends ServerLink {
    PostgresLink(Postgres server, Connection connection, @Nullable Pool pool) {
        super(server, connection, pool);
    }

    /** JDBC's own way does nothing while further rows are fetched. */
    @Override
    protected void interrupt() throws SQLException {
        call(driversOwn(), "cancelQuery");
    }

    @Override
    protected Statement prepare(Sql sql) throws SQLException {
        return sql.values().isEmpty() ? plainStatement() : connection.prepareStatement(sql.text());
    }

    /** Money is spelt as the server's locale has it, which the driver cannot always read. */
    @Override
    protected Reading readingOf(ResultSetMetaData columns, int column) throws SQLException {
        return columns.getColumnType(column) == Types.DOUBLE
                        && columns.getColumnTypeName(column).equals("money")
                ? Reading.TEXT
                : super.readingOf(columns, column);
    }

    /** The server would answer a later COMMIT with a silent rollback. */
    @Override
    protected boolean endsTransaction(SQLException failure) {
        return true;
    }

    /** A cursor lasts only as long as its transaction. */
    @Override
    protected boolean prepareStream() {
        return true;
    }

    @Override
    void reset() throws SQLException {
        run("DISCARD ALL");
    }
}
