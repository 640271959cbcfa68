package basil.runtime.lib.database;

import basil.runtime.lib.sql.Engine;
import basil.runtime.lib.sql.server.MySql;
import basil.runtime.lib.sql.server.Setup;
import basil.runtime.lib.sql.server.Tls;
import basil.runtime.objects.Blueprint;
import org.jspecify.annotations.Nullable;

/** Provides {@code DB_MYSQL}. */
public final class MySqlConnectorType extends ConnectorType {
    private static final String NAME = "DB_MYSQL";

    /** Apart, since the compiler makes every provider just to learn its name. */
    private static final class Members {
        static final Blueprint<Connector> BLUEPRINT =
                ConnectorMembers.of(NAME, "A database on a MySQL or MariaDB server");
    }

    public MySqlConnectorType() {
        super("MySQL", MySql.SCHEMES);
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
        return new MySql(setup);
    }

    @Override
    String nameOf(Tls mode) {
        return mode.inMySql();
    }

    @Override
    @Nullable
    Object bound(@Nullable Object value) {
        return value;
    }
}
