package basil.runtime.lib.sql;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.FileFaults;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a query, of which only a batch is in memory. If the connection is wanted for something else meanwhile, the
 * rest goes to a {@link Spool} first. So the loop that reads the rows may run other statements, and with every database it
 * sees the rows as they were before those.
 */
public final class RowStream {
    private static final int BATCH = 256;

    private final Session session;
    private final Deque<@Nullable Object[]> batch = new ArrayDeque<>();
    private List<String> columns = List.of();

    /** Null once the connection is free again. */
    private @Nullable Query query;

    private boolean hasOwnTransaction;
    private @Nullable Spool spool;

    /** What is raised after the rows that came before it. */
    private @Nullable SqlFailure failure;

    RowStream(Session session) {
        this.session = session;
    }

    public List<String> columns() {
        return columns;
    }

    /** Null after the last. */
    public @Nullable Object @Nullable [] next() throws SqlFailure {
        if (batch.isEmpty() && query != null) {
            batch.addAll(fetch(query));
        }
        @Nullable Object[] row = batch.poll();
        try {
            row = row == null && spool != null ? spool.next() : row;
        } catch (IOException fault) {
            failure = spoolFailure(fault);
        }
        if (row == null) {
            closeSpool();
            if (failure != null) {
                throw failure;
            }
        }
        return row;
    }

    /** Drops the rows that have not been read. */
    public void close() throws SqlFailure {
        batch.clear();
        failure = null;
        closeSpool();
        Query live = query;
        if (live != null) {
            step(link -> {
                live.abandon();
                return end(link);
            });
        }
    }

    void start(Sql sql, Context context) throws SqlFailure {
        Query started = step(link -> {
            if (link.prepareStream() && !session.isInTransaction()) {
                link.begin(null);
                hasOwnTransaction = true;
            }
            query = Query.start(link, sql, BATCH, context);
            return query;
        });
        columns = started.columns();
        batch.addAll(fetch(started));
    }

    /** Frees the connection. */
    void setAside() {
        try {
            spool = new Spool(columns.size());
            while (query != null) {
                for (@Nullable Object[] row : fetch(query)) {
                    spool.add(row);
                }
            }
        } catch (SqlFailure late) {
            failure = late;
        } catch (IOException fault) {
            cutOff();
            failure = spoolFailure(fault);
        }
    }

    /** Ends it from outside, so that its reader cannot take the rows so far for all. */
    void cutOff() {
        try {
            close();
        } catch (SqlFailure | ExitSignal givenUp) {
            // The connection has been let go.
        }
        failure = new SqlFailure("the database was closed before all the rows were read");
    }

    private List<@Nullable Object[]> fetch(Query live) throws SqlFailure {
        return step(link -> {
            List<@Nullable Object[]> rows = live.take(BATCH);
            if (rows.size() < BATCH) {
                live.close();
                end(link);
            }
            return rows;
        });
    }

    /** Whatever goes wrong, the query is over. */
    private <T> T step(Session.Exchange<T> exchange) throws SqlFailure {
        try {
            return session.exchange(link -> {
                try {
                    return exchange.with(link);
                } catch (SQLException | ExitSignal | VirtualMachineError broken) {
                    undo(link);
                    throw broken;
                }
            });
        } catch (SqlFailure broken) {
            failure = broken;
            query = null;
            throw broken;
        } finally {
            if (query == null) {
                session.noteStreamEnded(this);
            }
        }
    }

    private Link end(Link link) throws SQLException {
        query = null;
        if (hasOwnTransaction) {
            link.end(true);
            hasOwnTransaction = false;
        }
        return link;
    }

    private void undo(Link link) {
        Query live = query;
        query = null;
        try {
            if (live != null) {
                live.drop();
            }
            if (hasOwnTransaction) {
                link.end(false);
            }
        } catch (SQLException lost) {
            // The first failure tells more.
        }
    }

    private void closeSpool() {
        Spool done = spool;
        spool = null;
        try {
            if (done != null) {
                done.close();
            }
        } catch (IOException unclosed) {
            // It is only read by now.
        }
    }

    private static SqlFailure spoolFailure(IOException fault) {
        return new SqlFailure("the rows cannot be kept in a temporary file: " + FileFaults.reason(fault), false, fault);
    }
}
