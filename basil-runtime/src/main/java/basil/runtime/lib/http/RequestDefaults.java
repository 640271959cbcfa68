package basil.runtime.lib.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What an {@code HTTP} object adds to each request. A header's value may be a secret, so no error repeats one. */
final class RequestDefaults {
    private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
    private static final Pattern ABSOLUTE = Pattern.compile("(?i)[a-z][a-z0-9+.-]*://");

    /** These say how the message travels, which is the client's business. */
    private static final Set<String> RESERVED =
            Set.of("connection", "content-length", "expect", "host", "transfer-encoding", "upgrade");

    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> parameters = new LinkedHashMap<>();
    private String baseUrl = "";

    String baseUrl() {
        return baseUrl;
    }

    void setBaseUrl(String url) {
        baseUrl = url;
    }

    void setHeader(String name, String value) {
        if (!TOKEN.matcher(name).matches()) {
            // A whole line such as "Authorization: Bearer …" is a likely mistake.
            String shown = name.replaceFirst("(?s)([:\\s]).+", "$1…");
            throw new BasilError("SetHeader cannot use " + Values.quote(shown) + " as the name of a header");
        } else if (RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
            throw new BasilError("SetHeader cannot set " + name + ", which the client sets itself");
        }
        put("SetHeader cannot set " + name + ": the value", name, value);
    }

    void setBearer(String token) {
        put("SetBearer$ cannot use the token: it", "Authorization", "Bearer " + token);
    }

    void setBasic(String user, String password) {
        if (user.contains(":")) {
            throw new BasilError("SetBasicAuth$ cannot use a user's name that holds a colon");
        }
        headers.put(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
    }

    void clearHeaders() {
        headers.clear();
    }

    void setParameter(String name, String value) {
        parameters.put(name, value);
    }

    void clearParameters() {
        parameters.clear();
    }

    /** The type of a body of text. */
    String contentType() {
        return headers.getOrDefault("Content-Type", Payload.PLAIN_TEXT);
    }

    /** The URL after the base, unless it is whole, and with the parameters after its own. */
    WebAddress address(String url) {
        String whole = baseUrl.isEmpty() || ABSOLUTE.matcher(url).lookingAt() ? url : afterBase(url);
        if (parameters.isEmpty()) {
            return new WebAddress(whole);
        }
        String sent = whole.replaceFirst("(?s)#.*", "");
        String query = parameters.entrySet().stream()
                .map(parameter -> escaped(parameter.getKey()) + "=" + escaped(parameter.getValue()))
                .collect(joining("&"));
        return new WebAddress(sent + (!sent.contains("?") ? "?" : sent.endsWith("?") ? "" : "&") + query);
    }

    /** The message of a failure is fit to show. */
    HttpRequest request(String method, WebAddress address, Payload payload) throws IOException {
        if (!TOKEN.matcher(method).matches() || method.equalsIgnoreCase("CONNECT")) {
            throw new IOException(Values.quote(method) + " is not a method that can be sent");
        }
        HttpRequest.Builder request = address.request();
        headers.forEach(request::setHeader);
        return request.method(method.toUpperCase(Locale.ROOT), payload.attachTo(request))
                .build();
    }

    /** The JDK's client would send a question mark for anything beyond ASCII. */
    static boolean isHeaderValue(String text) {
        return text.chars().allMatch(c -> c == '\t' || (c >= ' ' && c <= '~'));
    }

    /** The slash between the two keeps a path such as {@code @other.example} from changing the host. */
    private String afterBase(String url) {
        if (url.isEmpty() || url.startsWith("?")) {
            return baseUrl + url;
        }
        return baseUrl.replaceFirst("/+$", "") + "/" + url.replaceFirst("^/+", "");
    }

    private void put(String complaint, String name, String value) {
        if (!isHeaderValue(value)) {
            boolean hasBreak = value.contains("\n") || value.contains("\r");
            throw new BasilError(
                    complaint + " holds " + (hasBreak ? "a line break" : "a character that is not printable ASCII"));
        }
        headers.put(name, value);
    }

    private static String escaped(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
