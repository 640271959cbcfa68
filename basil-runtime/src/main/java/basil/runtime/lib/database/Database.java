package basil.runtime.lib.database;

import basil.runtime.lib.sql.RowStream;
import basil.runtime.lib.sql.Session;
import basil.runtime.lib.sql.SqlFailure;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.FunctionValue;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The state of a {@code DATABASE}: a session in which every failure raises. */
final class Database {
    /** Something asked of a session. */
    private interface Request<T> {
        T ask() throws SqlFailure;
    }

    private interface Step {
        void take() throws SqlFailure;
    }

    final Session session;
    private boolean isClosed;

    Database(Session session) {
        this.session = session;
        take(session::connect);
    }

    static BasilError errorOf(SqlFailure failure) {
        String reason = String.valueOf(failure.getMessage());
        return new BasilError(
                failure.isAtConnecting()
                        ? Character.toUpperCase(reason.charAt(0)) + reason.substring(1)
                        : "SQL failed: " + reason,
                failure);
    }

    long execute(String sql, List<@Nullable Object> values) {
        return run(() -> session.execute(sql, values));
    }

    BasilList query(String sql, List<@Nullable Object> values) {
        return run(() -> session.query(sql, values, query -> {
            Heading heading = new Heading(query.columns());
            BasilList rows = new BasilList();
            for (@Nullable Object[] cells = query.next(); cells != null; cells = query.next()) {
                rows.add(heading.rowOf(cells));
            }
            return rows;
        }));
    }

    @Nullable
    BasilDict row(String sql, List<@Nullable Object> values) {
        return run(() -> session.query(
                        sql,
                        values,
                        query -> Optional.ofNullable(query.next()).map(new Heading(query.columns())::rowOf)))
                .orElse(null);
    }

    @Nullable
    Object value(String sql, List<@Nullable Object> values) {
        return run(() -> session.query(sql, values, query -> Optional.ofNullable(query.next())))
                .filter(cells -> cells.length > 0)
                .map(cells -> Heading.valueOf(cells[0]))
                .orElse(null);
    }

    Rows rows(String sql, List<@Nullable Object> values) {
        return run(() -> {
            RowStream stream = session.stream(sql, values);
            try {
                return new Rows(stream, new Heading(stream.columns()));
            } catch (BasilError unusable) {
                stream.close();
                throw unusable;
            }
        });
    }

    void begin() {
        take(session::begin);
    }

    void commit() {
        take(() -> {
            if (!session.isInTransaction()) {
                throw new BasilError("There is no transaction to commit; call Begin first");
            }
            session.commit();
        });
    }

    /** Commits if the function returns, and otherwise rolls back. The function may also end the transaction itself. */
    @Nullable
    Object transaction(FunctionValue work) {
        begin();
        try {
            Object result = work.call();
            if (session.isInTransaction()) {
                commit();
            }
            return result;
        } finally {
            session.rollBack();
        }
    }

    void close() {
        isClosed = true;
        session.close();
    }

    private <T> T run(Request<T> request) {
        if (isClosed) {
            throw new BasilError("The database is closed");
        }
        try {
            return request.ask();
        } catch (SqlFailure failure) {
            throw errorOf(failure);
        }
    }

    private void take(Step step) {
        run(() -> {
            step.take();
            return session;
        });
    }
}
