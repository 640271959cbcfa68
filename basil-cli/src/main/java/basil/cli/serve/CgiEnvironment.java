package basil.cli.serve;

import basil.runtime.host.Environment;
import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A request as the variables of RFC 3875, so that a page is the same here and behind another server. A page asks for
 * few of them, so each is worked out when it is wanted.
 */
final class CgiEnvironment extends AbstractMap<String, String> {
    private static final String HEADER = "HTTP_";

    /** {@code HTTP_PROXY} would steer the page's own requests; the others have variables without the prefix. */
    private static final Set<String> NOT_PASSED = Set.of("HTTP_PROXY", "HTTP_CONTENT_TYPE", "HTTP_CONTENT_LENGTH");

    private static final Map<String, Function<CgiEnvironment, String>> VARIABLES = Map.ofEntries(
            Map.entry("GATEWAY_INTERFACE", request -> "CGI/1.1"),
            Map.entry("SERVER_SOFTWARE", request -> "basil"),
            Map.entry("SERVER_PROTOCOL", request -> request.exchange.getProtocol()),
            Map.entry("SERVER_NAME", request -> RequestHost.name(request.exchange)),
            Map.entry(
                    "SERVER_PORT",
                    request ->
                            Integer.toString(request.exchange.getLocalAddress().getPort())),
            Map.entry(
                    "REMOTE_ADDR",
                    request -> request.exchange.getRemoteAddress().getAddress().getHostAddress()),
            Map.entry("REQUEST_METHOD", request -> request.exchange.getRequestMethod()),
            Map.entry(
                    "REQUEST_URI",
                    request -> asText(request.exchange.getRequestURI().toString())),
            Map.entry(
                    "QUERY_STRING",
                    request -> asText(request.exchange.getRequestURI().getRawQuery())),
            Map.entry("DOCUMENT_ROOT", request -> request.root.toString()),
            Map.entry("SCRIPT_FILENAME", request -> request.page.file().toString()),
            Map.entry("SCRIPT_NAME", request -> request.page.name()),
            Map.entry("PATH_INFO", request -> request.page.pathInfo().replace("\0", "")),
            Map.entry("CONTENT_LENGTH", request -> request.bodyLength == 0 ? "" : Integer.toString(request.bodyLength)),
            Map.entry(
                    "CONTENT_TYPE",
                    request -> asText(request.exchange.getRequestHeaders().getFirst("Content-Type"))));

    private final HttpExchange exchange;
    private final Path root;
    private final SiteFolder.Target.Page page;
    private final int bodyLength;

    CgiEnvironment(HttpExchange exchange, Path root, SiteFolder.Target.Page page, int bodyLength) {
        this.exchange = exchange;
        this.root = root;
        this.page = page;
        this.bodyLength = bodyLength;
    }

    @Override
    public @Nullable String get(@Nullable Object key) {
        String name = String.valueOf(key);
        Function<CgiEnvironment, String> variable = VARIABLES.get(name);
        return variable != null
                ? variable.apply(this)
                : name.startsWith(HEADER) ? headers().get(name) : null;
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        Map<String, String> all = headers();
        VARIABLES.forEach((name, variable) -> all.put(name, variable.apply(this)));
        return all.entrySet();
    }

    private Map<String, String> headers() {
        Map<String, String> variables = new HashMap<>();
        exchange.getRequestHeaders().forEach((header, values) -> {
            String name = HEADER + header.toUpperCase(Locale.ROOT).replace('-', '_');
            // With an underscore, a visitor could pose as a header that a proxy sets with a hyphen.
            if (header.indexOf('_') < 0 && !NOT_PASSED.contains(name) && Environment.canSet(name, "")) {
                variables.put(name, asText(String.join(name.equals("HTTP_COOKIE") ? "; " : ", ", values)));
            }
        });
        return variables;
    }

    /** The server gives one character for each byte. */
    private static String asText(@Nullable String bytes) {
        return bytes == null
                ? ""
                : new String(bytes.replace("\0", "").getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }
}
