package basil.runtime.lib.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.Sandbox;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpTest {
    private final Context context = Sandbox.reading("").context;
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text/plain",
                "text/plain; charset=\"UTF-16LE\"",
                "text/html;CHARSET=iso-8859-15",
                "a/b; charset=unknown"
            })
    void bothBodiesAreInTheCharsetOfTheirType(String type) {
        String url = serve("/echo", exchange -> {
            exchange.getResponseHeaders()
                    .set("Content-Type", exchange.getRequestHeaders().getFirst("Content-Type"));
            answer(exchange, 201, exchange.getRequestBody().readAllBytes());
        });
        assertThat(Http.post(context, url, "é 5 €", type)).isEqualTo("é 5 €");
    }

    @Test
    void aBodyThatCannotBeSentAsItsTypeSaysRaises() {
        String url = serve("/", exchange -> answer(exchange, 200, new byte[1]));
        assertThatThrownBy(() -> Http.post(context, url, "é", "a/b; charset=us-ascii"))
                .hasMessageEndingWith("cannot be written in US-ASCII");
        assertThatThrownBy(() -> Http.post(context, url, "", "a/b\r\nOther: 1"))
                .hasMessageContaining("invalid header value");
    }

    @Test
    void redirectsAreFollowedButNotForEverOrToOtherSchemes() {
        serve(
                "/new",
                exchange -> answer(exchange, 200, exchange.getRequestMethod().getBytes(UTF_8)));
        assertThat(Http.post(context, redirect("/old", "/new"), "x")).isEqualTo("GET");
        assertThatThrownBy(() -> Http.get(context, redirect("/loop", "/loop")))
                .hasMessageEndingWith("status 303, which was not followed");
        String other =
                serve("/other", exchange -> answer(exchange, 200, new byte[1])).replace("http:", "ftp:");
        assertThatThrownBy(() -> Http.get(context, redirect("/away", other)))
                .hasMessageStartingWith("HTTP_GET$ failed");
    }

    @ParameterizedTest
    @CsvSource({"301, GET null:", "302, GET null:", "307, POST a/b:x", "308, POST a/b:x"})
    void onlySomeRedirectsRepeatAPost(int status, String seen) {
        serve("/new", exchange -> {
            String head = exchange.getRequestMethod() + " "
                    + exchange.getRequestHeaders().getFirst("Content-Type");
            answer(
                    exchange,
                    200,
                    (head + ":" + new String(exchange.getRequestBody().readAllBytes(), UTF_8)).getBytes(UTF_8));
        });
        String url = serve("/old", exchange -> {
            exchange.getResponseHeaders().set("Location", "new");
            answer(exchange, status, new byte[1]);
        });
        assertThat(Http.post(context, url, "x", "a/b")).isEqualTo(seen);
    }

    @Test
    void anErrorStatusRaisesWithoutTheUrlsSecrets() {
        String url = serve("/gone", exchange -> answer(exchange, 404, new byte[1]));
        assertThatThrownBy(() -> Http.get(context, url.replace("//", "//me:secret@") + "?key=secret"))
                .hasMessage("HTTP_GET$ failed for \"" + url + "\": the server answered with status 404");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "file:notes.txt", "http://", "http:///path", "http://a b/"})
    void aBadUrlRaises(String url) {
        assertThatThrownBy(() -> Http.get(context, url)).hasMessageContaining(": the URL ");
    }

    @Test
    void anEndlessBodyIsCutOff() {
        String url = serve("/endless", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            byte[] piece = new byte[1 << 16];
            while (true) {
                exchange.getResponseBody().write(piece);
            }
        });
        assertThatThrownBy(() -> Http.get(context, url)).hasMessageEndingWith("larger than 64 MiB");
    }

    @Test
    void theTimeLimitCoversTheBody() {
        String url = serve("/stalled", exchange -> {
            exchange.sendResponseHeaders(200, 10);
            exchange.getResponseBody().flush();
        });
        assertThatThrownBy(new Exchange(context, "HTTP_GET$", url, Duration.ofSeconds(1))::get)
                .hasMessageEndingWith("within 1 s");
    }

    @Test
    void cancellingEndsTheWait() {
        String url = serve("/silent", exchange -> context.cancellation().request());
        assertThatThrownBy(() -> Http.get(context, url)).isInstanceOf(ExitSignal.class);
    }

    private String redirect(String path, String target) {
        return serve(path, exchange -> {
            exchange.getResponseHeaders().set("Location", target);
            answer(exchange, 303, new byte[1]);
        });
    }

    private String serve(String path, HttpHandler handler) {
        server.createContext(path, handler);
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    private static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
