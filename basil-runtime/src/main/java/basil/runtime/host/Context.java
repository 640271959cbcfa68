package basil.runtime.host;

import basil.runtime.value.BasilError;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Everything that one run can change. It belongs to the thread that runs the program. */
public final class Context implements AutoCloseable {
    private final Console console;
    private final CodePoints codePoints = new CodePoints();
    private final Cancellation cancellation;
    private final Map<String, String> addedVariables;
    private final @Nullable InputStream input;
    private @Nullable InputStream inputRoute;
    private @Nullable String workingFolder;
    private List<String> arguments;
    private final @Nullable Map<String, String> variables;
    private final @Nullable ShutdownHook shutdownHook;
    private final @Nullable String sourceEncoding;
    private final Object[] services;

    /** Each part follows its key. There are so few that a scan beats hashing. */
    private Object[] parts = {};

    /** Null unless the run is shared. */
    private @Nullable ThreadLocal<CodePoints> codePointsByThread;

    private Context(Builder builder) {
        console = new Console(builder.output, builder.error);
        input = builder.input;
        workingFolder = builder.workingFolder;
        arguments = builder.arguments;
        variables = builder.environment;
        addedVariables = builder.addedVariables;
        sourceEncoding = builder.sourceEncoding;
        services = builder.services;
        cancellation = new Cancellation(builder.isCancellable);
        shutdownHook = builder.output == null ? ShutdownHook.register(this) : null;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Console console() {
        return console;
    }

    public CodePoints codePoints() {
        return codePointsByThread == null ? codePoints : ownOf(codePointsByThread);
    }

    private static CodePoints ownOf(ThreadLocal<CodePoints> byThread) {
        CodePoints own = byThread.get();
        if (own == null) {
            own = new CodePoints();
            byThread.set(own);
        }
        return own;
    }

    /** Prepares for Java code to call the program's functions from other threads: they may print and work on text. */
    public void share() {
        console.share();
        if (codePointsByThread == null) {
            codePointsByThread = new ThreadLocal<>();
        }
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    public List<String> arguments() {
        return arguments;
    }

    public void changeArguments(List<String> words) {
        arguments = List.copyOf(words);
    }

    /** The absolute path that relative paths start from. */
    public String workingFolder() {
        return workingFolder != null ? workingFolder : System.getProperty("user.dir");
    }

    public void changeFolder(String absolutePath) {
        workingFolder = absolutePath;
    }

    /** The absolute form of a path that the program gave. Raises if the system cannot have such a name. */
    public Path resolve(String path) {
        try {
            return Path.of(workingFolder()).resolve(path);
        } catch (InvalidPathException e) {
            String reason = String.valueOf(e.getReason()).contains("unmappable")
                    ? "the locale's character set lacks some of its characters; try LC_ALL=C.UTF-8"
                    : "it holds a character that no file name can have";
            throw new BasilError("Cannot use the path \"" + path + "\": " + reason);
        }
    }

    /** Whether error reports should use colour. */
    public boolean colorErrors() {
        Environment environment = Environment.of(this);
        return console.ownsProcessError()
                && ProcessStreams.isTerminal(ProcessStreams.ERROR)
                && environment.get("NO_COLOR").isEmpty()
                && !environment.get("TERM").equals("dumb");
    }

    /** What the host offers of this type, or null. Unlike a part, a service outlives the run. */
    public <T> @Nullable T service(Class<T> type) {
        for (Object service : services) {
            if (type.isInstance(service)) {
                return type.cast(service);
            }
        }
        return null;
    }

    /** The run's instance of an optional part, made on first use. */
    public <T> T part(Class<T> key, Supplier<T> maker) {
        T part = findPart(key);
        return part != null ? part : addPart(key, maker.get());
    }

    /** With {@link #addPart}, this serves where the start-up cost of a lambda matters. */
    public <T> @Nullable T findPart(Class<T> key) {
        Object[] known = parts;
        for (int i = 0; i < known.length; i += 2) {
            if (key.equals(known[i])) {
                return key.cast(known[i + 1]);
            }
        }
        return null;
    }

    /** Stores a part that is not there yet. If it is a {@link Resource}, it is flushed and closed with the run. */
    public <T> T addPart(Class<T> key, T part) {
        Object[] grown = Arrays.copyOf(parts, parts.length + 2);
        grown[parts.length] = key;
        grown[parts.length + 1] = part;
        parts = grown;
        return part;
    }

    /** Lets other processes see everything written so far, as is due before the program waits for anything. */
    public void flush() {
        for (Object part : parts) {
            if (part instanceof Resource resource) {
                resource.flush();
            }
        }
        console.flush();
    }

    /** Flushes and closes all that is open, and then raises the first failure. Streams given to the builder stay open. */
    @Override
    public void close() {
        // A pending interrupt would make a file channel drop its last write.
        boolean interrupted = Thread.interrupted();
        RuntimeException failure = close(parts);
        try {
            console.close();
        } catch (RuntimeException e) {
            failure = failure == null ? e : failure;
        }
        if (shutdownHook != null) {
            shutdownHook.cancel();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** Closes and drops every other part, as if the run were starting. Then raises the first failure. */
    public void closeAllBut(Set<Class<?>> keys) {
        List<Object> kept = new ArrayList<>();
        List<Object> dropped = new ArrayList<>();
        for (int i = 0; i < parts.length; i += 2) {
            (keys.contains(parts[i]) ? kept : dropped).addAll(List.of(parts[i], parts[i + 1]));
        }
        RuntimeException failure = close(dropped.toArray());
        parts = kept.toArray();
        if (failure != null) {
            throw failure;
        }
    }

    private static @Nullable RuntimeException close(Object[] some) {
        RuntimeException failure = null;
        for (Object part : some) {
            try {
                if (part instanceof Resource resource) {
                    resource.close();
                }
            } catch (RuntimeException e) {
                failure = failure == null ? e : failure;
            }
        }
        return failure;
    }

    void onShutdown() {
        for (Object part : parts) {
            if (part instanceof Resource resource) {
                resource.onShutdown();
            }
        }
        console.onShutdown();
    }

    /** The stream from which the run's standard input comes. */
    public InputStream input() {
        return inputRoute != null ? inputRoute : input != null ? input : System.in;
    }

    /** Has standard input read through another stream. Nothing may have been read yet. */
    public void routeInput(InputStream route) {
        inputRoute = route;
    }

    /** Null for the process's own. */
    @Nullable
    InputStream givenInput() {
        return input;
    }

    /** Null for the process's own. */
    @Nullable
    Map<String, String> givenEnvironment() {
        return variables;
    }

    @Nullable
    String sourceEncoding() {
        return sourceEncoding;
    }

    Map<String, String> addedVariables() {
        return addedVariables;
    }

    /** Whatever is not set is the real process's. */
    public static final class Builder {
        private @Nullable InputStream input;
        private @Nullable OutputStream output;
        private @Nullable OutputStream error;
        private @Nullable String workingFolder;
        private List<String> arguments = List.of();
        private @Nullable Map<String, String> environment;

        private Map<String, String> addedVariables = Map.of();
        private boolean isCancellable;
        private @Nullable String sourceEncoding;
        private Object[] services = {};

        private Builder() {}

        public Builder input(InputStream input) {
            this.input = input;
            return this;
        }

        public Builder output(OutputStream output) {
            this.output = output;
            return this;
        }

        public Builder error(OutputStream error) {
            this.error = error;
            return this;
        }

        public Builder workingFolder(String absolutePath) {
            this.workingFolder = absolutePath;
            return this;
        }

        public Builder arguments(List<String> arguments) {
            this.arguments = List.copyOf(arguments);
            return this;
        }

        /** The whole environment, in place of the process's. */
        public Builder environment(Map<String, String> environment) {
            this.environment = Map.copyOf(environment);
            return this;
        }

        /** Variables to set on top of the environment. The map is not copied. */
        public Builder variables(Map<String, String> added) {
            this.addedVariables = added;
            return this;
        }

        /** Says that the run may be cancelled, so that what it compiles as it runs is cancellable too. */
        public Builder cancellable() {
            this.isCancellable = true;
            return this;
        }

        /** The name of the encoding of the sources that the run loads; null to detect it. */
        public Builder sourceEncoding(@Nullable String name) {
            this.sourceEncoding = name;
            return this;
        }

        /** Offers the run something that it finds by its type. */
        public Builder service(Object service) {
            services = Arrays.copyOf(services, services.length + 1);
            services[services.length - 1] = service;
            return this;
        }

        public Context build() {
            return new Context(this);
        }
    }
}
