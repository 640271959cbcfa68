package basil.cli.serve;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.stream.Stream;

/** Compares a file's entity tag with those in a request. */
final class Preconditions {
    private Preconditions() {}

    static boolean hasChanged(Headers request, String tag) {
        List<String> expected = request.get("If-Match");
        return expected != null && !namesAny(expected, List.of("*", tag));
    }

    /** A proxy that compresses a file marks its tag as weak. */
    static boolean isCached(Headers request, String tag) {
        List<String> cached = request.get("If-None-Match");
        return cached != null && namesAny(cached, List.of("*", tag, "W/" + tag));
    }

    private static boolean namesAny(List<String> lines, List<String> tags) {
        return lines.stream()
                .flatMap(line -> Stream.of(line.split(",")))
                .map(String::strip)
                .anyMatch(tags::contains);
    }
}
