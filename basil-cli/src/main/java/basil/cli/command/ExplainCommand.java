package basil.cli.command;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.Phase;
import basil.codegen.emit.Disassembler;
import basil.frontend.bind.Goal;
import basil.frontend.infer.Explanation;
import basil.frontend.ir.print.IrPrinter;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Catalogue;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code basil explain}. */
@Command(name = "explain", description = "Show the inferred type of each variable and function.")
final class ExplainCommand extends SourceCommand {
    @Option(names = "--bytecode", description = "Add the disassembly of the compiled classes.")
    private boolean bytecode;

    @Mixin
    private ClassPathOption classPath = new ClassPathOption();

    @Mixin
    private DialectOption dialect = new DialectOption();

    @Mixin
    private WarningOption warnings = new WarningOption();

    @Option(
            names = "--ir",
            arity = "0..1",
            paramLabel = "PHASE",
            completionCandidates = PhaseNames.class,
            description = "Show the IR instead, after the last phase or after one of: ${COMPLETION-CANDIDATES}.")
    private @Nullable String phaseName;

    /** Optional only to the parser, which takes the file in {@code --ir FILE} for a phase. */
    @Parameters(
            arity = "0..1",
            hideParamSyntax = true,
            paramLabel = "FILE",
            description = "The program, or - for standard input.")
    private @Nullable String file;

    static final class PhaseNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Phase.values()).map(Phase::toString).iterator();
        }
    }

    @Override
    public int execute(Workspace given) {
        String name = file != null ? file : phaseName;
        if (name == null || (file == null && (name.isEmpty() || phaseNamed(name) != null))) {
            throw new CommandFailure(
                    CommandFailure.WRONG_COMMAND_LINE, "Missing required parameter: 'FILE'; see basil explain --help");
        }
        Phase phase =
                phaseName == null ? null : file == null || phaseName.isEmpty() ? Phase.SPLIT : requirePhase(phaseName);
        Workspace workspace = classPath.install(given);
        Source source = workspace.read(name);
        BasilCompiler compiler = new BasilCompiler(
                Catalogue.load(),
                workspace.reader(),
                Options.DEFAULT
                        .warning(warnings.warns())
                        .inDialect(dialect.name())
                        .cancellable(phase == Phase.POLL),
                workspace.libraries());
        Compilation compilation = compiler.compile(source, Goal.PROGRAM);
        Thread.currentThread().setContextClassLoader(compilation.loader());
        workspace.report(compilation.errorsAndWarnings());
        if (compilation.classes() == null) {
            workspace.noteGuess(source, compilation.dialect());
            return CommandFailure.FAILED;
        } else if (phase != null) {
            workspace.print(IrPrinter.print(compiler.irAfter(phase, source)));
        } else {
            compiler.explain(source).sections().forEach(section -> workspace.print(format(section)));
        }
        if (bytecode) {
            workspace.print("\n" + Disassembler.disassemble(compilation.classes()));
        }
        return 0;
    }

    private static @Nullable Phase phaseNamed(String name) {
        return Stream.of(Phase.values())
                .filter(phase -> phase.toString().equalsIgnoreCase(name))
                .findAny()
                .orElse(null);
    }

    private static Phase requirePhase(String name) {
        Phase phase = phaseNamed(name);
        if (phase == null) {
            throw new CommandFailure(
                    CommandFailure.WRONG_COMMAND_LINE,
                    "there is no phase " + name + "; the phases are " + String.join(", ", new PhaseNames()));
        }
        return phase;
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
