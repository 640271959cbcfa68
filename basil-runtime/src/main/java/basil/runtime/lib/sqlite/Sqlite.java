package basil.runtime.lib.sqlite;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Fallible;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.StringArray;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The built-ins for databases. */
public final class Sqlite {
    private Sqlite() {}

    /**
     * Opens a database file, which is created if it is missing, and gives its handle. On failure it gives 0, and
     * {@code SQLITE_ERROR$} has the reason. The path {@code ":memory:"} makes a private database that lasts until it is
     * closed; any other path is a file's name, never a URL. Foreign keys are enforced.
     * New programs are better served by {@code DATABASE}, whose rows have real numbers.
     *
     * <pre>{@code
     * PRINTLN SQLITE_OPEN%("herbs.db")
     * PRINTLN SQLITE_OPEN%("no/such/folder/herbs.db")
     * --- out
     * 1
     * 0
     * }</pre>
     */
    @Builtin("SQLITE_OPEN%")
    @Fallible
    public static long open(Context context, String path) {
        Connections connections = Connections.of(context);
        connections.note(null);
        try {
            return connections.add(new Handle(context, path));
        } catch (SQLException | BasilError e) {
            connections.note(e);
            return 0;
        }
    }

    /**
     * Runs one SQL statement and gives the number of rows that it inserted, changed or deleted. On failure it gives -1,
     * and {@code SQLITE_ERROR$} has the reason. It waits up to 10 seconds for a database that another program has locked.
     *
     * <p>Each further argument is the value of the next {@code ?}: a String, a number, a Bool (as 1 or 0) or
     * {@code NULL}. Pass all text from a user in this way, and it can never be taken for SQL.
     *
     * <pre>{@code
     * db% = SQLITE_OPEN%(":memory:")
     * SQLITE_EXEC%(db%, "CREATE TABLE herbs (name TEXT, pots INTEGER)")
     * PRINTLN SQLITE_EXEC%(db%, "INSERT INTO herbs VALUES (?, ?)", "lady's mantle", 3)
     * --- out
     * 1
     * }</pre>
     */
    @Builtin("SQLITE_EXEC%")
    @Fallible
    public static long execute(Context context, long db, String sql, @Borrowed @Nullable Object... values) {
        Connections connections = Connections.of(context);
        connections.note(null);
        try {
            return connections.get(db).execute(sql, values);
        } catch (SQLException e) {
            connections.note(e);
            return -1;
        }
    }

    /**
     * Runs one query and gives its result as Strings, indexed by row and column from 0. There is no header row, and
     * there may be no row at all. SQL's NULL is {@code ""} and a blob is {@code "[BLOB]"}. Further arguments are the
     * values of {@code ?}, as with {@code SQLITE_EXEC%}. A failure raises.
     *
     * <pre>{@code
     * db% = SQLITE_OPEN%(":memory:")
     * SQLITE_EXEC%(db%, "CREATE TABLE herbs (name TEXT, pots INTEGER)")
     * SQLITE_EXEC%(db%, "INSERT INTO herbs VALUES ('dill', 3), ('sage', 1), ('mint', 8)")
     * LET rows$() = SQLITE_QUERY2D$(db%, "SELECT name, pots FROM herbs WHERE pots > ? ORDER BY name", 2)
     * FOR r% = 0 TO ARRAY_ROWS%(rows$) - 1
     *   PRINTLN rows$(r%, 0) + ": " + rows$(r%, 1)
     * NEXT
     * --- out
     * dill: 3
     * mint: 8
     * }</pre>
     */
    @Builtin("SQLITE_QUERY2D$")
    public static StringArray query(Context context, long db, String sql, @Borrowed @Nullable Object... values) {
        Connections connections = Connections.of(context);
        connections.note(null);
        try {
            return connections.get(db).query(sql, values);
        } catch (SQLException e) {
            throw connections.raised("SQLITE_QUERY2D$", e);
        }
    }

    /**
     * The row id of the last row inserted through this handle; 0 if there is none, or if the handle is not open.
     *
     * <pre>{@code
     * db% = SQLITE_OPEN%(":memory:")
     * SQLITE_EXEC%(db%, "CREATE TABLE herbs (id INTEGER PRIMARY KEY, name TEXT)")
     * SQLITE_EXEC%(db%, "INSERT INTO herbs (name) VALUES ('dill'), ('sage')")
     * PRINTLN SQLITE_LAST_INSERT_ID%(db%)
     * --- out
     * 2
     * }</pre>
     */
    @Builtin("SQLITE_LAST_INSERT_ID%")
    public static long lastInsertId(Context context, long db) {
        Connections connections = Connections.of(context);
        try {
            return connections.get(db).lastInsertId();
        } catch (SQLException e) {
            connections.note(e);
            return 0;
        }
    }

    /**
     * Closes a database, and rolls back a transaction that is still open. The end of the program does the same. A
     * handle that is not open is ignored.
     *
     * <pre>{@code
     * db% = SQLITE_OPEN%(":memory:")
     * SQLITE_CLOSE db%
     * PRINTLN SQLITE_EXEC%(db%, "CREATE TABLE herbs (name TEXT)")
     * --- out
     * -1
     * }</pre>
     */
    @Builtin("SQLITE_CLOSE")
    public static void close(Context context, long db) {
        Connections.of(context).close(db);
    }

    /**
     * Why the last {@code SQLITE_OPEN%}, {@code SQLITE_EXEC%} or {@code SQLITE_QUERY2D$} failed; {@code ""} if it worked.
     *
     * <pre>{@code
     * db% = SQLITE_OPEN%(":memory:")
     * IF SQLITE_EXEC%(db%, "DELETE FROM weeds") < 0 THEN PRINTLN SQLITE_ERROR$()
     * --- out
     * no such table: weeds
     * }</pre>
     */
    @Builtin("SQLITE_ERROR$")
    public static String error(Context context) {
        return Connections.of(context).failure();
    }
}
