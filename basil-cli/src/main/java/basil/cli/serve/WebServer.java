package basil.cli.serve;

import basil.runtime.lib.sql.server.Pools;
import basil.runtime.program.LargeStack;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A running server. */
public final class WebServer implements AutoCloseable {
    private static final int BACKLOG = 1024;

    /** The JDK's server has no other way to be configured. Times are in seconds. */
    private static final Map<String, String> PROPERTIES = Map.of(
            "sun.net.httpserver.nodelay", "true",
            "sun.net.httpserver.maxReqTime", "60",
            "sun.net.httpserver.maxRspTime", "600",
            "jdk.httpserver.maxConnections", "2000");

    private final HttpServer server;
    private final ExecutorService workers = Executors.newCachedThreadPool(WebServer::worker);
    private final Deadlines deadlines;
    private final Pools pools = new Pools();

    public WebServer(InetSocketAddress address, Settings settings) throws IOException {
        PROPERTIES.forEach(System.getProperties()::putIfAbsent);
        SiteFolder site = new SiteFolder(settings.folder());
        this.server = HttpServer.create(address, BACKLOG);
        this.deadlines = new Deadlines();
        server.createContext("/", new Router(site, new PageHandler(site, settings, deadlines, pools), settings));
        server.setExecutor(workers);
        server.start();
    }

    public InetSocketAddress address() {
        return server.getAddress();
    }

    @Override
    public void close() {
        server.stop(0);
        deadlines.close();
        workers.shutdownNow();
        pools.close();
    }

    private static Thread worker(Runnable work) {
        Thread thread = new Thread(null, work, "basil-serve", LargeStack.FOR_PROGRAMS);
        thread.setDaemon(true);
        return thread;
    }
}
