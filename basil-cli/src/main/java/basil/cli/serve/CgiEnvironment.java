package basil.cli.serve;

import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A request as the variables of RFC 3875, so that a page is the same here and behind another server. */
final class CgiEnvironment {
    /** {@code HTTP_PROXY} would steer the page's own requests; the others have variables without the prefix. */
    private static final Set<String> NOT_PASSED = Set.of("PROXY", "CONTENT_TYPE", "CONTENT_LENGTH");

    private CgiEnvironment() {}

    static Map<String, String> of(HttpExchange exchange, SiteFolder site, SiteFolder.Target.Page page, int bodyLength) {
        Map<String, String> variables = new HashMap<>(64);
        exchange.getRequestHeaders().forEach((header, values) -> {
            String name = header.toUpperCase(Locale.ROOT).replace('-', '_');
            // With an underscore, a visitor could pose as a header that a proxy sets with a hyphen.
            if (header.indexOf('_') < 0 && !NOT_PASSED.contains(name)) {
                variables.put("HTTP_" + name, asText(String.join(name.equals("COOKIE") ? "; " : ", ", values)));
            }
        });
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        String host =
                variables.getOrDefault("HTTP_HOST", exchange.getLocalAddress().getHostString());
        int port = host.lastIndexOf(':');
        variables.put("GATEWAY_INTERFACE", "CGI/1.1");
        variables.put("SERVER_SOFTWARE", "basil");
        variables.put("SERVER_PROTOCOL", exchange.getProtocol());
        variables.put("SERVER_NAME", port > host.lastIndexOf(']') ? host.substring(0, port) : host);
        variables.put("SERVER_PORT", Integer.toString(exchange.getLocalAddress().getPort()));
        variables.put("REMOTE_ADDR", exchange.getRemoteAddress().getAddress().getHostAddress());
        variables.put("REQUEST_METHOD", exchange.getRequestMethod());
        variables.put("REQUEST_URI", exchange.getRequestURI().getRawPath() + (query.isEmpty() ? "" : "?" + query));
        variables.put("QUERY_STRING", asText(query));
        variables.put("DOCUMENT_ROOT", site.root().toString());
        variables.put("SCRIPT_FILENAME", page.file().toString());
        variables.put("SCRIPT_NAME", page.name());
        variables.put("PATH_INFO", page.pathInfo().replace("\0", ""));
        variables.put("CONTENT_LENGTH", bodyLength == 0 ? "" : Integer.toString(bodyLength));
        variables.put(
                "CONTENT_TYPE",
                asText(Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Type"), "")));
        return variables;
    }

    /** The server gives one character for each byte. */
    private static String asText(String bytes) {
        return new String(bytes.replace("\0", "").getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }
}
