package basil.runtime.lib.http;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a reply sends a request next. The JDK's client resolves a relative address by the superseded RFC 2396. */
final class Redirect {
    /** Makes one request. */
    interface Sender {
        Reply send(HttpRequest request) throws IOException;
    }

    private static final Set<Integer> STATUSES = Set.of(301, 302, 303, 307, 308);

    /** Any other header may hold a key, whatever its name, so it stays with the server that it was meant for. */
    private static final Set<String> PUBLIC_HEADERS =
            Set.of("accept", "accept-encoding", "accept-language", "content-type", "range", "user-agent");

    private Redirect() {}

    /** The first reply that leads no further, or the one after {@code most} redirects. */
    static Reply follow(HttpRequest first, int most, Sender sender) throws IOException {
        HttpRequest request = first;
        for (int redirects = 0; ; redirects++) {
            Reply reply = sender.send(request);
            HttpRequest next = redirects == most ? null : after(request, reply.status(), reply.header("Location"));
            if (next == null) {
                return reply;
            }
            reply.close();
            request = next;
        }
    }

    static boolean isAskedBy(int status, String location) {
        return !location.isEmpty() && STATUSES.contains(status);
    }

    /** Null if the reply is no redirect, or one that must not or cannot be followed. */
    static @Nullable HttpRequest after(HttpRequest request, int status, String location) {
        if (!isAskedBy(status, location)) {
            return null;
        }
        try {
            URI target = resolve(request.uri(), escaped(location));
            if (isSecure(request.uri()) && !isSecure(target)) {
                return null;
            }
            HttpRequest.Builder next = new WebAddress(target.toString()).request();
            String method = request.method();
            boolean becomesGet = status == 303 ? !method.equals("HEAD") : status < 303 && method.equals("POST");
            if (!becomesGet) {
                request.bodyPublisher().ifPresent(body -> next.method(method, body));
            }
            boolean isSameServer = isSameServer(request.uri(), target);
            request.headers().map().forEach((name, values) -> {
                String known = name.toLowerCase(Locale.ROOT);
                if ((isSameServer || PUBLIC_HEADERS.contains(known)) && !(becomesGet && known.startsWith("content-"))) {
                    next.setHeader(name, String.join(", ", values));
                }
            });
            return next.build();
        } catch (URISyntaxException | IOException unusable) {
            return null;
        }
    }

    private static URI resolve(URI base, String reference) throws URISyntaxException {
        String path = base.getRawPath();
        String origin = base.getScheme() + "://" + base.getRawAuthority();
        URI target = reference.startsWith("?") ? new URI(origin + path + reference) : base.resolve(new URI(reference));
        // Steps above the root lead to the root.
        return new URI(target.toString().replaceFirst("^([^/]*//[^/?#]*)(?:/\\.\\.(?=[/?#]|$))++", "$1"));
    }

    /** Servers send blanks and UTF-8 unescaped. Each character of a header stands for one byte. */
    private static String escaped(String location) {
        StringBuilder escaped = new StringBuilder();
        location.chars()
                .forEach(c -> escaped.append(
                        c <= ' ' || c > '~' || "\"<>^`{|}".indexOf(c) >= 0
                                ? "%%%02X".formatted(c)
                                : Character.toString(c)));
        return escaped.toString();
    }

    /** A step from {@code http} to {@code https} on the usual ports stays with the server too. */
    private static boolean isSameServer(URI from, URI to) {
        return from.getHost().equalsIgnoreCase(to.getHost())
                && (isSecure(from) == isSecure(to) ? port(from) == port(to) : port(from) == 80 && port(to) == 443);
    }

    private static int port(URI address) {
        return address.getPort() >= 0 ? address.getPort() : isSecure(address) ? 443 : 80;
    }

    private static boolean isSecure(URI address) {
        return "https".equalsIgnoreCase(address.getScheme());
    }
}
