package basil.runtime.lib.sql.server;

import basil.runtime.host.Context;
import basil.runtime.libraries.OnDemand;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A web server's pools. It offers this to each request as a service, and a run without it connects by itself. */
public final class Pools implements AutoCloseable {
    /** A page may compute its URL, so beyond this many, the pools that lend nothing are closed. */
    private static final int MOST_KEPT = 32;

    private static final class Hikari extends OnDemand {
        Hikari() {
            super(
                    "the connection pool",
                    "com.zaxxer.hikari.HikariConfig",
                    "basil.runtime.lib.sql.server.hikari.HikariMaker",
                    "com.zaxxer:HikariCP:7.1.0",
                    "org.slf4j:slf4j-nop:2.0.20");
        }
    }

    private final Map<Server, Pool> pools = new ConcurrentHashMap<>();

    public Pools() {}

    @Nullable
    Pool find(Server server) {
        return pools.get(server);
    }

    /** The server's pool, which is made unless another request has just made it. */
    Pool add(Server server, Pool.Connector connector, Context context) throws IOException {
        Pool.Maker maker = new Hikari().start(Pool.Maker.class, context);
        if (pools.size() >= MOST_KEPT) {
            pools.forEach((key, pool) -> {
                if (pool.isUnused() && pools.remove(key, pool)) {
                    pool.close();
                }
            });
        }
        return pools.computeIfAbsent(
                server, unused -> maker.make(connector, server.setup.mostConnections(), server.setup.connectMillis()));
    }

    @Override
    public void close() {
        pools.values().forEach(Pool::close);
    }
}
