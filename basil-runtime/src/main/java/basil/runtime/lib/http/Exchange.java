package basil.runtime.lib.http;

import basil.runtime.host.Cancellation;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.value.BasilError;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One request and its reply, which must be whole within the {@code limit}. */
record Exchange(Context context, String builtin, String url, Duration limit) {
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(10);

    /** Made on first use. All runs share its threads and connections; it keeps no cookies. */
    private static final class Shared {
        static final HttpClient CLIENT = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .connectTimeout(CONNECT_LIMIT)
                .build();
    }

    String get() {
        return send(request().GET().build());
    }

    String post(String body, String type) {
        HttpRequest.Builder request = request();
        try {
            request.header("Content-Type", type)
                    .POST(HttpRequest.BodyPublishers.ofByteArray(new ContentType(type).encode(body)));
        } catch (IllegalArgumentException e) {
            throw failure(String.valueOf(e.getMessage()));
        }
        return send(request.build());
    }

    private HttpRequest.Builder request() {
        if (!url.matches("(?is)https?://.*")) {
            throw failure("the URL must start with http:// or https://");
        }
        try {
            return HttpRequest.newBuilder(new URI(url)).header("User-Agent", "Basil");
        } catch (URISyntaxException e) {
            throw failure("the URL is malformed at character " + (e.getIndex() + 1) + "; URLENCODE$ escapes a value");
        } catch (IllegalArgumentException e) {
            throw failure("the URL names no valid host");
        }
    }

    private String send(HttpRequest request) {
        context.flush();
        HttpResponse<byte[]> reply = await(Shared.CLIENT.sendAsync(request, head -> new BoundedBody()));
        int status = reply.statusCode();
        if (status >= 300) {
            throw failure(
                    "the server answered with status " + status + (status < 400 ? ", which was not followed" : ""));
        }
        return new ContentType(reply.headers().firstValue("Content-Type").orElse("")).decode(reply.body());
    }

    /** The client's own time-out ends with the headers, and would let a slow body take for ever. */
    private HttpResponse<byte[]> await(Future<HttpResponse<byte[]>> reply) {
        context.cancellation().whileWaiting(() -> reply.cancel(true));
        try {
            return reply.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException | CancellationException e) {
            throw new ExitSignal(ExitSignal.INTERRUPTED);
        } catch (TimeoutException e) {
            throw failure("no whole reply came within " + limit.toSeconds() + " s");
        } catch (ExecutionException e) {
            Cancellation.check(context);
            throw failure(reason(e.getCause()));
        } finally {
            context.cancellation().whileWaiting(null);
            reply.cancel(true);
        }
    }

    private static String reason(@Nullable Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnresolvedAddressException) {
                return "the host is unknown";
            }
        }
        if (fault instanceof HttpConnectTimeoutException) {
            return "no connection was made within " + CONNECT_LIMIT.toSeconds() + " s";
        } else if (fault instanceof ConnectException) {
            return "no connection could be made";
        }
        return fault == null || fault.getMessage() == null ? "the connection broke" : fault.getMessage();
    }

    /** Messages end up in logs, so the URL is shown without its password and query. */
    private BasilError failure(String reason) {
        String shown = url.replaceFirst("(?s)[?#].*", "").replaceFirst("//[^/]*@", "//");
        return new BasilError(builtin + " failed for \"" + shown + "\": " + reason);
    }
}
