package basil.codegen.api;

import basil.codegen.deps.Libraries;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.interop.FromJava;
import basil.runtime.interop.Obligations;
import basil.runtime.interop.ToJava;
import basil.runtime.program.Cells;
import basil.runtime.program.CompiledProgram;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.Spelling;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One run of a script, with its own variables, files and streams. Set it up, {@link #execute} it, then use its variables
 * and functions, and close it. A method that needs the top level to have run executes it first.
 *
 * <p>The script runs on the calling thread, and calls from several threads take turns. Whatever runs the script throws
 * {@link RunException} for an error, and {@link CancellationException} after {@link #cancel}.
 */
public final class Run implements AutoCloseable {
    private enum Stage {
        NEW,
        STARTED,
        ENDED,
        CLOSED
    }

    private final Script script;
    private final RunLock lock;
    private final Context.Builder settings = Context.builder()
            .input(System.in)
            .output(System.out)
            .error(System.err)
            .cancellable();
    private final Map<String, @Nullable Object> supplied = new HashMap<>();
    private @Nullable CompiledProgram program;
    private volatile Stage stage = Stage.NEW;
    private volatile int exitStatus;

    Run(Script script) {
        this.script = script;
        this.lock = new RunLock(script.loader());
        Libraries libraries = script.libraries();
        if (libraries != null) {
            settings.service(libraries);
        }
    }

    /** Standard input, in UTF-8. It is {@code System.in} by default. A run closes none of its host's streams. */
    public Run input(InputStream input) {
        settings().input(Objects.requireNonNull(input));
        return this;
    }

    /** Standard input, as text. */
    public Run input(Reader input) {
        return input(TextStreams.of(input));
    }

    /** Standard output, in UTF-8, flushed after each {@code PRINT}. It is {@code System.out} by default. */
    public Run output(OutputStream output) {
        settings().output(Objects.requireNonNull(output));
        return this;
    }

    /** Standard output, as text. */
    public Run output(Writer output) {
        return output(TextStreams.of(output));
    }

    /** Standard error, in UTF-8. It is {@code System.err} by default. */
    public Run errorOutput(OutputStream error) {
        settings().error(Objects.requireNonNull(error));
        return this;
    }

    /** Standard error, as text. */
    public Run errorOutput(Writer error) {
        return errorOutput(TextStreams.of(error));
    }

    /** What {@code ARGS$()} gives. */
    public Run arguments(String... arguments) {
        settings().arguments(List.of(arguments));
        return this;
    }

    /** Where the script's relative paths start from. */
    public Run workingFolder(Path folder) {
        settings().workingFolder(folder.toAbsolutePath().toString());
        return this;
    }

    /** Sets a variable that {@link ScriptCompiler#withVariables} has declared, before the top level runs or after. */
    public Run set(String variable, @Nullable Object value) {
        if (!script.variables().contains(variable)) {
            throw new IllegalArgumentException("Declare " + variable + " with withVariables before setting it");
        }
        return lock.holding(() -> {
            if (stage == Stage.NEW) {
                supplied.put(variable, FromJava.convert(value));
            } else {
                started().setProperty(script.members().propertyIndex(variable), FromJava.convert(value));
            }
            return this;
        });
    }

    /** Runs the top level, once. Gives the value of the expression that ends it, or else null. */
    public @Nullable Object execute() {
        return lock.holding(() -> {
            Context context = settings().build();
            context.share();
            context.console().writeThrough();
            lock.watch(context.cancellation());
            supplied.forEach((name, value) -> Cells.named(context, name).set(value));
            program = script.program().newRun(context);
            return ToJava.convert(runTopLevel(program), Object.class);
        });
    }

    /** The status that {@code EXIT} gave at the top level; otherwise 0. */
    public int exitStatus() {
        return exitStatus;
    }

    /** The value of a top-level variable. Lists, dictionaries and arrays are copies. */
    public @Nullable Object get(String variable) {
        return lock.holding(() -> ToJava.convert(valueOf(variable), Object.class));
    }

    /** Calls the function that has this name, apart from letter case and sigil. */
    public @Nullable Object call(String function, @Nullable Object... arguments) {
        int index = Obligations.functionFor(function, arguments.length, script.members());
        if (index < 0) {
            throw new IllegalArgumentException("The script has no function " + function + " with " + arguments.length
                    + (arguments.length == 1 ? " parameter" : " parameters"));
        }
        return lock.holding(() -> ToJava.convert(call(index, HostValues.toBasil(arguments)), Object.class));
    }

    /** The script as an interface. Each abstract method needs a function of its name and number of parameters. */
    public <T> T as(Class<T> view) {
        String missing = HostValues.missingFor(view, script.members());
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException("To be a " + view.getSimpleName() + " the script needs " + missing);
        }
        return HostValues.view(view, lock.holding(this::callable), code -> inside(unused -> code.get()));
    }

    /** Ends what is running, and refuses further calls. It may be called from any thread, and does not wait. */
    public void cancel() {
        lock.cancel();
    }

    /** Closes the script's files and connections, once no call is running. */
    @Override
    public void close() {
        synchronized (lock) {
            Stage before = stage;
            stage = Stage.CLOSED;
            if (program != null && before != Stage.CLOSED) {
                Context context = program.context;
                RunLock.translated(() -> {
                    context.close();
                    return this;
                });
            }
        }
    }

    /** A variable's value as the script has it. */
    private @Nullable Object valueOf(String variable) {
        int index = script.members().propertyIndex(variable);
        if (index < 0) {
            String near = Spelling.nearest(variable, script.members().properties());
            throw new IllegalArgumentException(
                    "The script has no variable " + variable + (near == null ? "" : "; did you mean " + near + "?"));
        }
        return started().getProperty(index);
    }

    /** Takes and gives Basil values. */
    private @Nullable Object call(int function, @Nullable Object[] arguments) {
        return inside(instance -> FunctionValue.of(instance, function).call(arguments));
    }

    private @Nullable Object inside(java.util.function.Function<CompiledProgram, @Nullable Object> code) {
        return lock.holding(() -> {
            CompiledProgram instance = callable();
            try {
                return code.apply(instance);
            } finally {
                instance.context.flush();
            }
        });
    }

    private @Nullable Object runTopLevel(CompiledProgram instance) {
        Stage outcome = Stage.ENDED;
        stage = Stage.STARTED;
        try {
            instance.run();
            outcome = Stage.STARTED;
        } catch (ExitSignal exit) {
            if (Thread.currentThread().isInterrupted()) {
                throw exit;
            }
            exitStatus = exit.status();
        } finally {
            stage = stage == Stage.CLOSED ? stage : outcome;
        }
        instance.context.flush();
        return Cells.of(instance.context).result();
    }

    private Context.Builder settings() {
        if (stage != Stage.NEW) {
            throw new IllegalStateException("The run has already been executed or closed; make another with newRun");
        }
        return settings;
    }

    private CompiledProgram started() {
        if (stage == Stage.NEW) {
            execute();
        } else if (stage == Stage.CLOSED) {
            throw new IllegalStateException("The run is closed");
        }
        return Objects.requireNonNull(program);
    }

    /** Functions count on the top level having assigned its variables. */
    private CompiledProgram callable() {
        CompiledProgram instance = started();
        if (stage == Stage.ENDED) {
            throw new IllegalStateException("The script's top level did not reach its end");
        }
        return instance;
    }
}
