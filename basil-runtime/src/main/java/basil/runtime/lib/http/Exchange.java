package basil.runtime.lib.http;

import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.time.Duration;

/** One request and its reply, which must be whole within the {@code limit}. */
record Exchange(Context context, String builtin, String url, Duration limit) {
    private static final int MOST_REDIRECTS = 5;

    String get() {
        return send(request().GET().build());
    }

    String post(String body, String type) {
        HttpRequest.Builder request = request();
        try {
            request.POST(Payload.text(body, type).attachTo(request));
        } catch (IOException e) {
            throw failure(String.valueOf(e.getMessage()));
        }
        return send(request.build());
    }

    private HttpRequest.Builder request() {
        try {
            return new WebAddress(url).request();
        } catch (IOException e) {
            throw failure(String.valueOf(e.getMessage()));
        }
    }

    private String send(HttpRequest first) {
        Deadline deadline = Deadline.after(limit);
        try (Reply reply =
                Redirect.follow(first, MOST_REDIRECTS, request -> Reply.direct(context, request, deadline))) {
            int status = reply.status();
            if (status >= 300) {
                throw failure(
                        "the server answered with status " + status + (status < 400 ? ", which was not followed" : ""));
            }
            return reply.text(deadline);
        } catch (IOException e) {
            throw failure(String.valueOf(e.getMessage()));
        }
    }

    private BasilError failure(String reason) {
        return new BasilError(builtin + " failed for \"" + new WebAddress(url).shown() + "\": " + reason);
    }
}
