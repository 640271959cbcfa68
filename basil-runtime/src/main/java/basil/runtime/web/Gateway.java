package basil.runtime.web;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import java.nio.charset.StandardCharsets;
import java.util.List;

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
        // A server that names the script puts it first, and sets SCRIPT_FILENAME to it.
        boolean namesScript = !arguments.isEmpty() && arguments.get(0).equals(environment.get("SCRIPT_FILENAME"));
        return arguments.subList(0, namesScript ? 1 : Math.max(0, arguments.size() - query.split("\\+", -1).length));
    }

    /** Writes a response to the server. */
    public static void send(Response response, Context process) {
        StringBuilder lines = new StringBuilder();
        for (HeaderBlock.Field field : response.header().fields()) {
            lines.append(field.name()).append(": ").append(field.value()).append("\r\n");
        }
        byte[] header = lines.append("\r\n").toString().getBytes(StandardCharsets.ISO_8859_1);
        process.console().print(header, 0, header.length);
        if (!Environment.of(process).get("REQUEST_METHOD").equals("HEAD")) {
            process.console().print(response.bytes(), response.offset(), response.length());
        }
    }
}
