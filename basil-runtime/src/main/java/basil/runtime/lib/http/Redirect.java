package basil.runtime.lib.http;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a reply sends a request next. The JDK's client resolves a relative address by the superseded RFC 2396. */
final class Redirect {
    private static final Set<Integer> AS_GET = Set.of(301, 302, 303);
    private static final Set<Integer> UNCHANGED = Set.of(307, 308);

    private Redirect() {}

    /** Null if the reply is no redirect, or one that must not or cannot be followed. */
    static @Nullable HttpRequest after(HttpRequest request, int status, String location) {
        if (location.isEmpty() || !(AS_GET.contains(status) || UNCHANGED.contains(status))) {
            return null;
        }
        try {
            URI target = resolve(request.uri(), escaped(location));
            if (isSecure(request.uri()) && !isSecure(target)) {
                return null;
            }
            HttpRequest.Builder next = new WebAddress(target.toString()).request();
            if (UNCHANGED.contains(status) && request.method().equals("POST")) {
                next.POST(request.bodyPublisher().orElseThrow())
                        .header(
                                "Content-Type",
                                request.headers().firstValue("Content-Type").orElse(""));
            }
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

    private static boolean isSecure(URI address) {
        return "https".equalsIgnoreCase(address.getScheme());
    }
}
