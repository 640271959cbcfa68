package basil.codegen.api;

import basil.runtime.host.Context;
import basil.runtime.host.StandardInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;

/** The one run behind an engine's bindings, whose streams and arguments follow the {@code ScriptContext} in use. */
final class EngineStreams {
    private final Redirected output = new Redirected();
    private final Redirected error = new Redirected();
    private final Context context;
    private @Nullable Reader input;

    EngineStreams() {
        context = Context.builder()
                .input(InputStream.nullInputStream())
                .output(TextStreams.of(output))
                .error(TextStreams.of(error))
                .cancellable()
                .build();
        context.share();
        context.console().writeThrough();
    }

    Context context() {
        return context;
    }

    void follow(ScriptContext surroundings) {
        output.target = Objects.requireNonNullElseGet(surroundings.getWriter(), Writer::nullWriter);
        error.target = Objects.requireNonNullElseGet(surroundings.getErrorWriter(), Writer::nullWriter);
        if (!HostValues.isSame(surroundings.getReader(), input)) {
            input = surroundings.getReader();
            StandardInput standard = StandardInput.forKeys(context);
            standard.reroute(TextStreams.of(Objects.requireNonNullElseGet(input, Reader::nullReader)));
            standard.discard(true);
        }
        context.changeArguments(
                surroundings.getAttribute(ScriptEngine.ARGV) instanceof Object[] arguments
                        ? Arrays.stream(arguments).map(String::valueOf).toList()
                        : List.of());
    }

    private static final class Redirected extends Writer {
        volatile Writer target = Writer.nullWriter();

        @Override
        public void write(char[] characters, int offset, int length) throws IOException {
            target.write(characters, offset, length);
        }

        @Override
        public void flush() throws IOException {
            target.flush();
        }

        /** The host's writers are its own to close. */
        @Override
        public void close() {}
    }
}
