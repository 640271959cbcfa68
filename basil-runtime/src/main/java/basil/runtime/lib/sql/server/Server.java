package basil.runtime.lib.sql.server;

import basil.runtime.host.Context;
import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sql.Link;
import basil.runtime.libraries.OnDemand;
import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** A database that another process serves. */
public abstract class Server implements Engine {
    final Setup setup;
    private final OnDemand library;

    Server(Setup setup, OnDemand library) {
        this.setup = setup;
        this.library = library;
    }

    abstract Connection connect(Driver driver, Properties credentials) throws SQLException;

    /** {@code pool} is where the connection goes back to, if it came from one. */
    abstract Link linkOver(Connection connection, @Nullable Pool pool);

    /** The driver's message without its decorations. */
    abstract String reasonOf(SQLException failure);

    @Override
    public final Link open(Context context) throws SQLException {
        try {
            Pools pools = context.service(Pools.class);
            Pool pool = pools == null ? null : pools.find(this);
            if (pool == null) {
                Driver driver = library.start(Driver.class, context);
                if (pools == null) {
                    return linkOver(connect(driver), null);
                }
                pool = pools.add(this, () -> connect(driver), context);
            }
            return linkOver(pool.borrow(), pool);
        } catch (IOException missing) {
            throw new SQLException(missing.getMessage(), missing);
        }
    }

    @Override
    public final boolean isCrowded(Context context, int held) {
        Pools pools = context.service(Pools.class);
        Pool pool = pools == null ? null : pools.find(this);
        return pool == null ? held >= setup.mostConnections() : pool.isExhausted();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Server that && kind().equals(that.kind()) && setup.equals(that.setup);
    }

    @Override
    public final int hashCode() {
        return setup.hashCode();
    }

    final String describe(String product, int usualPort) {
        Address address = setup.address();
        return "the " + product + " database " + (address.database().isEmpty() ? "" : address.database() + " ") + "at "
                + address.place(usualPort);
    }

    /** The password goes in a property, because drivers quote their URL in messages. */
    private Connection connect(Driver driver) throws SQLException {
        Path certificate = setup.rootCertificate();
        if (certificate != null && setup.tls() != Tls.DISABLE && !Files.isReadable(certificate)) {
            throw new SQLException("the root certificate " + certificate + " cannot be read");
        }
        Properties credentials = new Properties();
        credentials.putAll(Map.of(
                "user", setup.address().user(), "password", setup.address().password()));
        credentials.values().removeIf(""::equals);
        try {
            return connect(driver, credentials);
        } catch (SQLException failure) {
            throw new SQLException(whyUnreachable(failure), failure);
        }
    }

    private String whyUnreachable(SQLException failure) {
        String reason = reasonOf(failure);
        if (reason.matches("(?is).*hostname ?verifi.*")) {
            return "its certificate does not have the name " + setup.address().host();
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnknownHostException) {
                return "the host cannot be found";
            } else if (cause instanceof ConnectException) {
                return "the connection was refused";
            } else if (cause instanceof SocketTimeoutException || reason.endsWith("attempt timed out.")) {
                return "there was no answer within " + setup.connectMillis() + " ms";
            } else if (cause instanceof GeneralSecurityException && cause.getCause() == null) {
                return untrusted(cause.getMessage());
            }
        }
        if (reason.startsWith("Self signed")) {
            return untrusted("it is self-signed");
        }
        return reason.matches("(?s).*(does not support SSL|ssl not enabled).*")
                ? "the server has no TLS; to do without, add sslmode=disable to the URL"
                : reason.lines().findFirst().orElse("");
    }

    private static String untrusted(@Nullable String why) {
        return "its certificate is not trusted (" + why + "); name its authority with sslrootcert";
    }
}
