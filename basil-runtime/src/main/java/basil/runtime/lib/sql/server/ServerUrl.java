package basil.runtime.lib.sql.server;

import basil.runtime.lib.text.Escaping;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code scheme://user:password@host:port/database?option=value}. Only known options are taken, since some of a
 * driver's own load classes or read files. No message quotes the URL.
 */
public final class ServerUrl {
    /** The password runs to the last {@code @} before the options, so it may hold marks that it should have escaped. */
    private static final Pattern FORM = Pattern.compile(
            "[^/]*://(?:(?<user>[^:/?]*)(?::(?<password>(?:(?!\\?[\\w-]+=).)*))?@)?"
                    + "(?<host>\\[[^]]*]|[^:/?@]*)(?::(?<port>\\d{1,5}))?(?:/(?<database>[^?@]*))?(?:\\?(?<options>.*))?");

    private static final Map<String, String> EXTRAS =
            Map.of("application_name", "ApplicationName", "options", "options", "channel_binding", "channelBinding");

    private static final int MOST = 1_000_000;

    private String host = "";
    private int port;
    private String user = "";
    private String password = "";
    private String database = "";
    private @Nullable Tls tls;
    private String rootCertificate = "";
    private int connectSeconds;
    private int mostConnections;
    private final Map<String, String> extras = new HashMap<>();

    private ServerUrl() {}

    /** What stands before the first colon, in small letters and without {@code jdbc:}. */
    public static String schemeOf(String url) {
        String bare = url.stripLeading().toLowerCase(Locale.ROOT).replaceFirst("^jdbc:", "");
        return bare.substring(0, Math.max(bare.indexOf(':'), 0));
    }

    public static ServerUrl parse(String url) throws SQLException {
        Matcher parts = FORM.matcher(url.strip());
        if (!parts.matches()) {
            throw new SQLException(
                    "the URL must have the form " + schemeOf(url) + "://user:password@host:port/database");
        }
        ServerUrl read = new ServerUrl();
        read.host = parts.group("host").isEmpty() ? "localhost" : parts.group("host");
        read.port = parts.group("port") == null ? 0 : Integer.parseInt(parts.group("port"));
        read.user = decoded(parts.group("user"));
        read.password = decoded(parts.group("password"));
        read.database = decoded(parts.group("database"));
        for (String option :
                Objects.requireNonNullElse(parts.group("options"), "").split("&", -1)) {
            String[] sides = option.split("=", 2);
            if (!option.isEmpty()) {
                read.set(sides[0].toLowerCase(Locale.ROOT), sides.length == 2 ? decoded(sides[1]) : "");
            }
        }
        return read;
    }

    public Address address() throws SQLException {
        return Address.of(host, port, user, password, database);
    }

    /** Null if the URL does not say. */
    public @Nullable Tls tls() {
        return tls;
    }

    /** Empty if the URL does not say. */
    public String rootCertificate() {
        return rootCertificate;
    }

    public int connectMillisOr(int usual) {
        return connectSeconds == 0 ? usual : connectSeconds * 1000;
    }

    public int mostConnectionsOr(int usual) {
        return mostConnections == 0 ? usual : mostConnections;
    }

    public Map<String, String> extras() {
        return extras;
    }

    private void set(String option, String value) throws SQLException {
        switch (option) {
            case "user" -> user = value;
            case "password" -> password = value;
            case "sslmode", "ssl-mode" -> tls = Tls.named(value);
            case "sslrootcert", "ssl-ca" -> rootCertificate = value;
            case "connect_timeout" -> connectSeconds = count(option, value);
            case "pool_max" -> mostConnections = count(option, value);
            case "charset" -> {
                if (!value.matches("(?i)utf-?8(mb4)?")) {
                    throw new SQLException("the only charset is utf8mb4");
                }
            }
            default -> extras.put(extraFor(option), value);
        }
    }

    private static String extraFor(String option) throws SQLException {
        String property = EXTRAS.get(option);
        if (property == null) {
            throw new SQLException("the URL has an unknown option"
                    + "; the options are user, password, sslmode, sslrootcert, connect_timeout and pool_max, and for "
                    + "PostgreSQL " + String.join(", ", new TreeSet<>(EXTRAS.keySet())));
        }
        return property;
    }

    private static int count(String option, String value) throws SQLException {
        if (!value.matches("[1-9]\\d{0,5}")) {
            throw new SQLException(option + " must be a whole number above 0 and below " + MOST);
        }
        return Integer.parseInt(value);
    }

    /** A plus stays a plus, and so does a percent sign that escapes nothing. */
    private static String decoded(@Nullable String part) {
        return part == null ? "" : Escaping.urlDecode(part.replace("+", "%2B"));
    }
}
