package basil.runtime.lib.http;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import java.time.Duration;

/** The built-ins for HTTP. */
public final class Http {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

    private Http() {}

    /**
     * Fetches an {@code http} or {@code https} URL and gives the body of the reply, read in the charset that the reply
     * names. It follows a few redirects, but none from {@code https} to {@code http}.
     *
     * <p>It raises for an error status, for a body over 64 MiB, and if connecting takes over 10 seconds or the whole
     * exchange over 30.
     *
     * <pre>{@code
     * TRY
     *   PRINTLN HTTP_GET$("example.org/herbs")
     * CATCH e$
     *   PRINTLN e$
     * END TRY
     * --- out
     * HTTP_GET$ failed for "example.org/herbs": the URL must start with http:// or https://
     * }</pre>
     */
    @Builtin("HTTP_GET$")
    public static String get(Context context, String url) {
        return new Exchange(context, "HTTP_GET$", url, TIME_LIMIT).get();
    }

    /**
     * Posts a body and gives the body of the reply, with the limits of {@code HTTP_GET$}. The content type is
     * {@code text/plain; charset=utf-8} unless given. The body is sent as UTF-8 unless the type names another charset.
     *
     * <pre>{@code
     * TRY
     *   PRINTLN HTTP_POST$("ftp://example.org/herbs", "[1, 2]", "application/json")
     * CATCH e$
     *   PRINTLN e$
     * END TRY
     * --- out
     * HTTP_POST$ failed for "ftp://example.org/herbs": the URL must start with http:// or https://
     * }</pre>
     */
    @Builtin("HTTP_POST$")
    public static String post(Context context, String url, String body) {
        return post(context, url, body, Payload.PLAIN_TEXT);
    }

    @Builtin("HTTP_POST$")
    public static String post(Context context, String url, String body, String type) {
        return new Exchange(context, "HTTP_POST$", url, TIME_LIMIT).post(body, type);
    }
}
