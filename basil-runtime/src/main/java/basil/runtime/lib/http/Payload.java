package basil.runtime.lib.http;

import java.io.IOException;
import java.net.http.HttpRequest;

/** What a request carries. */
interface Payload {
    String PLAIN_TEXT = "text/plain; charset=utf-8";

    Payload NONE = request -> HttpRequest.BodyPublishers.noBody();

    /** Gives the body, and sets the headers that describe it. The message of a failure is fit to show. */
    HttpRequest.BodyPublisher attachTo(HttpRequest.Builder request) throws IOException;

    /** The text is written in the charset that the type names. */
    static Payload text(String text, String type) {
        return request -> {
            try {
                request.setHeader("Content-Type", type);
                return HttpRequest.BodyPublishers.ofByteArray(new ContentType(type).encode(text));
            } catch (IllegalArgumentException e) {
                throw new IOException(e.getMessage(), e);
            }
        };
    }
}
