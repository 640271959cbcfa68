package basil.runtime.lib.sql.server;

import java.sql.Connection;
import java.sql.SQLException;

/** The connections that the requests of a web server share for one database. It is thread-safe. */
public interface Pool extends AutoCloseable {
    /** Opens one connection. */
    interface Connector {
        Connection connect() throws SQLException;
    }

    /** Makes pools. It is implemented where the pool's library can be seen. */
    interface Maker {
        Pool make(Connector connector, int mostConnections, int waitMillis);
    }

    /** The exception's message is for the user. */
    Connection borrow() throws SQLException;

    /** One that is not clean is closed. */
    void giveBack(Connection connection, boolean isClean) throws SQLException;

    /** Whether {@link #borrow} would have to wait for a connection to come back. */
    boolean isExhausted();

    boolean isUnused();

    @Override
    void close();
}
