package basil.runtime.lib.http;

import basil.runtime.host.Environment;
import basil.runtime.host.Loopback;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads {@code HTTP_PROXY}, {@code HTTPS_PROXY} and {@code NO_PROXY}. Their lower-case spellings win. */
record ProxyVariables(Environment environment) {
    /** Null if the request goes straight to its host. A variable may hold a password, so no error repeats one. */
    @Nullable
    InetSocketAddress proxyFor(URI target) throws IOException {
        String variable = target.getScheme().toUpperCase(Locale.ROOT) + "_PROXY";
        String value = value(variable);
        if (value.isEmpty() || isExempt(target.getHost().toLowerCase(Locale.ROOT))) {
            return null;
        }
        try {
            URI proxy = new URI(value.contains("://") ? value : "http://" + value);
            if (!"http".equalsIgnoreCase(proxy.getScheme()) || proxy.getHost() == null || proxy.getUserInfo() != null) {
                throw unusable(variable);
            }
            return InetSocketAddress.createUnresolved(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort());
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw unusable(variable);
        }
    }

    private boolean isExempt(String host) {
        return Loopback.isNamedBy(host)
                || Arrays.stream(value("NO_PROXY").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                        .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                        .anyMatch(entry -> entry.equals("*") || ("." + host).endsWith("." + entry));
    }

    private String value(String variable) {
        // In a web page HTTP_PROXY is the visitor's own Proxy header, and Windows ignores the case of a name.
        if (variable.equals("HTTP_PROXY") && !environment.get("REQUEST_METHOD").isEmpty()) {
            return "";
        }
        String lower = environment.get(variable.toLowerCase(Locale.ROOT));
        return (lower.isEmpty() ? environment.get(variable) : lower).strip();
    }

    private static IOException unusable(String variable) {
        return new IOException(variable + " must have the form http://host:port, without a name or password");
    }
}
