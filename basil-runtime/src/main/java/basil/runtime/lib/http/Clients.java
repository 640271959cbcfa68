package basil.runtime.lib.http;

import basil.runtime.host.Environment;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The JDK's clients, one for each proxy. All runs share their threads and connections. They keep no cookies. */
final class Clients {
    static final Duration CONNECT_LIMIT = Duration.ofSeconds(10);

    /** It has no proxy but the one that Java's own properties may name. */
    static final HttpClient DIRECT = builder().build();

    private static final Map<InetSocketAddress, HttpClient> BY_PROXY = new ConcurrentHashMap<>();

    private Clients() {}

    static HttpClient reaching(URI target, Environment environment) throws IOException {
        InetSocketAddress proxy = new ProxyVariables(environment).proxyFor(target);
        return proxy == null
                ? DIRECT
                : BY_PROXY.computeIfAbsent(
                        proxy,
                        address -> builder().proxy(ProxySelector.of(address)).build());
    }

    private static HttpClient.Builder builder() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(CONNECT_LIMIT);
    }
}
