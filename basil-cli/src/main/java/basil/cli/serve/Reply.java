package basil.cli.serve;

import basil.runtime.web.HeaderBlock;
import basil.runtime.web.Response;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;

/** The answer to one request. Whoever sends first wins: the page, or the thread that watches its time. */
final class Reply {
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
        for (HeaderBlock.Field field : response.fields()) {
            if (!field.is("Status") && !field.is("Content-Length")) {
                headers.add(field.name(), field.value());
            }
        }
        try (exchange) {
            if (begin(response.header().status(), response.contentLength())) {
                exchange.getResponseBody().write(response.bytes(), response.offset(), response.contentLength());
                skipRestOfRequest();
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
        // A page may print nothing for HEAD, and the length that GET would give is then unknown.
        if (isHead && mayHaveBody && length > 0) {
            exchange.getResponseHeaders().set("Content-Length", Long.toString(length));
        }
        boolean hasBody = mayHaveBody && !isHead && length > 0;
        exchange.sendResponseHeaders(status, hasBody ? length : -1);
        return hasBody;
    }

    /**
     * Closing on unread bytes resets the connection, and a visitor who is still sending would never see the answer. The
     * time limit for a request ends this.
     */
    private void skipRestOfRequest() throws IOException {
        exchange.getResponseBody().flush();
        try {
            if (exchange.getRequestBody().read() >= 0) {
                exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException visitorLeft) {
            // The answer has gone out.
        }
    }
}
