package basil.runtime.lib.sql.server;

import java.sql.SQLException;
import java.util.regex.Pattern;

/** Where a database is, and who asks for it. A port of 0 is the usual one, and any text but the host may be empty. */
public record Address(String host, int port, String user, String password, String database) {
    /** Nothing else may get into a driver's URL, where it could set options. */
    private static final Pattern HOST = Pattern.compile("[\\w.-]+|\\[[\\p{XDigit}:.]+]");

    /** A wrong part is not quoted, since it may be a piece of a password. */
    public static Address of(String host, long port, String user, String password, String database)
            throws SQLException {
        String written = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        if (!HOST.matcher(written).matches()) {
            throw new SQLException("the host must be a name or an IP address");
        } else if (port < 0 || port > 0xFFFF) {
            throw new SQLException("the port must be a number up to 65535");
        }
        return new Address(written, (int) port, user, password, database);
    }

    String place(int usualPort) {
        return host + ":" + (port == 0 ? usualPort : port);
    }

    @Override
    public String toString() {
        return user + "@" + host + ":" + port + "/" + database;
    }
}
