package basil.runtime.lib.sqlite;

import basil.runtime.host.Cancellation;
import basil.runtime.host.Context;
import basil.runtime.lib.sql.Alarm;
import basil.runtime.lib.sql.Cells;
import basil.runtime.lib.sql.Query;
import basil.runtime.lib.sql.Session;
import basil.runtime.lib.sql.Sql;
import basil.runtime.value.StringArray;
import basil.runtime.value.Text;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The database behind a handle of the {@code SQLITE_} built-ins, which have no time limit and give only text. */
final class Handle {
    private final Context context;
    private final SqliteLink link;

    Handle(Context context, String path) throws SQLException {
        this.context = context;
        this.link = SqliteLink.open(context, path, context.cancellation().isExpected());
    }

    /** Gives the number of rows that the statement itself changed. */
    long execute(String sql, @Nullable Object[] values) throws SQLException {
        return run(sql, values, Query::finish);
    }

    StringArray query(String sql, @Nullable Object[] values) throws SQLException {
        return run(sql, values, Handle::table);
    }

    long lastInsertId() throws SQLException {
        return Long.parseLong(query("SELECT last_insert_rowid()", new Object[0]).get(0, 0));
    }

    /** Rolls back a transaction that is still open. */
    void close() throws SQLException {
        link.release();
    }

    private <T> T run(String text, @Nullable Object[] values, Session.Reader<T> reader) throws SQLException {
        Sql sql = SqliteEngine.single(text, Arrays.asList(values));
        Cells.check(sql.values());
        try {
            return Alarm.guard(context, link, 0, () -> {
                try (Query query = Query.start(link, sql, 0, context)) {
                    return reader.read(query);
                }
            });
        } catch (SQLException e) {
            Cancellation.check(context);
            throw e;
        }
    }

    private static StringArray table(Query query) throws SQLException {
        List<String[]> table = new ArrayList<>();
        for (@Nullable Object[] cells = query.next(); cells != null; cells = query.next()) {
            String[] row = new String[cells.length];
            for (int column = 0; column < row.length; column++) {
                Object cell = cells[column];
                row[column] = cell == null ? "" : cell instanceof byte[] ? "[BLOB]" : Text.of(cell);
            }
            table.add(row);
        }
        return new StringArray(
                table.toArray(new String[0][]), table.size(), query.columns().size());
    }
}
