package basil.runtime.lib.sqlite;

import basil.runtime.host.Cancellation;
import basil.runtime.host.Context;
import basil.runtime.value.StringArray;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteOpenMode;

/** One open connection. */
final class Database {
    private static final String IN_MEMORY = ":memory:";

    private final Context context;
    private final SQLiteConnection connection;
    private final StatementWatchdog watchdog = new StatementWatchdog();

    private interface Work<T> {
        T with(PreparedStatement statement) throws SQLException;
    }

    private Database(Context context, SQLiteConnection connection) {
        this.context = context;
        this.connection = connection;
    }

    static Database open(Context context, String path) throws SQLException {
        NativeLibrary.require();
        // As an escaped URI, no part of the name can be taken for an option or for another kind of address.
        String address =
                path.equals(IN_MEMORY) ? path : context.resolve(path).toUri().toASCIIString();
        SQLiteConfig config = new SQLiteConfig();
        config.setOpenMode(SQLiteOpenMode.OPEN_URI);
        config.setGetGeneratedKeys(false);
        config.enforceForeignKeys(true);
        Database database = new Database(context, JDBC.createConnection(JDBC.PREFIX + address, config.toProperties()));
        database.watchdog.watch(database.connection, context.cancellation().isExpected());
        return database;
    }

    /** Gives the number of rows that the statement itself changed. */
    long execute(String sql, @Nullable Object[] values) throws SQLException {
        SingleStatement single = SingleStatement.of(sql);
        return run(single, values, statement -> {
            long before = connection.getDatabase().total_changes();
            if (start(single, statement)) {
                // A statement that gives rows takes full effect only once they have all been read.
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        Cancellation.check(context);
                    }
                }
            }
            // SQLite's count is that of the last statement that changed anything, which may be an earlier one, or
            // one that SQLite ran for itself, as it does for a full-text index.
            return !single.mayChangeRows() || connection.getDatabase().total_changes() == before
                    ? 0
                    : connection.getDatabase().changes();
        });
    }

    StringArray query(String sql, @Nullable Object[] values) throws SQLException {
        SingleStatement single = SingleStatement.of(sql);
        return run(single, values, statement -> {
            if (!start(single, statement)) {
                return new StringArray(new String[0][], 0, 0);
            }
            try (ResultSet rows = statement.getResultSet()) {
                return table(rows);
            }
        });
    }

    long lastInsertId() throws SQLException {
        return Long.parseLong(query("SELECT last_insert_rowid()", new Object[0]).get(0, 0));
    }

    /** Rolls back a transaction that is still open. */
    void close() throws SQLException {
        connection.close();
    }

    /** Says whether the statement gives rows. */
    private boolean start(SingleStatement single, PreparedStatement statement) throws SQLException {
        if (!single.isIncrementalVacuum()) {
            return statement.execute();
        }
        // This frees one page at each step, and the driver steps a prepared statement without columns only once.
        try (Statement plain = connection.createStatement()) {
            plain.executeUpdate(single.sql());
            return false;
        }
    }

    private <T> T run(SingleStatement single, @Nullable Object[] values, Work<T> work) throws SQLException {
        watchdog.renew();
        context.cancellation().whileWaiting(watchdog::end);
        try (PreparedStatement statement = connection.prepareStatement(single.sql())) {
            bind(statement, values);
            return work.with(statement);
        } catch (SQLException e) {
            Cancellation.check(context);
            throw e;
        } finally {
            context.cancellation().whileWaiting(null);
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        int wanted = statement.getParameterMetaData().getParameterCount();
        if (wanted != values.length) {
            throw new SQLException(
                    "the SQL takes " + wanted + (wanted == 1 ? " value" : " values") + ", not " + values.length);
        }
        for (int i = 0; i < wanted; i++) {
            Object value = values[i];
            if (!(value == null || value instanceof String || Values.isNumeric(value))) {
                throw new SQLException("value " + (i + 1) + " is " + Values.describe(value)
                        + ", but must be a String, a number, a Bool or NULL");
            }
            if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) <= 0x1p53) {
                // A name without a sigil holds 7 as a Float, which a TEXT column would store as "7.0".
                statement.setLong(i + 1, number.longValue());
            } else {
                statement.setObject(i + 1, value);
            }
        }
    }

    private static StringArray table(ResultSet rows) throws SQLException {
        int width = rows.getMetaData().getColumnCount();
        List<String[]> table = new ArrayList<>();
        while (rows.next()) {
            String[] row = new String[width];
            for (int column = 0; column < width; column++) {
                row[column] = text(rows.getObject(column + 1));
            }
            table.add(row);
        }
        return new StringArray(table.toArray(new String[0][]), table.size(), width);
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return Text.of(number.doubleValue());
        }
        return cell == null ? "" : cell instanceof byte[] ? "[BLOB]" : cell.toString();
    }
}
