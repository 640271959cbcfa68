package basil.runtime.lib.http;

import java.io.IOException;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses a body that the JDK's client would hand over still encoded, or cut at the wrong place. */
final class Framing {
    static final String INVALID = "the reply is not valid HTTP";

    /** Other words are let pass, since some servers put a charset in {@code Content-Encoding}. */
    private static final Pattern COMPRESSION = Pattern.compile("(?i)\\b(gzip|deflate|compress|br|zstd)\\b");

    private Framing() {}

    static void requirePlain(HttpHeaders headers) throws IOException {
        List<String> transfer = headers.allValues("Transfer-Encoding");
        long lengths = headers.allValues("Content-Length").stream().distinct().count();
        if (lengths > (transfer.isEmpty() ? 1 : 0)) {
            throw new IOException(INVALID);
        } else if (!transfer.stream().allMatch("chunked"::equalsIgnoreCase)
                || headers.allValues("Content-Encoding").stream().anyMatch(COMPRESSION.asPredicate())) {
            throw new IOException("the reply is compressed, though plain content was asked for");
        }
    }
}
