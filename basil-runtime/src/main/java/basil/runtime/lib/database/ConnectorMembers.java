package basil.runtime.lib.database;

import basil.runtime.lib.json.Encoder;
import basil.runtime.lib.sql.Query;
import basil.runtime.lib.sql.Session;
import basil.runtime.objects.Arguments;
import basil.runtime.objects.Blueprint;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilList;
import basil.runtime.value.StringArray;
import basil.runtime.value.Text;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The properties and methods of {@code DB_POSTGRES} and {@code DB_MYSQL}. */
final class ConnectorMembers {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\"\r\n]");

    private ConnectorMembers() {}

    static Blueprint<Connector> of(String name, String summary) {
        return Blueprint.builder(name, Connector.class, summary)
                .integer(
                        "PoolMax%",
                        db -> db.mostConnections,
                        (db, count) -> db.disconnected().mostConnections = Arguments.atLeast(1, "PoolMax%", count))
                .integer(
                        "ConnectTimeoutMs%",
                        db -> db.connectMillis,
                        (db, millis) ->
                                db.disconnected().connectMillis = Arguments.atLeast(1, "ConnectTimeoutMs%", millis))
                .integer(
                        "CommandTimeoutMs%",
                        db -> db.commandMillis,
                        (db, millis) -> db.commandMillis = Arguments.atLeast(0, "CommandTimeoutMs%", millis))
                .text(
                        "TlsMode$",
                        Connector::tlsMode,
                        (db, mode) -> db.disconnected().setTlsMode(mode))
                .text("RootCertPath$", db -> db.rootCertificate, (db, path) -> db.disconnected().rootCertificate = path)
                .readOnly("LastRowsAffected%", "Integer", db -> db.lastRows)
                .readOnly("LastError$", "String", db -> db.lastError)
                .method(
                        "Connect$",
                        List.of("host$", "port%", "user$", "password$", "database$", "tls_mode$"),
                        5,
                        "Integer",
                        ConnectorMembers::connect)
                .method("Execute", Calls.SQL_AND_VALUES, 1, "Integer", ConnectorMembers::execute)
                .method("Query$", Calls.SQL_AND_VALUES, 1, "String", reading(ConnectorMembers::json))
                .method("QueryTable$", Calls.SQL_AND_VALUES, 1, "String[]", reading(ConnectorMembers::lines))
                .method(
                        "Begin",
                        "Integer",
                        db -> db.run(session -> {
                            session.begin();
                            return 1L;
                        }))
                .method(
                        "Commit",
                        "Integer",
                        db -> db.run(session -> {
                            session.commit();
                            return 1L;
                        }))
                .method("Rollback", "Integer", always(Connector::rollBack))
                .method("Close", "Integer", always(Connector::close))
                .build();
    }

    private static Function<Connector, Long> always(Consumer<Connector> step) {
        return db -> {
            step.accept(db);
            return 1L;
        };
    }

    private static Blueprint.Body<Connector> reading(Session.Reader<Object> reader) {
        return (db, given) -> db.run(session -> session.query(given.text(0), db.valuesOf(given), reader));
    }

    private static long connect(Connector db, Arguments given) {
        return db.connect(given.text(0), given.integer(1), given.text(2), given.text(3), given.text(4), given.text(5))
                ? 1
                : 0;
    }

    private static long execute(Connector db, Arguments given) {
        db.lastRows = db.run(session -> session.execute(given.text(0), db.valuesOf(given)));
        return db.lastRows;
    }

    private static String json(Query query) throws SQLException {
        BasilList rows = new BasilList();
        for (@Nullable Object[] cells = query.next(); cells != null; cells = query.next()) {
            BasilDict row = new BasilDict();
            for (int i = 0; i < cells.length; i++) {
                Object cell =
                        cells[i] instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : cells[i];
                row.put(
                        query.columns().get(i),
                        cell instanceof Double number && !Double.isFinite(number) ? null : cell);
            }
            rows.add(row);
        }
        return Encoder.encode("Query$", rows);
    }

    /** Without a row there is no heading either. */
    private static StringArray lines(Query query) throws SQLException {
        List<String> lines = new ArrayList<>();
        for (@Nullable Object[] cells = query.next(); cells != null; cells = query.next()) {
            if (lines.isEmpty()) {
                lines.add(lineOf(query.columns().toArray()));
            }
            lines.add(lineOf(cells));
        }
        return StringArray.of(lines);
    }

    private static String lineOf(@Nullable Object[] cells) {
        StringJoiner line = new StringJoiner(",");
        for (Object cell : cells) {
            String text = textOf(cell);
            line.add(NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        return line.toString();
    }

    private static String textOf(@Nullable Object cell) {
        if (cell instanceof Boolean truth) {
            return truth ? "1" : "0";
        }
        return cell == null ? "" : cell instanceof byte[] bytes ? "[" + bytes.length + " bytes]" : Text.of(cell);
    }
}
