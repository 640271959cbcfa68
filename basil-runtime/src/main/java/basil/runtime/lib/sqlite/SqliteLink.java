package basil.runtime.lib.sqlite;

import basil.runtime.host.Context;
import basil.runtime.lib.sql.Link;
import basil.runtime.lib.sql.Reading;
import basil.runtime.lib.sql.Sql;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteOpenMode;

/** One open connection. */
final class SqliteLink extends Link {
    private static final String IN_MEMORY = ":memory:";

    /** The driver puts a code and a general description before SQLite's own message. */
    private static final Pattern DRIVER_MESSAGE = Pattern.compile("\\[SQLITE_\\w+].*? \\((.*)\\)", Pattern.DOTALL);

    private static final Pattern INCREMENTAL_VACUUM = Pattern.compile("PRAGMA (\\S+ \\. )?INCREMENTAL_VACUUM( .*)?");

    private final SQLiteConnection sqlite;
    private final StatementWatchdog watchdog = new StatementWatchdog();
    private long changesBefore;

    private SqliteLink(SQLiteConnection connection) {
        super(connection);
        this.sqlite = connection;
    }

    static SqliteLink open(Context context, String path, boolean isInterruptible) throws SQLException {
        NativeLibrary.require();
        // As an escaped URI, no part of the name can be taken for an option or for another kind of address.
        String address =
                path.equals(IN_MEMORY) ? path : context.resolve(path).toUri().toASCIIString();
        SQLiteConfig config = new SQLiteConfig();
        config.setOpenMode(SQLiteOpenMode.OPEN_URI);
        config.setGetGeneratedKeys(false);
        config.enforceForeignKeys(true);
        SqliteLink link = new SqliteLink(JDBC.createConnection(JDBC.PREFIX + address, config.toProperties()));
        link.watchdog.watch(link.connection, isInterruptible);
        return link;
    }

    static String plain(Exception failure) {
        String message = String.valueOf(failure.getMessage());
        Matcher wrapped = DRIVER_MESSAGE.matcher(message);
        return wrapped.matches() ? wrapped.group(1) : message;
    }

    @Override
    protected void interrupt() {
        watchdog.end();
    }

    @Override
    protected void allow(int millis) {
        watchdog.renew();
    }

    @Override
    protected Statement prepare(Sql sql) throws SQLException {
        return prepareAndCount(sql);
    }

    @Override
    protected boolean execute(Statement statement, Sql sql) throws SQLException {
        changesBefore = sqlite.getDatabase().total_changes();
        if (!INCREMENTAL_VACUUM.matcher(sql.opening()).matches()) {
            return super.execute(statement, sql);
        }
        // This frees one page at each step, and the driver steps a prepared statement without columns only once.
        try (Statement plain = connection.createStatement()) {
            plain.executeUpdate(sql.text());
            return false;
        }
    }

    /**
     * SQLite's count is that of the last statement that changed anything, which may be an earlier one, or one that SQLite
     * ran for itself, as it does for a full-text index.
     */
    @Override
    protected long changedBy(Statement statement, Sql sql, long rows) throws SQLException {
        return !sql.mayChangeRows() || sqlite.getDatabase().total_changes() == changesBefore
                ? 0
                : sqlite.getDatabase().changes();
    }

    /** Each cell has a type of its own. */
    @Override
    protected Reading readingOf(ResultSetMetaData columns, int column) {
        return Reading.OBJECT;
    }

    /** After a plain {@code BEGIN}, SQLite may refuse the first write at once, to avoid a deadlock. */
    @Override
    protected void begin(@Nullable Sql how) throws SQLException {
        run(how == null ? "BEGIN IMMEDIATE" : how.text());
    }

    /** Some failures make SQLite roll back by itself. Closing the connection for that would lose a database in memory. */
    @Override
    protected void end(boolean commits) throws SQLException {
        try {
            run(commits ? "COMMIT" : "ROLLBACK");
        } catch (SQLException failure) {
            if (commits || !plain(failure).contains("no transaction is active")) {
                throw failure;
            }
        }
    }

    @Override
    protected String reasonOf(SQLException failure) {
        return plain(failure);
    }

    @Override
    protected boolean endsTransaction(SQLException failure) {
        return true;
    }

    @Override
    protected boolean isLostBy(SQLException failure) {
        return false;
    }

    @Override
    public void release() throws SQLException {
        connection.close();
    }
}
