package basil.runtime.lib.http;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;

/** A URL as a program gave it, which may be malformed. */
public record WebAddress(String url) {
    /** The message of a failure says what is wrong without repeating the URL. */
    public HttpRequest.Builder request() throws IOException {
        if (!url.matches("(?is)https?://.*")) {
            throw new IOException("the URL must start with http:// or https://");
        }
        try {
            // A request that names no coding accepts them all.
            return HttpRequest.newBuilder(new URI(url))
                    .header("User-Agent", "Basil")
                    .header("Accept-Encoding", "identity");
        } catch (URISyntaxException e) {
            throw new IOException(
                    "the URL is malformed at character " + (e.getIndex() + 1) + "; URLENCODE$ escapes a value", e);
        } catch (IllegalArgumentException e) {
            throw new IOException("the URL names no valid host", e);
        }
    }

    /** Messages end up in logs, so the URL is shown without its password and query. */
    public String shown() {
        return url.replaceFirst("(?s)[?#].*", "").replaceFirst("//[^/]*@", "//");
    }
}
