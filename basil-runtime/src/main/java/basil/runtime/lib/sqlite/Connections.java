package basil.runtime.lib.sqlite;

import basil.runtime.host.Context;
import basil.runtime.host.LastFailure;
import basil.runtime.host.Resource;
import basil.runtime.value.BasilError;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's open databases and its last failure. No number is used twice, so a stale handle reaches no other database. */
final class Connections implements Resource {
    private final Map<Long, Handle> databases = new HashMap<>();
    private final Context context;
    private long lastNumber;
    private String failure = "";

    private Connections(Context context) {
        this.context = context;
    }

    static Connections of(Context context) {
        return context.part(Connections.class, () -> new Connections(context));
    }

    long add(Handle database) {
        databases.put(++lastNumber, database);
        return lastNumber;
    }

    Handle get(long number) throws SQLException {
        Handle database = databases.get(number);
        if (database == null) {
            boolean wasOpen = number >= 1 && number <= lastNumber;
            throw new SQLException("the handle " + number + (wasOpen ? " is closed" : " is not from SQLITE_OPEN%"));
        }
        return database;
    }

    String failure() {
        return failure;
    }

    /** Records how an operation ended: null if it worked. */
    void note(@Nullable Exception cause) {
        failure = cause == null ? "" : SqliteLink.plain(cause);
        LastFailure.note(context, failure);
    }

    /** Records a failure, and gives the error for a built-in that raises it. */
    BasilError raised(String builtin, SQLException cause) {
        note(cause);
        return new BasilError(builtin + " failed: " + failure);
    }

    void close(long number) {
        Handle database = databases.remove(number);
        try {
            if (database != null) {
                database.close();
            }
        } catch (SQLException e) {
            throw raised("SQLITE_CLOSE", e);
        }
    }

    @Override
    public void close() {
        BasilError first = null;
        for (long number : List.copyOf(databases.keySet())) {
            try {
                close(number);
            } catch (BasilError e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    @Override
    public void flush() {}

    /** What is committed is on disk already, and SQLite's journal undoes the rest. */
    @Override
    public void onShutdown() {}
}
