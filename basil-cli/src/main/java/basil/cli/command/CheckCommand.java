package basil.cli.command;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.frontend.bind.Goal;
import basil.frontend.source.Source;
import basil.runtime.catalogue.Catalogue;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code basil check}. */
@Command(name = "check", description = "Report errors and warnings without running anything.")
final class CheckCommand extends SourceCommand {
    @Option(names = "--json", description = "Write the report to standard output as JSON.")
    private boolean json;

    @Mixin
    private ClassPathOption classPath = new ClassPathOption();

    @Mixin
    private DialectOption dialect = new DialectOption();

    @Mixin
    private WarningOption warnings = new WarningOption();

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A program, or - for standard input.")
    private List<String> files = new ArrayList<>();

    @Override
    public int execute(Workspace given) {
        Workspace workspace = classPath.install(given);
        BasilCompiler compiler = new BasilCompiler(
                Catalogue.load(),
                workspace.reader(),
                Options.DEFAULT.warning(warnings.warns()).inDialect(dialect.name()),
                workspace.libraries());
        JsonReport report = new JsonReport();
        boolean passed = true;
        for (String file : files) {
            try {
                Source source = workspace.read(file);
                Compilation compilation = compiler.compile(source, Goal.PROGRAM);
                passed &= compilation.classes() != null;
                if (json) {
                    compilation.withAdvice().forEach(report::add);
                    report.addDialect(source, compilation.dialect());
                } else {
                    workspace.report(compilation.withAdvice());
                    if (!compilation.dialect().reason().isEmpty()) {
                        workspace
                                .context()
                                .console()
                                .printError(compilation.dialect().note(source));
                    }
                }
            } catch (CommandFailure unreadable) {
                passed = false;
                if (json) {
                    report.addUnreadable(file, String.valueOf(unreadable.getMessage()));
                } else {
                    workspace.report(unreadable);
                }
            }
        }
        if (json) {
            workspace.print(report.toJson(passed));
        }
        return passed ? 0 : CommandFailure.FAILED;
    }
}
