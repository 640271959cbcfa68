package basil.cli.command;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.cache.CompileCache;
import basil.codegen.cache.Executable;
import basil.codegen.load.LoadedProgram;
import basil.frontend.bind.Goal;
import basil.frontend.source.Source;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.FileFaults;
import basil.runtime.program.LargeStack;
import basil.runtime.program.Runner;
import basil.runtime.web.Gateway;
import basil.runtime.web.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compiles a source in memory, unless the cache has it, and runs it: as a web page, if a server asks for that. */
class Launch {
    private final Options options;
    private final boolean usesCache;

    Launch(Options options, boolean usesCache) {
        this.options = options;
        this.usesCache = usesCache;
    }

    int runFile(Workspace workspace, String file, List<String> arguments) {
        if (!Gateway.isRequest(Environment.of(workspace.context()))) {
            return run(workspace, workspace.read(file), arguments);
        }
        Path script = workspace.surroundings().folder().resolve(file);
        Workspace beside = workspace.in(Objects.requireNonNullElse(script.getParent(), script));
        try {
            return run(beside, beside.read(String.valueOf(script.getFileName())), arguments);
        } catch (CommandFailure unreadable) {
            Gateway.send(
                    Response.plain(Files.exists(script) ? Gateway.SERVER_ERROR : Response.NOT_FOUND),
                    workspace.context());
            throw unreadable;
        }
    }

    int run(Workspace workspace, Source source, List<String> arguments) {
        Executable executable = prepare(workspace, source);
        return new LargeStack(LargeStack.FOR_PROGRAMS) {
            @Override
            protected int work() {
                if (Gateway.isRequest(Environment.of(workspace.context()))) {
                    return CgiLaunch.answer(workspace, executable, arguments);
                } else if (executable == null) {
                    return CommandFailure.FAILED;
                }
                int status = Runner.runToEnd(
                        new LoadedProgram(executable.classes()).newRun(newContext(workspace.newRun(arguments))));
                if (status == Runner.FAILED) {
                    workspace.noteGuess(source, workspace.dialectOf(source, options.dialect()));
                }
                return Math.abs(status);
            }
        }.await();
    }

    Context newContext(Context.Builder settings) {
        return settings.build();
    }

    /** Reports the errors and warnings, and makes the libraries visible to the threads that this one starts; null if there were errors. */
    private @Nullable Executable prepare(Workspace workspace, Source source) {
        Context console = workspace.context();
        CompileCache cache =
                usesCache ? CompileCache.open(console, source, options.describe(), workspace.reader()) : null;
        Executable executable = cache == null ? null : cache.find();
        if (executable == null) {
            Compilation compilation = new BasilCompiler(
                            Catalogue.load(),
                            cache == null ? workspace.reader() : cache,
                            options,
                            workspace.libraries())
                    .compile(source, Goal.PROGRAM);
            if (compilation.classes() == null) {
                workspace.report(compilation.errorsAndWarnings());
                workspace.noteGuess(source, compilation.dialect());
                return null;
            }
            executable = Executable.of(compilation.classes(), compilation.jars(), compilation.errorsAndWarnings());
            if (cache != null) {
                cache.store(executable);
            }
        }
        if (!executable.plainWarnings().isEmpty()) {
            console.console()
                    .printError(console.colorErrors() ? executable.coloredWarnings() : executable.plainWarnings());
        }
        try {
            Thread.currentThread()
                    .setContextClassLoader(
                            workspace.libraries().classPath(LoadedProgram.usualParent(), executable.jars()));
        } catch (IOException unreadable) {
            throw new CommandFailure(CommandFailure.FAILED, "cannot read a library: " + FileFaults.reason(unreadable));
        }
        return executable;
    }
}
