package basil.runtime.lib.http;

import static basil.runtime.lib.http.LoopbackServer.answer;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.Sandbox;
import basil.runtime.lib.inspection.Descriptions;
import basil.runtime.lib.json.Json;
import basil.runtime.value.Access;
import basil.runtime.value.BasilObject;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpObjectTest {
    @RegisterExtension
    final LoopbackServer server = new LoopbackServer();

    @RegisterExtension
    final LoopbackServer stranger = new LoopbackServer();

    @TempDir
    Path folder;

    private Context context;
    private BasilObject http;

    @BeforeEach
    void makeClient() {
        context = new Sandbox(folder, "").context;
        http = new HttpType().create(context);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Post$      | POST /e text/plain; charset=utf-8 é
            Put$       | PUT /e text/plain; charset=utf-8 é
            Patch$     | PATCH /e text/plain; charset=utf-8 é
            PostJson$  | POST /e application/json é
            PutJson$   | PUT /e application/json é
            PatchJson$ | PATCH /e application/json é
            """)
    void aBodyIsSentWithItsType(String method, String seen) {
        assertThat(call(method, server.serve("/e", echo("Content-Type")), "é")).isEqualTo(seen);
    }

    @Test
    void theOtherMethodsAndTypes() {
        String url = server.serve("/e", echo("Content-Type"));
        assertThat(call("Get$", url)).isEqualTo("GET /e null ");
        assertThat(call("Delete$", url)).isEqualTo("DELETE /e null ");
        assertThat(call("Request$", "options", url)).isEqualTo("OPTIONS /e null ");
        assertThat(call("Head$", url)).isEqualTo(1L);
        call("SetHeader", "content-type", "text/csv");
        assertThat(call("Request$", "REPORT", url, "a,b")).isEqualTo("REPORT /e text/csv a,b");
        assertThat(call("PostJson$", url, Json.decode("{\"n\": [1]}")))
                .isEqualTo("POST /e application/json {\"n\":[1]}");
        assertThatThrownBy(() -> call("Request$", "GET /x", url)).hasMessageContaining("is not a method");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1  | a            | /v1/a?q=a%20%26%3D%C3%A9
            /v1/ | /a?x=1#part  | /v1/a?x=1&q=a%20%26%3D%C3%A9
            /v1  | ''           | /v1?q=a%20%26%3D%C3%A9
            ''   | @other.test/ | /@other.test/?q=a%20%26%3D%C3%A9
            """)
    void theBaseAndTheParametersSurroundAUrl(String base, String url, String seen) {
        Access.setMember(http, "BaseUrl$", server.serve("/", echo()).replaceFirst("/$", base));
        call("SetQueryParam", "q", "replaced");
        call("SetQueryParam", "q", "a &=é");
        assertThat(call("Get$", url)).isEqualTo("GET " + seen + " ");
        call("ClearQueryParams");
        assertThat(call("Get$", stranger.serve("/whole", echo()))).isEqualTo("GET /whole ");
    }

    @Test
    void headersStayUntilTheyAreCleared() {
        String url = server.serve("/", echo("Authorization", "User-Agent"));
        call("SetBearer$", "t0ken");
        call("SetHeader", "user-agent", "Mine");
        assertThat(call("Get$", url)).isEqualTo("GET / Bearer t0ken Mine ");
        call("SetBasicAuth$", "test", "123£");
        assertThat(call("Get$", url)).isEqualTo("GET / Basic dGVzdDoxMjPCow== Mine ");
        call("ClearHeaders");
        assertThat(call("Get$", url)).isEqualTo("GET / null Basil ");
    }

    @Test
    void aBadHeaderIsRefusedWithoutItsValue() {
        assertThatThrownBy(() -> call("SetBearer$", "secret\n"))
                .hasMessage("SetBearer$ cannot use the token: it holds a line break");
        assertThatThrownBy(() -> call("SetHeader", "Key", "sécret"))
                .hasMessage("SetHeader cannot set Key: the value holds a character that is not printable ASCII");
        assertThatThrownBy(() -> call("SetHeader", "Key: secret", ""))
                .hasMessage("SetHeader cannot use \"Key:…\" as the name of a header");
        assertThatThrownBy(() -> call("SetHeader", "Content-Length", "1")).hasMessageEndingWith("sets itself");
        assertThatThrownBy(() -> call("SetBasicAuth$", "a:b", "secret")).hasMessageEndingWith("holds a colon");
    }

    @Test
    void anErrorReplyGivesItsStatusAndBodyAndRaisesOnlyIfAsked() {
        String url = server.serve("/gone", exchange -> {
            exchange.getResponseHeaders().add("X-Why", "\"dry\"");
            exchange.getResponseHeaders().add("X-Why", "cold");
            answer(exchange, 404, "no\r\n\033such herb".getBytes(UTF_8));
        });
        String message = "HTTP 404 Not Found at " + url + " — no such herb";
        assertThat(call("Get$", url + "?key=secret")).isEqualTo("no\r\n\033such herb");
        assertThat(property("LastStatus%")).isEqualTo(404L);
        assertThat(property("LastUrl$")).isEqualTo(url + "?key=secret");
        assertThat(property("LastHeaders$")).asString().contains("\"x-why\":\"\\\"dry\\\", cold\"");
        assertThat(property("LastError$")).isEqualTo(message);
        assertThat(call("Head", url)).isEqualTo(0L);

        Access.setMember(http, "RaiseForStatus%", 1L);
        assertThatThrownBy(() -> call("Get$", url + "?key=secret")).hasMessage(message);
        call("Get$", server.serve("/fine", echo()));
        assertThat(property("LastError$")).isEqualTo("");
    }

    @Test
    void aRefusedConnectionRaisesAndForgetsTheLastReply() throws IOException {
        call("Get$", server.serve("/", echo()));
        String url;
        try (ServerSocket closed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            url = "http://127.0.0.1:" + closed.getLocalPort() + "/";
        }
        String message = "HTTP RequestFailed: no connection could be made at " + url;
        assertThatThrownBy(() -> call("Get$", url.replace("//", "//me:secret@")))
                .hasMessage(message);
        assertThat(property("LastStatus%")).isEqualTo(0L);
        assertThat(property("LastHeaders$")).isEqualTo("{}");
        assertThat(property("LastError$")).isEqualTo(message);
    }

    @Test
    void aCallsOwnTimeLimitWinsAndZeroIsNone() {
        String silent = server.serve("/silent", exchange -> {});
        Access.setMember(http, "TimeoutMs%", 20L);
        assertThatThrownBy(() -> call("Get$", silent)).hasMessageContaining("within 0.02 s");
        assertThatThrownBy(() -> call("Post$", silent, "", 50L)).hasMessageContaining("within 0.05 s");
        assertThat(call("Get$", server.serve("/e", echo()), 0L)).isEqualTo("GET /e ");
        assertThatThrownBy(() -> Access.setMember(http, "TimeoutMs%", -1L)).hasMessageContaining("cannot be negative");
    }

    @Test
    void whatDescribesTheLastRequestCannotBeAssigned() {
        assertThatThrownBy(() -> Access.setMember(http, "LastStatus%", 1L))
                .hasMessage("LastStatus% of HTTP can only be read");
        assertThat(Descriptions.text(http)).contains("  LastStatus% : Integer RO\n", "  BaseUrl$ : String RW\n");
    }

    @Test
    void credentialsFollowARedirectOnlyWithinTheirServer() {
        HttpHandler echo = echo("Authorization", "X-Api-Key", "Cookie", "Accept");
        String home = server.serve("/home", echo);
        call("SetBearer$", "t");
        call("SetHeader", "X-Api-Key", "k");
        call("SetHeader", "Cookie", "c=1");
        call("SetHeader", "Accept", "a/b");
        call("SetQueryParam", "key", "q");

        assertThat(call("Get$", server.redirect("/near", 302, "/home"))).isEqualTo("GET /home Bearer t k c=1 a/b ");
        assertThat(property("LastUrl$")).isEqualTo(home);
        assertThat(call("Get$", server.redirect("/far", 307, stranger.serve("/away", echo))))
                .isEqualTo("GET /away null null null a/b ");
        assertThat(call("Get$", server.redirect("/round", 302, stranger.redirect("/back", 302, home))))
                .isEqualTo("GET /home null null null a/b ");
    }

    @ParameterizedTest
    @CsvSource({
        "http://a.test/, https://A.test/, true",
        "https://a.test/, https://a.test:443/b, true",
        "http://a.test/, https://a.test:8443/, false",
        "https://a.test/, https://www.a.test/, false",
        "https://a.test/, https://a.test@b.test/, false"
    })
    void whichAddressesAreOneServer(String from, String to, boolean isSame) {
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(from)).header("Key", "k").build();
        assertThat(Redirect.after(request, 302, to).headers().firstValue("Key").isPresent())
                .isEqualTo(isSame);
    }

    @ParameterizedTest
    @CsvSource({"301, PUT /e application/json 1", "303, 'GET /e null '", "308, PUT /e application/json 1"})
    void onlyASeeOtherChangesAPut(int status, String seen) {
        server.serve("/e", echo("Content-Type"));
        assertThat(call("PutJson$", server.redirect("/old", status, "e"), "1")).isEqualTo(seen);
    }

    @Test
    void endlessRedirectsRaise() {
        assertThatThrownBy(() -> call("Get$", server.redirect("/loop", 302, "/loop")))
                .hasMessageContaining("more than 10");
    }

    @Test
    void aDownloadIsBinaryAndMayExceedTheLimitOfText() throws IOException {
        byte[] content = noise(65 << 20);
        String url = server.serve("/big", exchange -> answer(exchange, 200, content));
        assertThat(call("DownloadToFile", url, "new/folder/big.bin")).isEqualTo(1L);
        assertThat(folder.resolve("new/folder/big.bin")).hasBinaryContent(content);
    }

    @Test
    void aFailedDownloadLeavesTheOldFileAndNoOther() throws IOException {
        Path old = Files.writeString(folder.resolve("old.txt"), "old");
        assertThat(call(
                        "DownloadToFile",
                        server.serve("/no", exchange -> answer(exchange, 503, new byte[1])),
                        "old.txt"))
                .isEqualTo(0L);
        String stalled = server.serve("/stalled", exchange -> {
            exchange.sendResponseHeaders(200, 200_000);
            exchange.getResponseBody().write(new byte[100_000]);
            exchange.getResponseBody().flush();
        });
        assertThatThrownBy(() -> call("DownloadToFile", stalled, "old.txt", 300L))
                .hasMessage("HTTP RequestFailed: no whole reply came within 0.3 s at " + stalled);
        assertThatThrownBy(() -> call("DownloadToFile", stalled, "old.txt/x"))
                .hasMessage("DownloadToFile cannot write \"old.txt/x\": part of the path is not a folder");
        String cancelling =
                server.serve("/cancelling", exchange -> context.cancellation().request());
        assertThatThrownBy(() -> call("DownloadToFile", cancelling, "old.txt")).isInstanceOf(ExitSignal.class);

        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.txt");
    }

    @Test
    void anUploadIsAFormWhoseNamesStayText() throws IOException {
        byte[] content = noise(100_000);
        Files.write(folder.resolve("a#.png"), content);
        server.serve("/up", exchange -> {
            String boundary =
                    exchange.getRequestHeaders().getFirst("Content-Type").replace("multipart/form-data; boundary=", "");
            String form = new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1);
            answer(
                    exchange,
                    200,
                    form.replace(boundary, "B")
                            .replace(new String(content, ISO_8859_1), "BYTES")
                            .getBytes(UTF_8));
        });
        String url = server.redirect("/old", 307, "/up");
        String form =
                "--B\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"a#.png\"\r\nContent-Type: %s\r\n\r\nBYTES\r\n--B--\r\n";

        assertThat(call("UploadFile$", url, "a#.png")).isEqualTo(form.formatted("file", "image/png"));
        assertThat(call("UploadFile$", url, "a#.png", "x\"\r\ny", "a/b"))
                .isEqualTo(form.formatted("x%22%0D%0Ay", "a/b"));
        assertThatThrownBy(() -> call("UploadFile$", url, "a#.png", "f", "a/b\r\nX: 1"))
                .hasMessageContaining("line break");
        assertThatThrownBy(() -> call("UploadFile$", url, "none.png"))
                .hasMessage("UploadFile$ cannot read \"none.png\": no such file");
    }

    @Test
    void aProxyIsAskedForTheWholeUrl() {
        Environment.of(context).set("http_proxy", server.serve("/", echo()));
        Environment.of(context).set("no_proxy", "other.invalid");
        assertThat(call("Get$", "http://herbs.invalid/dill")).isEqualTo("GET http://herbs.invalid/dill ");
    }

    private static HttpHandler echo(String... headers) {
        return exchange -> {
            StringBuilder seen = new StringBuilder(exchange.getRequestMethod() + " " + exchange.getRequestURI() + " ");
            for (String header : headers) {
                seen.append(exchange.getRequestHeaders().getFirst(header)).append(' ');
            }
            seen.append(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            answer(exchange, 200, seen.toString().getBytes(UTF_8));
        };
    }

    private static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(1).nextBytes(bytes);
        return bytes;
    }

    private Object property(String name) {
        return http.getProperty(http.members().propertyIndex(name));
    }

    private Object call(String method, Object... arguments) {
        return Access.apply(Access.callee(http, method), arguments);
    }
}
