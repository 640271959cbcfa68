package basil.runtime.lib.http;

import java.net.http.HttpClient;
import java.time.Duration;

/** Each client is made on first use. All runs share its threads and connections; it keeps no cookies. */
final class Clients {
    static final Duration CONNECT_LIMIT = Duration.ofSeconds(10);

    private Clients() {}

    static final class Following {
        static final HttpClient CLIENT = client(HttpClient.Redirect.NORMAL);

        private Following() {}
    }

    static final class Direct {
        static final HttpClient CLIENT = client(HttpClient.Redirect.NEVER);

        private Direct() {}
    }

    private static HttpClient client(HttpClient.Redirect redirects) {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(redirects)
                .connectTimeout(CONNECT_LIMIT)
                .build();
    }
}
