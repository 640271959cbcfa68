package basil.runtime.lib.http;

import static basil.runtime.lib.http.LoopbackServer.answer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.Sandbox;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpTest {
    private final Context context = Sandbox.reading("").context;

    @RegisterExtension
    final LoopbackServer server = new LoopbackServer();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text/plain",
                "text/plain; charset=\"UTF-16LE\"",
                "text/html;CHARSET=iso-8859-15",
                "a/b; charset=unknown"
            })
    void bothBodiesAreInTheCharsetOfTheirType(String type) {
        String url = server.serve("/echo", exchange -> {
            exchange.getResponseHeaders()
                    .set("Content-Type", exchange.getRequestHeaders().getFirst("Content-Type"));
            answer(exchange, 201, exchange.getRequestBody().readAllBytes());
        });
        assertThat(Http.post(context, url, "é 5 €", type)).isEqualTo("é 5 €");
    }

    @Test
    void aBodyThatCannotBeSentAsItsTypeSaysRaises() {
        String url = server.serve("/", exchange -> answer(exchange, 200, new byte[1]));
        assertThatThrownBy(() -> Http.post(context, url, "é", "a/b; charset=us-ascii"))
                .hasMessageEndingWith("cannot be written in US-ASCII");
        assertThatThrownBy(() -> Http.post(context, url, "", "a/b\r\nOther: 1"))
                .hasMessageContaining("invalid header value");
    }

    @Test
    void redirectsAreFollowedButNotForEverOrToOtherSchemes() {
        server.serve(
                "/new",
                exchange -> answer(exchange, 200, exchange.getRequestMethod().getBytes(UTF_8)));
        assertThat(Http.post(context, server.redirect("/old", 303, "/new"), "x"))
                .isEqualTo("GET");
        assertThatThrownBy(() -> Http.get(context, server.redirect("/loop", 303, "/loop")))
                .hasMessageEndingWith("status 303, which was not followed");
        String other = server.serve("/other", exchange -> answer(exchange, 200, new byte[1]))
                .replace("http:", "ftp:");
        assertThatThrownBy(() -> Http.get(context, server.redirect("/away", 303, other)))
                .hasMessageStartingWith("HTTP_GET$ failed");
    }

    @ParameterizedTest
    @CsvSource({"301, GET null:", "302, GET null:", "307, POST a/b:x", "308, POST a/b:x"})
    void onlySomeRedirectsRepeatAPost(int status, String seen) {
        server.serve("/new", exchange -> {
            String head = exchange.getRequestMethod() + " "
                    + exchange.getRequestHeaders().getFirst("Content-Type");
            answer(
                    exchange,
                    200,
                    (head + ":" + new String(exchange.getRequestBody().readAllBytes(), UTF_8)).getBytes(UTF_8));
        });
        String url = server.serve("/old", exchange -> {
            exchange.getResponseHeaders().set("Location", "new");
            answer(exchange, status, new byte[1]);
        });
        assertThat(Http.post(context, url, "x", "a/b")).isEqualTo(seen);
    }

    @Test
    void anErrorStatusRaisesWithoutTheUrlsSecrets() {
        String url = server.serve("/gone", exchange -> answer(exchange, 404, new byte[1]));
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
        String url = server.serve("/endless", exchange -> {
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
        String url = server.serve("/stalled", exchange -> {
            exchange.sendResponseHeaders(200, 10);
            exchange.getResponseBody().flush();
        });
        assertThatThrownBy(new Exchange(context, "HTTP_GET$", url, Duration.ofSeconds(1))::get)
                .hasMessageEndingWith("within 1 s");
    }

    @Test
    void cancellingEndsTheWait() {
        String url = server.serve("/silent", exchange -> context.cancellation().request());
        assertThatThrownBy(() -> Http.get(context, url)).isInstanceOf(ExitSignal.class);
    }
}
