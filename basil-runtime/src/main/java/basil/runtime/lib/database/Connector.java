package basil.runtime.lib.database;

import basil.runtime.host.Context;
import basil.runtime.lib.sql.Session;
import basil.runtime.lib.sql.SqlFailure;
import basil.runtime.lib.sql.server.Address;
import basil.runtime.lib.sql.server.ServerUrl;
import basil.runtime.lib.sql.server.Setup;
import basil.runtime.lib.sql.server.Tls;
import basil.runtime.objects.Arguments;
import basil.runtime.value.BasilError;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of a {@code DB_POSTGRES} or a {@code DB_MYSQL}. It connects at first use, so its settings can come after the URL. */
final class Connector {
    /** Something asked of a session. */
    interface Request<T> {
        T of(Session session) throws SqlFailure;
    }

    private final ConnectorType type;
    private final Context context;
    private @Nullable Session session;

    /** Null until there is a good one, and then {@link #complaint} says why. */
    private @Nullable Address address;

    private String complaint = "";
    private Map<String, String> extras = Map.of();
    private Tls tls = Tls.REQUIRE;

    int commandMillis = Session.USUAL_LIMIT_MILLIS;
    String rootCertificate = "";
    int mostConnections = 5;
    int connectMillis = 5000;
    long lastRows;
    String lastError = "";

    Connector(ConnectorType type, Context context, String text) {
        this.type = type;
        this.context = context;
        try {
            ServerUrl url = type.parse(text);
            tls = Objects.requireNonNullElse(url.tls(), tls);
            rootCertificate = url.rootCertificate();
            mostConnections = url.mostConnectionsOr(mostConnections);
            connectMillis = url.connectMillisOr(connectMillis);
            extras = url.extras();
            address = url.address();
        } catch (SQLException wrong) {
            complaint = String.valueOf(wrong.getMessage());
        }
    }

    String tlsMode() {
        return type.nameOf(tls);
    }

    void setTlsMode(String name) {
        try {
            tls = Tls.named(name);
        } catch (SQLException unknown) {
            throw new BasilError("Cannot set TlsMode$: " + unknown.getMessage(), unknown);
        }
    }

    /** Is due before a change to how it connects. */
    Connector disconnected() {
        if (session != null && session.isInTransaction()) {
            throw new BasilError("The settings of " + type.name() + " cannot change within a transaction");
        }
        close();
        return this;
    }

    /** False if it has not worked, and then {@link #lastError} says why. */
    boolean connect(String host, long port, String user, String password, String database, String tlsMode) {
        disconnected().address = null;
        try {
            tls = tlsMode.isEmpty() ? Tls.REQUIRE : Tls.named(tlsMode);
            address = Address.of(host, port, user, password, database);
        } catch (SQLException wrong) {
            complaint = String.valueOf(wrong.getMessage());
        }
        try {
            session().connect();
            lastError = "";
        } catch (SqlFailure failure) {
            lastError = type.messageOf(failure);
        }
        return lastError.isEmpty();
    }

    List<@Nullable Object> valuesOf(Arguments given) {
        List<@Nullable Object> values = Calls.valuesOf(given);
        values.replaceAll(type::bound);
        return values;
    }

    <T> T run(Request<T> request) {
        try {
            lastError = "";
            return request.of(session());
        } catch (SqlFailure failure) {
            lastError = type.messageOf(failure);
            throw new BasilError(lastError, failure);
        }
    }

    /** It belongs in a CATCH, so it raises nothing and leaves the last error as it is. */
    void rollBack() {
        if (session != null) {
            session.rollBack();
        }
    }

    void close() {
        if (session != null) {
            session.close();
            session = null;
        }
    }

    private Session session() throws SqlFailure {
        if (address == null) {
            throw new SqlFailure(complaint, true, null);
        } else if (session == null) {
            Path root = rootCertificate.isEmpty() ? null : context.resolve(rootCertificate);
            Setup setup = new Setup(address, tls, root, connectMillis, mostConnections, extras);
            session = new Session(context, type.engineFor(setup), false);
        }
        session.limitTo(commandMillis);
        return session;
    }
}
