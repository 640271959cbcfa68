package basil.cli.serve;

import basil.codegen.deps.Libraries;
import basil.runtime.host.TextEncoding;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a site is served.
 *
 * @param sourceEncoding that of the pages and their class files; null to detect it
 * @param showsErrors whether a visitor sees what went wrong, and each request is logged
 * @param environment what every page's environment starts from
 * @param log receives whole entries, from any thread
 */
public record Settings(
        Path folder,
        @Nullable TextEncoding sourceEncoding,
        boolean showsErrors,
        boolean warns,
        int mostBodyBytes,
        int mostOutputBytes,
        Duration mostTime,
        Map<String, String> environment,
        Libraries libraries,
        Consumer<String> log) {}
