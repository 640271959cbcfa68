package basil.runtime.lib.ai;

import java.io.IOException;
import java.util.stream.Stream;

/** The service answered, but with an error. */
final class Rejection extends IOException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final boolean isOutOfQuota;

    private Rejection(String message, int status, Node error) {
        super(message);
        this.status = status;
        this.isOutOfQuota =
                Stream.of("code", "type").anyMatch(key -> error.get(key).text().equals("insufficient_quota"));
    }

    static Rejection of(int status, String body) {
        String summary = "the service answered with status " + status;
        if (status < 400) {
            return new Rejection(
                    summary + ", a redirect, which is not followed; check OPENAI_BASE_URL", status, Node.ABSENT);
        }
        Node document = Node.parse(body);
        // A proxy's page of HTML says no more than its status.
        String detail = document.isPresent() || body.stripLeading().startsWith("<") ? explanation(document) : body;
        return new Rejection(join(summary, detail), status, document.get("error"));
    }

    /** Gives the document in a reply or an event that came with a good status, which may hold an error all the same. */
    static Node unlessError(String json) throws IOException {
        Node document = Node.parse(json);
        if (!document.isPresent()) {
            throw new IOException(
                    json.isBlank() ? "the reply is empty" : "the reply is not JSON; check OPENAI_BASE_URL");
        } else if (document.get("error").isPresent()) {
            throw reported(document);
        }
        return document;
    }

    static Rejection reported(Node document) {
        return new Rejection(join("the service reported an error", explanation(document)), 200, document.get("error"));
    }

    /** A spent quota has the status of a rate limit, but waiting does not cure it. */
    boolean mayPass() {
        return (status == 429 && !isOutOfQuota) || status >= 500;
    }

    /** Whether the service took the request for malformed, and its explanation has this word. */
    boolean suggests(String word) {
        return status == 400 && String.valueOf(getMessage()).contains(word);
    }

    /** The first place is OpenAI's. Compatible servers use the others. */
    private static String explanation(Node document) {
        return Stream.of(
                        document.get("error").get("message"),
                        document.get("error"),
                        document.get("message"),
                        document.get("detail"),
                        document.get("error").get("code"))
                .map(Node::text)
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
    }

    private static String join(String summary, String detail) {
        return detail.isBlank() ? summary : summary + ": " + detail;
    }
}
