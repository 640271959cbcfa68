package basil.runtime.lib.database;

import basil.runtime.host.Context;
import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sql.SqlFailure;
import basil.runtime.lib.sql.server.ServerUrl;
import basil.runtime.lib.sql.server.Setup;
import basil.runtime.lib.sql.server.Tls;
import basil.runtime.objects.Arguments;
import basil.runtime.objects.Blueprint;
import basil.runtime.objects.ObjectType;
import basil.runtime.value.BasilObject;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the providers of {@code DB_POSTGRES} and {@code DB_MYSQL} have in common. */
public abstract class ConnectorType implements ObjectType {
    private final String product;
    private final List<String> schemes;

    /** {@code product} is the word in its errors. */
    ConnectorType(String product, List<String> schemes) {
        this.product = product;
        this.schemes = schemes;
    }

    abstract Blueprint<Connector> blueprint();

    abstract Engine engineFor(Setup setup);

    abstract String nameOf(Tls mode);

    /** The form in which a value is bound. */
    abstract @Nullable Object bound(@Nullable Object value);

    @Override
    public final BasilObject create(Context context, @Nullable Object... arguments) {
        return blueprint()
                .wrap(new Connector(
                        this, context, Arguments.of(name(), 1, arguments).text(0)));
    }

    final ServerUrl parse(String url) throws SQLException {
        if (!schemes.contains(ServerUrl.schemeOf(url))) {
            throw new SQLException(
                    url.isEmpty()
                            ? "there is no URL; pass one to " + name() + ", or call Connect$"
                            : "the URL must start with " + schemes.get(0) + "://");
        }
        return ServerUrl.parse(url);
    }

    final String messageOf(SqlFailure failure) {
        return "SQL(" + product + ") " + (failure.isAtConnecting() ? "ConnectFailed: " : "QueryFailed: ")
                + failure.getMessage();
    }
}
