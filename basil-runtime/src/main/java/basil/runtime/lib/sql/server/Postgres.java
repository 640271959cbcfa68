package basil.runtime.lib.sql.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import basil.runtime.lib.sql.Link;
import basil.runtime.lib.sql.Sql;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A database on a PostgreSQL server. */
public final class Postgres extends Server {
    public static final List<String> SCHEMES = List.of("postgres", "postgresql");

    private static final int PORT = 5432;

    /** Apart, since the compiler reads {@link #SCHEMES} whenever it looks up a type, and Java's logging is slow to start. */
    private static final class DriverLog {
        /** Held because a logger that is collected forgets its level. What it would say is in our errors. */
        static final Logger LOGGER = Logger.getLogger("org.postgresql");
    }

    public Postgres(Setup setup) {
        super(setup, new PostgresDriver());
    }

    @Override
    public String kind() {
        return "postgres";
    }

    @Override
    public String description() {
        return describe("PostgreSQL", PORT);
    }

    @Override
    public Sql parse(String text, List<@Nullable Object> values) throws SQLException {
        return PostgresSql.parse(text, values);
    }

    @Override
    Connection connect(Driver driver, Properties properties) throws SQLException {
        DriverLog.LOGGER.setLevel(Level.OFF);
        properties.putAll(setup.extras());
        properties.putIfAbsent("ApplicationName", "Basil");
        // The driver then sends its settings as the connection starts, and so they are what a reset goes back to.
        properties.put("assumeMinServerVersion", "9.4");
        // The server reads a String as whatever the place needs, such as a date.
        properties.put("stringtype", "unspecified");
        // Otherwise a statement's sixth run would spell some values differently.
        properties.put("binaryTransfer", "false");
        properties.put("tcpKeepAlive", "true");
        properties.put("loginTimeout", Double.toString(setup.connectMillis() / 1000.0));
        for (String limit : List.of("connectTimeout", "socketTimeout", "cancelSignalTimeout")) {
            properties.put(limit, Long.toString((setup.connectMillis() + 999L) / 1000));
        }
        properties.put("sslmode", setup.tls().inPostgres());
        if (setup.rootCertificate() != null) {
            properties.put("sslrootcert", setup.rootCertificate().toString());
        } else if (setup.tls().compareTo(Tls.VERIFY_CA) >= 0) {
            properties.put("sslfactory", "org.postgresql.ssl.DefaultJavaSSLFactory");
        }
        Address address = setup.address();
        Connection connection = driver.connect(
                "jdbc:postgresql://" + address.place(PORT) + "/" + URLEncoder.encode(address.database(), UTF_8),
                properties);
        if (connection == null) {
            throw new SQLException("the driver does not take this address");
        }
        return connection;
    }

    @Override
    Link linkOver(Connection connection, @Nullable Pool pool) {
        return new PostgresLink(this, connection, pool);
    }

    /** The position counts in the text that the driver has rewritten, so it would mislead. */
    @Override
    String reasonOf(SQLException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("CopyManager")) {
            return "COPY with STDIN or STDOUT is not supported; use INSERT and Rows";
        }
        return message.replaceFirst("^(ERROR|FATAL): ", "")
                .replaceAll("\n  Position: \\d+", "")
                .replaceAll("\\.?\n +", "; ");
    }
}
