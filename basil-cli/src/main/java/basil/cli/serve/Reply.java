package basil.cli.serve;

import basil.runtime.web.HeaderBlock;
import basil.runtime.web.PageHeader;
import basil.runtime.web.Response;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** The answer to one request. Whoever sends first wins: the page, or the thread that watches its time. */
final class Reply {
    /** The server decides how the body is framed. */
    private static final Set<String> NOT_PASSED =
            Set.of("status", "content-length", "transfer-encoding", "connection", "keep-alive");

    private final HttpExchange exchange;
    private final AtomicBoolean isSent = new AtomicBoolean();

    Reply(HttpExchange exchange) {
        this.exchange = exchange;
    }

    HttpExchange exchange() {
        return exchange;
    }

    /** The method and path, safe for a log. */
    String request() {
        return (exchange.getRequestMethod() + " " + exchange.getRequestURI().getRawPath()).replaceAll("[^ -~]", "?");
    }

    void send(Response response) throws IOException {
        if (!isSent.compareAndSet(false, true)) {
            return;
        }
        Headers headers = exchange.getResponseHeaders();
        for (HeaderBlock.Field field : response.header().fields()) {
            if (!NOT_PASSED.contains(field.name().toLowerCase(Locale.ROOT))) {
                headers.add(field.name(), field.value());
            }
        }
        if (response.length() > 0 && !headers.containsKey("Content-Type")) {
            headers.set("Content-Type", PageHeader.CONTENT_TYPE);
        }
        try (exchange) {
            if (begin(response.header().status(), response.length())) {
                exchange.getResponseBody().write(response.bytes(), response.offset(), response.length());
            }
        }
    }

    /** Sends a status with the headers that have been set, and a stream of {@code length} bytes. */
    void send(int status, InputStream body, long length) throws IOException {
        isSent.set(true);
        try (exchange) {
            if (begin(status, length)) {
                body.transferTo(exchange.getResponseBody());
            }
        }
    }

    /** Sends the header, and says whether a body follows. */
    private boolean begin(int status, long length) throws IOException {
        boolean mayHaveBody = status != 204 && status != 304;
        boolean isHead = exchange.getRequestMethod().equals("HEAD");
        if (isHead && mayHaveBody) {
            exchange.getResponseHeaders().set("Content-Length", Long.toString(length));
        }
        boolean hasBody = mayHaveBody && !isHead && length > 0;
        exchange.sendResponseHeaders(status, hasBody ? length : -1);
        return hasBody;
    }
}
