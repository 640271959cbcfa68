package basil.cli.serve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;

/**
 * How a site is served.
 *
 * @param showsErrors whether a visitor sees what went wrong, and each request is logged
 * @param environment what every page's environment starts from
 * @param log receives whole entries, from any thread
 */
public record Settings(
        Path folder,
        boolean showsErrors,
        boolean warns,
        int mostBodyBytes,
        int mostOutputBytes,
        Duration mostTime,
        Map<String, String> environment,
        Consumer<String> log) {}
