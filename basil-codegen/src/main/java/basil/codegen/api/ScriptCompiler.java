package basil.codegen.api;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.deps.Libraries;
import basil.codegen.load.LoadedProgram;
import basil.frontend.DialectChoice;
import basil.frontend.Dialects;
import basil.frontend.bind.Dialect;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.TextDecoding;
import basil.runtime.program.LargeStack;
import basil.runtime.value.MemberTable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Compiles scripts. It is immutable and thread-safe; each {@code with} method gives a changed copy.
 *
 * <pre>{@code
 * Script script = new ScriptCompiler().withVariables("price").compile("tax.basil", "price * 1.2");
 * try (Run run = script.newRun().set("price", 10)) {
 *     Object gross = run.execute();
 * }
 * }</pre>
 */
public final class ScriptCompiler {
    static final Pattern VARIABLE = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*([$%&@]|\\$@)?");

    private final Catalogue catalogue;
    private final @Nullable String dialect;
    private final Set<String> variables;
    private final ClassLoader loader;
    private final @Nullable Libraries libraries;

    /** A compiler that chooses the dialect as {@code basil run} does, and imports from the context class loader. */
    public ScriptCompiler() {
        this(Catalogue.load(), null, Set.of(), LoadedProgram.usualParent(), null);
    }

    private ScriptCompiler(
            Catalogue catalogue,
            @Nullable String dialect,
            Set<String> variables,
            ClassLoader loader,
            @Nullable Libraries libraries) {
        this.libraries = libraries;
        this.catalogue = catalogue;
        this.dialect = dialect;
        this.variables = variables;
        this.loader = loader;
    }

    /** Takes a name that {@code --dialect} takes. Only Basil itself lets a host reach variables and functions. */
    public ScriptCompiler withDialect(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        if (!Dialects.NAMES.contains(wanted)) {
            throw new IllegalArgumentException(
                    "There is no dialect " + name + "; the dialects are " + String.join(", ", Dialects.NAMES));
        }
        return new ScriptCompiler(catalogue, wanted, variables, loader, libraries);
    }

    /** Declares, with their sigils, the variables that {@link Run#set} may set. They replace any declared before. */
    public ScriptCompiler withVariables(String... names) {
        for (String name : names) {
            if (!VARIABLE.matcher(name).matches()) {
                throw new IllegalArgumentException("\"" + name + "\" is not a name for a variable");
            }
        }
        return new ScriptCompiler(catalogue, dialect, new LinkedHashSet<>(List.of(names)), loader, libraries);
    }

    /** Says where {@code IMPORT} finds classes, and where registered types and built-ins are looked for. */
    public ScriptCompiler withClassLoader(ClassLoader classes) {
        return new ScriptCompiler(catalogue, dialect, variables, Objects.requireNonNull(classes), libraries);
    }

    /**
     * Lets scripts fetch libraries: those of their {@code #DEPS} lines, and the database drivers and the mail library.
     * They go to the user's local Maven repository, and progress goes to {@code System.err}.
     */
    public ScriptCompiler withDownloads() {
        Context process =
                Context.builder().output(OutputStream.nullOutputStream()).build();
        return new ScriptCompiler(
                catalogue, dialect, variables, loader, new Libraries(Environment.of(process), System.err));
    }

    /**
     * Compiles a file, and the class files beside it that it names.
     *
     * @throws CompileException if there are errors
     */
    public Script compile(Path file) throws IOException {
        return compile(file.toString(), TextDecoding.decode(Files.readAllBytes(file)));
    }

    /**
     * Compiles a text. Messages call it {@code name}, and class files are looked for as if that were its path.
     *
     * @throws CompileException if there are errors
     */
    public Script compile(String name, String text) {
        Source source = new Source(name, text);
        return onLargeStack(loader, () -> compile(source));
    }

    /** Compiles on a thread that has the stack for it, and finds Java classes through {@code loader}. */
    static <T> T onLargeStack(ClassLoader loader, Supplier<T> compiling) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        Thread deep = new Thread(
                null,
                () -> {
                    try {
                        outcome.complete(compiling.get());
                    } catch (RuntimeException | Error failure) {
                        outcome.completeExceptionally(failure);
                    }
                },
                "basil-compiler",
                LargeStack.FOR_THE_COMPILER);
        deep.setContextClassLoader(loader);
        deep.start();
        try {
            return outcome.join();
        } catch (java.util.concurrent.CompletionException wrapped) {
            throw wrapped.getCause() instanceof CompileException errors
                    ? new CompileException(errors.diagnostics())
                    : wrapped;
        }
    }

    private Script compile(Source source) {
        SourceReader reader = SourceReader.in(Path.of(""));
        Diagnostics found = new Diagnostics();
        DialectChoice choice = DialectChoice.of(source, dialect, catalogue, reader, found);
        Dialect language = Dialects.named(choice.name());
        AtomicReference<@Nullable MemberTable> boundMembers = new AtomicReference<>();
        Compilation compilation = new BasilCompiler(catalogue, reader, Options.DEFAULT.cancellable(true), libraries)
                .compile(source, choice, found, () -> {
                    Program program =
                            language.bindScript(source, variables, language.catalogue(catalogue), reader, found);
                    Shape entry = program.entry();
                    boundMembers.set(entry.role() == Shape.Role.CLASS ? entry.members() : null);
                    return program;
                });
        MemberTable members = boundMembers.get();
        LoadedProgram program = compilation.load();
        List<Diagnostic> diagnostics =
                compilation.withAdvice().stream().map(Diagnostic::of).toList();
        if (program == null) {
            throw new CompileException(diagnostics);
        } else if (members == null && !variables.isEmpty()) {
            throw new CompileException(List.of(Diagnostic.of(
                    Problem.MISPLACED.at(new Span(source, 0, 0), "a variable of the host", "in the dialect basil"))));
        }
        return new Script(
                program, libraries, variables, Objects.requireNonNullElse(members, Script.NO_MEMBERS), diagnostics);
    }
}
