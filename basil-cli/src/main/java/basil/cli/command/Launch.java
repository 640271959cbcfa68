package basil.cli.command;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.load.LoadedProgram;
import basil.frontend.bind.Goal;
import basil.frontend.source.Source;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.program.Runner;
import java.util.List;

/** Compiles a source in memory and runs it. */
final class Launch {
    private Launch() {}

    static int run(Workspace workspace, Source source, List<String> arguments, Options options) {
        Compilation compilation =
                new BasilCompiler(Catalogue.load(), workspace.reader(), options).compile(source, Goal.PROGRAM);
        workspace.report(compilation.errorsAndWarnings());
        if (compilation.classes() == null) {
            return CommandFailure.FAILED;
        }
        return Runner.run(new LoadedProgram(compilation.classes())
                .newRun(workspace.surroundings().newContext(arguments)));
    }
}
