package basil.runtime.web;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The process as a CGI program. */
public final class Gateway {
    public static final String INTERFACE = "GATEWAY_INTERFACE";
    public static final String SERVER_ERROR = "500 Internal Server Error";

    private static final int MOST_OUTPUT = 256 << 20;

    private Gateway() {}

    public static boolean isRequest(Environment environment) {
        return !environment.get(INTERFACE).isEmpty()
                && !environment.get("REQUEST_METHOD").isEmpty();
    }

    public static PageOutput newOutput() {
        return new PageOutput(MOST_OUTPUT);
    }

    /**
     * The arguments that the visitor did not choose. A server may pass the words of a query without an equals sign
     * after its own arguments, and they must not be taken for options or for a file to run.
     */
    public static List<String> trustedArguments(List<String> arguments, Environment environment) {
        String query = environment.get("QUERY_STRING");
        if (query.isEmpty() || query.indexOf('=') >= 0) {
            return arguments;
        }
        // Not every server passes them, so they are recognised rather than counted.
        Set<String> words = new HashSet<>();
        for (String word : query.replaceAll("%(?!\\p{XDigit}{2})", "%25").split("\\+", -1)) {
            words.add(skeletonOf(URLDecoder.decode(word, StandardCharsets.UTF_8).split("\0", 2)[0]));
        }
        int chosen = 0;
        while (chosen < arguments.size() && !words.contains(skeletonOf(arguments.get(chosen)))) {
            chosen++;
        }
        return arguments.subList(0, chosen);
    }

    /** What survives any character set, and the backslashes that some servers add for the shell. */
    private static String skeletonOf(String word) {
        return word.replaceAll("[^A-Za-z0-9]", "");
    }

    /** Writes a response to the server. */
    public static void send(Response response, Context process) {
        StringBuilder lines = new StringBuilder();
        for (HeaderBlock.Field field : response.fields()) {
            lines.append(field.name()).append(": ").append(field.value()).append("\r\n");
        }
        byte[] header = lines.append("\r\n").toString().getBytes(StandardCharsets.ISO_8859_1);
        process.console().print(header, 0, header.length);
        if (!Environment.of(process).get("REQUEST_METHOD").equals("HEAD")) {
            process.console().print(response.bytes(), response.offset(), response.contentLength());
        }
    }
}
