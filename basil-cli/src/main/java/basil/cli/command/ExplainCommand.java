package basil.cli.command;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.emit.Disassembler;
import basil.frontend.Frontend;
import basil.frontend.bind.Goal;
import basil.frontend.infer.Explanation;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code basil explain}. */
@Command(name = "explain", description = "Show the inferred type of each variable and function.")
final class ExplainCommand implements Subcommand {
    @Option(names = "--bytecode", description = "Add the disassembly of the compiled classes.")
    private boolean bytecode;

    @Mixin
    private ClassPathOption classPath = new ClassPathOption();

    @Mixin
    private DialectOption dialect = new DialectOption();

    @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
    private String file = "";

    @Override
    public int execute(Workspace workspace) {
        classPath.install(workspace);
        Source source = workspace.read(file);
        Catalogue catalogue = Catalogue.load();
        Compilation compilation = new BasilCompiler(
                        catalogue, workspace.reader(), Options.DEFAULT.inDialect(dialect.name()))
                .compile(source, Goal.PROGRAM);
        workspace.report(compilation.errorsAndWarnings());
        if (compilation.classes() == null) {
            workspace.noteGuess(source, compilation.dialect());
            return CommandFailure.FAILED;
        }
        Frontend frontend = new Frontend(catalogue, workspace.reader(), true);
        Explanation explanation =
                frontend.explain(frontend.bind(source, compilation.dialect().name(), Goal.PROGRAM, new Diagnostics()));
        explanation.sections().forEach(section -> workspace.print(format(section)));
        if (bytecode) {
            workspace.print("\n" + Disassembler.disassemble(compilation.classes()));
        }
        return 0;
    }

    private static String format(Explanation.Section section) {
        Span span = section.span();
        StringBuilder text =
                new StringBuilder(span.source().name() + ":" + span.line() + ": " + section.heading() + "\n");
        int width = section.entries().stream()
                .mapToInt(entry -> entry.name().length())
                .max()
                .orElse(0);
        for (Explanation.Entry entry : section.entries()) {
            text.append("  ")
                    .append(entry.name())
                    .append(" ".repeat(width - entry.name().length() + 2))
                    .append(entry.type());
            text.append(entry.cause().isEmpty() ? "" : ": " + entry.cause()).append('\n');
        }
        return text.toString();
    }
}
