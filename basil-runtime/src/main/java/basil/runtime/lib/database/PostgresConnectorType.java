package basil.runtime.lib.database;

import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sql.server.Postgres;
import basil.runtime.lib.sql.server.Setup;
import basil.runtime.lib.sql.server.Tls;
import basil.runtime.objects.Blueprint;
import basil.runtime.value.Text;
import basil.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/** Provides {@code DB_POSTGRES}. */
public final class PostgresConnectorType extends ConnectorType {
    private static final String NAME = "DB_POSTGRES";

    /** Apart, since the compiler makes every provider just to learn its name. */
    private static final class Members {
        static final Blueprint<Connector> BLUEPRINT = ConnectorMembers.of(NAME, "A database on a PostgreSQL server");
    }

    public PostgresConnectorType() {
        super("Postgres", Postgres.SCHEMES);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    Blueprint<Connector> blueprint() {
        return Members.BLUEPRINT;
    }

    @Override
    Engine engineFor(Setup setup) {
        return new Postgres(setup);
    }

    @Override
    String nameOf(Tls mode) {
        return mode.inPostgres();
    }

    /** Programs for the original pass a number for a text column too, since it binds everything as text. */
    @Override
    @Nullable
    Object bound(@Nullable Object value) {
        return value != null && Values.isNumeric(value) ? Text.of(value) : value;
    }
}
