package basil.cli.command;

import basil.runtime.host.Context;
import basil.runtime.host.TextEncoding;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a command is started with: its streams, folder and environment. A null stands for the process's own. */
public record Surroundings(
        @Nullable InputStream input,
        @Nullable OutputStream output,
        @Nullable OutputStream error,
        Path folder,
        @Nullable Map<String, String> environment,
        @Nullable TextEncoding sourceEncoding) {

    /** The encoding of each source is detected. */
    public Surroundings(
            @Nullable InputStream input,
            @Nullable OutputStream output,
            @Nullable OutputStream error,
            Path folder,
            @Nullable Map<String, String> environment) {
        this(input, output, error, folder, environment, null);
    }

    public static Surroundings ofProcess() {
        return new Surroundings(null, null, null, Path.of(System.getProperty("user.dir")), null);
    }

    Surroundings in(Path otherFolder) {
        return new Surroundings(input, output, error, otherFolder, environment, sourceEncoding);
    }

    Surroundings withSourcesIn(TextEncoding encoding) {
        return new Surroundings(input, output, error, folder, environment, encoding);
    }

    InputStream inputStream() {
        return input == null ? System.in : input;
    }

    OutputStream errorStream() {
        return error == null ? System.err : error;
    }

    Context newContext(List<String> arguments) {
        return contextBuilder(arguments).build();
    }

    Context.Builder contextBuilder(List<String> arguments) {
        Context.Builder builder =
                Context.builder().workingFolder(folder.toString()).arguments(arguments);
        if (input != null) {
            builder.input(input);
        }
        if (output != null) {
            builder.output(output);
        }
        if (error != null) {
            builder.error(error);
        }
        if (environment != null) {
            builder.environment(environment);
        }
        if (sourceEncoding != null) {
            builder.sourceEncoding(sourceEncoding.name());
        }
        return builder;
    }
}
