package basil.runtime.lib.sqlite;

import basil.runtime.host.Context;
import basil.runtime.host.LastFailure;
import basil.runtime.host.Resource;
import basil.runtime.value.BasilError;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A run's open databases and its last failure. No number is used twice, so a stale handle reaches no other database. */
final class Connections implements Resource {
    /** The driver puts a code and a general description before SQLite's own message. */
    private static final Pattern DRIVER_MESSAGE = Pattern.compile("\\[SQLITE_\\w+].*? \\((.*)\\)", Pattern.DOTALL);

    private final Map<Long, Database> databases = new HashMap<>();
    private final Context context;
    private long lastNumber;
    private String failure = "";

    private Connections(Context context) {
        this.context = context;
    }

    static Connections of(Context context) {
        return context.part(Connections.class, () -> new Connections(context));
    }

    long add(Database database) {
        databases.put(++lastNumber, database);
        return lastNumber;
    }

    Database get(long number) throws SQLException {
        Database database = databases.get(number);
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
        String message = cause == null ? "" : String.valueOf(cause.getMessage());
        Matcher wrapped = DRIVER_MESSAGE.matcher(message);
        failure = wrapped.matches() ? wrapped.group(1) : message;
        LastFailure.note(context, failure);
    }

    /** Records a failure, and gives the error for a built-in that raises it. */
    BasilError raised(String builtin, SQLException cause) {
        note(cause);
        return new BasilError(builtin + " failed: " + failure);
    }

    void close(long number) {
        Database database = databases.remove(number);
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
