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
import basil.runtime.program.Runner;
import java.util.List;

/** Compiles a source in memory, unless the cache has it, and runs it. */
final class Launch {
    private Launch() {}

    static int run(Workspace workspace, Source source, List<String> arguments, Options options, boolean usesCache) {
        Context console = workspace.context();
        CompileCache cache =
                usesCache ? CompileCache.open(console, source, options.describe(), workspace.reader()) : null;
        Executable executable = cache == null ? null : cache.find();
        if (executable == null) {
            Compilation compilation = new BasilCompiler(
                            Catalogue.load(), cache == null ? workspace.reader() : cache, options)
                    .compile(source, Goal.PROGRAM);
            if (compilation.classes() == null) {
                workspace.report(compilation.errorsAndWarnings());
                return CommandFailure.FAILED;
            }
            executable = Executable.of(compilation.classes(), compilation.errorsAndWarnings());
            if (cache != null) {
                cache.store(executable);
            }
        }
        if (!executable.plainWarnings().isEmpty()) {
            console.console()
                    .printError(console.colorErrors() ? executable.coloredWarnings() : executable.plainWarnings());
        }
        return Runner.run(new LoadedProgram(executable.classes())
                .newRun(workspace.surroundings().newContext(arguments)));
    }
}
