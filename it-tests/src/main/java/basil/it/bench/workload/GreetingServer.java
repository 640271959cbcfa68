package basil.it.bench.workload;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Executors;

/** The page {@code site/index.basil} as a handler on the same server, set up as {@code basil serve} sets it up. */
public final class GreetingServer {
    private GreetingServer() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1024);
        server.createContext("/", GreetingServer::greet);
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
        System.err.println("Serving at http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    private static void greet(HttpExchange exchange) throws IOException {
        String name = "stranger";
        for (String pair : exchange.getRequestURI().getRawQuery().split("&", -1)) {
            if (pair.startsWith("name=")) {
                name = URLDecoder.decode(pair.substring(5), StandardCharsets.UTF_8);
            }
        }
        StringBuilder page = new StringBuilder("<!doctype html>\n<title>Squares</title>\n<h1>Hello, ");
        page.append(escaped(name)).append("</h1>\n<ul>\n");
        for (int i = 1; i <= 10; i++) {
            page.append("<li>").append(i).append(" squared is ").append(i * i).append("</li>\n");
        }
        byte[] body = page.append("</ul>\n").toString().getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
        exchange.sendResponseHeaders(200, body.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
