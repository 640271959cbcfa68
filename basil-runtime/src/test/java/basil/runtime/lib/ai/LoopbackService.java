package basil.runtime.lib.ai;

import static java.nio.charset.StandardCharsets.UTF_8;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.Sandbox;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A run whose service is a server of the test's own, which gives scripted answers in turn. JSON has ' for ". */
final class LoopbackService implements BeforeEachCallback, AfterEachCallback {
    static final String KEY = "sk-test-0123456789abcdefghijklmnopqrstuvwxyz";

    record Request(String target, Headers headers, String body) {}

    final Sandbox sandbox = Sandbox.reading("");
    final Context context = sandbox.context;
    final List<Request> requests = new CopyOnWriteArrayList<>();

    private final Queue<HttpHandler> script = new ConcurrentLinkedQueue<>();
    private HttpServer server;

    @Override
    public void beforeEach(ExtensionContext test) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8).replace('"', '\'');
            String target = exchange.getRequestMethod() + " " + exchange.getRequestURI();
            requests.add(new Request(target, exchange.getRequestHeaders(), body));
            script.remove().handle(exchange);
        });
        server.start();
        set("OPENAI_BASE_URL", url());
        set("OPENAI_API_KEY", KEY);
        set("TEST_MODE", "");
    }

    @Override
    public void afterEach(ExtensionContext test) {
        server.stop(0);
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/v1";
    }

    void set(String variable, String value) {
        Environment.of(context).set(variable, value);
    }

    String error() {
        return Ai.lastError(context);
    }

    void then(HttpHandler handler) {
        script.add(handler);
    }

    /** The headers alternate between name and value. */
    void answer(int status, String json, String... headers) {
        then(exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                for (int i = 0; i < headers.length; i += 2) {
                    exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
                }
                exchange.sendResponseHeaders(status, 0);
                write(exchange, json);
            }
        });
    }

    void say(String text) {
        answer(200, "{'choices':[{'message':{'content':'" + text + "','refusal':null},'finish_reason':'stop'}]}");
    }

    static void write(HttpExchange exchange, String json) throws IOException {
        exchange.getResponseBody().write(json.replace('\'', '"').getBytes(UTF_8));
        exchange.getResponseBody().flush();
    }
}
