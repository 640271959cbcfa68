package basil.cli.serve;

import com.sun.net.httpserver.HttpExchange;
import java.util.List;
import java.util.regex.Pattern;

/** The host that a request is addressed to, which the JDK's server does not check. */
final class RequestHost {
    private static final Pattern HOST_AND_PORT =
            Pattern.compile("(\\[[\\p{XDigit}:.]+]|[\\w.~%!$&'()*+,;=-]*)(:\\d*)?");

    private RequestHost() {}

    static boolean isValid(HttpExchange exchange) {
        List<String> hosts = exchange.getRequestHeaders().get("Host");
        if (hosts == null) {
            return exchange.getProtocol().equals("HTTP/1.0");
        }
        return hosts.size() == 1 && HOST_AND_PORT.matcher(hosts.get(0)).matches();
    }

    /** Without the port. A whole URL in the request line wins over the header. */
    static String name(HttpExchange exchange) {
        String inTarget = exchange.getRequestURI().getHost();
        String header = exchange.getRequestHeaders().getFirst("Host");
        String name = inTarget != null ? inTarget : header != null ? header.replaceFirst(":\\d*$", "") : "";
        if (!name.isEmpty()) {
            return name;
        }
        String local = exchange.getLocalAddress().getAddress().getHostAddress();
        return local.indexOf(':') < 0 ? local : "[" + local + "]";
    }
}
