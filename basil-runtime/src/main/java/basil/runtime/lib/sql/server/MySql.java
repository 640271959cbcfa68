package basil.runtime.lib.sql.server;

import basil.runtime.lib.sql.Link;
import basil.runtime.lib.sql.Sql;
import basil.runtime.lib.sql.Tokens;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** A database on a MySQL or MariaDB server. */
public final class MySql extends Server {
    public static final List<String> SCHEMES = List.of("mysql", "mariadb");

    private static final int PORT = 3306;

    private static final Map<String, String> PROPERTIES = Map.of(
            // Values travel apart from the SQL. A cache of statements would not survive the reset between two requests.
            "useServerPrepStmts", "true",
            "cachePrepStmts", "false",
            // Otherwise the server could ask for any file of ours.
            "allowLocalInfile", "false",
            // A TINYINT(1) can hold 5.
            "tinyInt1isBit", "false",
            "yearIsDateType", "false",
            // The server's own mode then holds, before a reset as after it.
            "jdbcCompliantTruncation", "false",
            // MySQL's usual login needs this without TLS, and only then.
            "allowPublicKeyRetrieval", "true");

    public MySql(Setup setup) {
        super(setup, new MySqlDriver());
    }

    @Override
    public String kind() {
        return "mysql";
    }

    @Override
    public String description() {
        return describe("MySQL", PORT);
    }

    /** The server itself refuses a second statement. Without autocommit, there would be transactions that we know nothing of. */
    @Override
    public Sql parse(String text, List<@Nullable Object> values) throws SQLException {
        List<Tokens.Token> tokens = Tokens.MYSQL.in(text);
        if (tokens.get(0).text().equals("SET")
                && tokens.stream().anyMatch(token -> token.text().equals("AUTOCOMMIT"))) {
            throw new SQLException("autocommit cannot be set; call Begin to start a transaction");
        }
        if (values.isEmpty()) {
            Sql.requireCount(
                    (int) tokens.stream()
                            .filter(token -> token.text().equals("?"))
                            .count(),
                    0);
        }
        return Sql.of(text, tokens, values);
    }

    @Override
    Connection connect(Driver driver, Properties properties) throws SQLException {
        if (!setup.extras().isEmpty()) {
            throw new SQLException("the URL has an option that only PostgreSQL takes");
        }
        // The driver would print each error before we raise it.
        System.getProperties().putIfAbsent("mariadb.logging.disable", "true");
        properties.putAll(PROPERTIES);
        properties.put("connectTimeout", Integer.toString(setup.connectMillis()));
        if (!setup.address().database().isEmpty()) {
            properties.put("database", setup.address().database());
        }
        if (setup.rootCertificate() != null && setup.tls() != Tls.DISABLE) {
            properties.put("serverSslCert", setup.rootCertificate().toString());
        }
        try {
            return connect(driver, properties, setup.tls());
        } catch (SQLException failure) {
            // The driver has no mode that takes TLS only where there is some.
            if (setup.tls() == Tls.PREFER && reasonOf(failure).contains("ssl not enabled")) {
                return connect(driver, properties, Tls.DISABLE);
            }
            throw failure;
        }
    }

    @Override
    Link linkOver(Connection connection, @Nullable Pool pool) {
        return new MySqlLink(this, connection, pool);
    }

    @Override
    String reasonOf(SQLException failure) {
        String message = String.valueOf(failure.getMessage());
        return message.contains("allowLocalInfile")
                ? "LOAD DATA LOCAL is not supported; read the file, and INSERT its rows"
                : message.replaceFirst("^\\(conn=-?\\d+\\) ", "");
    }

    private Connection connect(Driver driver, Properties properties, Tls tls) throws SQLException {
        properties.put("sslMode", tls == Tls.PREFER || tls == Tls.REQUIRE ? "trust" : tls.inPostgres());
        return driver.connect("jdbc:mariadb://" + setup.address().place(PORT) + "/", properties);
    }
}
