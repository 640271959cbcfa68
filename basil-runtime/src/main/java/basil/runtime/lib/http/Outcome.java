package basil.runtime.lib.http;

import basil.runtime.lib.json.Json;
import basil.runtime.value.BasilDict;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** How a request ended. The status is 0 if no reply came, and the error is empty after a success. */
record Outcome(int status, String url, Map<String, List<String>> headers, String error) {
    private static final int EXCERPT_LENGTH = 200;

    static Outcome unanswered(String url) {
        return new Outcome(0, url, Map.of(), "");
    }

    static Outcome of(Reply reply) {
        return new Outcome(
                reply.status(), reply.address().toString(), reply.headers().map(), "");
    }

    boolean isRefusal() {
        return status >= 400;
    }

    Outcome failedWith(String message) {
        return new Outcome(status, url, headers, message);
    }

    /** The exchange could not be made or finished. */
    Outcome broken(String reason) {
        return failedWith("HTTP RequestFailed: " + reason + " at " + new WebAddress(url).shown());
    }

    /** The server said no, with this body. The message is one line, and cannot steer a terminal. */
    Outcome refused(String body) {
        int length = Math.min(EXCERPT_LENGTH, body.codePointCount(0, body.length()));
        String start = body.substring(0, body.offsetByCodePoints(0, length));
        String excerpt =
                start.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]+", " ").strip() + (start.length() < body.length() ? "…" : "");
        return failedWith(("HTTP " + status + " " + meaning()).strip() + " at " + new WebAddress(url).shown()
                + (excerpt.isEmpty() ? "" : " — " + excerpt));
    }

    String headersAsJson() {
        BasilDict named = new BasilDict();
        headers.forEach((name, values) -> named.put(name.toLowerCase(Locale.ROOT), String.join(", ", values)));
        return Json.stringify(named);
    }

    /** The JDK's client does not pass on the server's own words. */
    private String meaning() {
        return switch (status) {
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 402 -> "Payment Required";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 406 -> "Not Acceptable";
            case 407 -> "Proxy Authentication Required";
            case 408 -> "Request Timeout";
            case 409 -> "Conflict";
            case 410 -> "Gone";
            case 412 -> "Precondition Failed";
            case 413 -> "Content Too Large";
            case 415 -> "Unsupported Media Type";
            case 422 -> "Unprocessable Content";
            case 429 -> "Too Many Requests";
            case 500 -> "Internal Server Error";
            case 501 -> "Not Implemented";
            case 502 -> "Bad Gateway";
            case 503 -> "Service Unavailable";
            case 504 -> "Gateway Timeout";
            default -> "";
        };
    }
}
