package basil.runtime.lib.database;

import basil.runtime.host.Context;
import basil.runtime.host.Loopback;
import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sql.Session;
import basil.runtime.lib.sql.server.Address;
import basil.runtime.lib.sql.server.ServerUrl;
import basil.runtime.lib.sql.server.Setup;
import basil.runtime.lib.sql.server.Tls;
import basil.runtime.objects.Arguments;
import basil.runtime.objects.ObjectType;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilObject;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the providers of {@code DATABASE} have in common. Each of the narrow ones reaches one driver alone. */
public abstract class DatabaseType implements ObjectType {
    static final String NAME = "DATABASE";

    private static final int CONNECT_MILLIS = 10_000;
    private static final int MOST_CONNECTIONS = 10;

    DatabaseType() {}

    abstract Engine engineFor(String url, Context context) throws SQLException;

    @Override
    public final String name() {
        return NAME;
    }

    @Override
    public final BasilObject create(Context context, @Nullable Object... arguments) {
        String url = Arguments.of(NAME, 1, arguments).text(0);
        try {
            return DatabaseMembers.BLUEPRINT.wrap(new Database(new Session(context, engineFor(url, context), true)));
        } catch (SQLException wrong) {
            throw new BasilError("Cannot open the database: " + wrong.getMessage(), wrong);
        }
    }

    /** Unless the URL says otherwise, a server on another machine must prove who it is. */
    static Setup setupOf(String text, Context context) throws SQLException {
        ServerUrl url = ServerUrl.parse(text);
        Address address = url.address();
        boolean hasRoot = !url.rootCertificate().isEmpty();
        return new Setup(
                address,
                Objects.requireNonNullElse(
                        url.tls(), Loopback.isNamedBy(address.host()) && !hasRoot ? Tls.PREFER : Tls.VERIFY_FULL),
                hasRoot ? context.resolve(url.rootCertificate()) : null,
                url.connectMillisOr(CONNECT_MILLIS),
                url.mostConnectionsOr(MOST_CONNECTIONS),
                url.extras());
    }
}
