package basil.runtime.lib.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Sandbox;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replies that the JDK's own server cannot send. A tilde is a line's end. */
class OddRepliesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 OK~Content-Encoding: gzip~~abc                                  | plain content was asked for
            200 OK~Transfer-Encoding: gzip, chunked~~1~a~0~~                    | plain content was asked for
            200 OK~Transfer-Encoding: chunked~Content-Length: 3~~3~abc~0~~      | the reply is not valid HTTP
            200 OK~Content-Length: 2~Content-Length: 3~~abc                     | the reply is not valid HTTP
            200 OK~Content-Length: many~~abc                                    | the reply is not valid HTTP
            fine~~                                                              | the reply is not valid HTTP
            200 OK~Content-Ty                                                   | the connection broke
            200 OK~Content-Length: 9~~abc                                       | the connection broke
            302 Found~~                                                         | status 302, which was not followed
            302 Found~Location: /%?key=secret~~                                 | status 302, which was not followed
            """)
    void aReplyThatCannotBeReadWholeRaises(String reply, String reason) {
        assertThatThrownBy(() -> fetch(reply)).hasMessageEndingWith(reason);
    }

    @Test
    void aCodingThatIsNoCompressionIsIgnored() throws Exception {
        assertThat(fetch("200 OK~Content-Encoding: UTF-8~~ab")).isEqualTo("ab");
    }

    @Test
    void onlyTheCharsetParameterNamesTheCharset() throws Exception {
        assertThat(fetch("200 OK~Content-Type: a/b; c=\"; charset=utf-16\"; charset=\"utf-8\"~~ab"))
                .isEqualTo("ab");
    }

    @ParameterizedTest
    @CsvSource({
        "http://a/b/c?q, ?y, http://a/b/c?y",
        "http://a/b/c?q, d, http://a/b/d",
        "http://a/b/c?q, ../../../g?/../h, http://a/g?/../h",
        "http://a, g, http://a/g",
        "http://a/b, //c/d, http://c/d",
        "http://a/b, /th\u00c3\u00a9 vert, http://a/th%C3%A9%20vert",
        "http://a/b, https://a/b, https://a/b",
        "https://a/b, http://a/b,",
        "http://a/b, mailto:c,"
    })
    void aLocationIsResolvedAgainstTheRequest(String base, String location, URI target) {
        HttpRequest next =
                Redirect.after(HttpRequest.newBuilder(URI.create(base)).build(), 302, location);
        assertThat(next == null ? null : next.uri()).isEqualTo(target);
    }

    private static String fetch(String reply) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            FutureTask<List<String>> request = new FutureTask<>(() -> answer(server, reply));
            new Thread(request).start();
            String body = Http.get(Sandbox.reading("").context, "http://127.0.0.1:" + server.getLocalPort());
            assertThat(request.get()).contains("Accept-Encoding: identity");
            return body;
        }
    }

    private static List<String> answer(ServerSocket server, String reply) throws IOException {
        try (Socket socket = server.accept()) {
            List<String> lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
            socket.getOutputStream().write(("HTTP/1.1 " + reply.replace("~", "\r\n")).getBytes(ISO_8859_1));
            return lines;
        }
    }
}
