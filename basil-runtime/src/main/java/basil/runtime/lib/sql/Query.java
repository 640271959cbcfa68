package basil.runtime.lib.sql;

import basil.runtime.host.Cancellation;
import basil.runtime.host.Context;
import basil.runtime.value.Headroom;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that has been started, and the rows that it gives. */
public final class Query implements AutoCloseable {
    private final Link link;
    private final Sql sql;
    private final Statement statement;
    private final Context context;
    private final List<String> columns = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();
    private @Nullable ResultSet rows;
    private boolean isStreamed;
    private long count;

    private Query(Link link, Sql sql, Statement statement, Context context) {
        this.link = link;
        this.sql = sql;
        this.statement = statement;
        this.context = context;
    }

    /** With a {@code batch} above 0, the driver holds only so many rows at a time. */
    public static Query start(Link link, Sql sql, int batch, Context context) throws SQLException {
        Query query = new Query(link, sql, link.prepare(sql), context);
        try {
            query.execute(batch);
            return query;
        } catch (SQLException failure) {
            try (query) {
                throw failure;
            }
        }
    }

    private void execute(int batch) throws SQLException {
        if (statement instanceof PreparedStatement prepared) {
            Cells.bind(prepared, sql.values());
        }
        statement.setFetchSize(batch);
        isStreamed = batch > 0;
        if (link.execute(statement, sql)) {
            rows = statement.getResultSet();
            ResultSetMetaData heading = rows.getMetaData();
            for (int column = 1; column <= heading.getColumnCount(); column++) {
                columns.add(heading.getColumnLabel(column));
                readings.add(link.readingOf(heading, column));
            }
        }
    }

    /** None if the statement gives no rows. */
    public List<String> columns() {
        return columns;
    }

    /** The cells of the next row; null after the last. */
    public @Nullable Object @Nullable [] next() throws SQLException {
        ResultSet row = advance();
        if (row == null) {
            return null;
        }
        @Nullable Object[] cells = new Object[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = readings.get(i).cell(row, i + 1);
        }
        return cells;
    }

    /** The first of the rows that are left, up to so many. */
    public List<@Nullable Object[]> take(int most) throws SQLException {
        List<@Nullable Object[]> taken = new ArrayList<>();
        while (taken.size() < most) {
            @Nullable Object[] row = next();
            if (row == null) {
                break;
            }
            taken.add(row);
        }
        return taken;
    }

    /** Passes over the other rows, since a statement may take full effect only then. Gives how many it has changed. */
    public long finish() throws SQLException {
        while (advance() != null) {
            // They are counted.
        }
        return link.changedBy(statement, sql, count);
    }

    /** Closes it without its other rows, unless it may still have work to do. */
    void abandon() throws SQLException {
        while (!sql.onlySelects() && advance() != null) {
            // They are passed over.
        }
        drop();
    }

    void drop() throws SQLException {
        if (rows != null && isStreamed && sql.onlySelects()) {
            link.abandon(statement);
        }
        statement.close();
    }

    @Override
    public void close() throws SQLException {
        statement.close();
    }

    private @Nullable ResultSet advance() throws SQLException {
        Headroom.check();
        Cancellation.check(context);
        if (rows != null && rows.next()) {
            count++;
        } else {
            rows = null;
        }
        return rows;
    }
}
