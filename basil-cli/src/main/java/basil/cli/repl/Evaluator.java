package basil.cli.repl;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.deps.Libraries;
import basil.codegen.deps.Linkage;
import basil.codegen.load.LoadedProgram;
import basil.frontend.DialectChoice;
import basil.frontend.bind.CellLinker;
import basil.frontend.bind.Dialect;
import basil.frontend.bind.Session;
import basil.frontend.source.DiagnosticFormatter;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Manual;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.SourceEncoding;
import basil.runtime.host.StandardInput;
import basil.runtime.host.TerminalModes;
import basil.runtime.lib.terminal.Device;
import basil.runtime.lib.terminal.Screen;
import basil.runtime.program.Cells;
import basil.runtime.program.CompiledProgram;
import basil.runtime.program.ErrorReport;
import basil.runtime.program.LargeStack;
import basil.runtime.value.BasilError;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Compiles entries and programs, and runs them one after the other in one context. */
final class Evaluator {
    private static final String TYPED = "<prompt>";

    private final Context context;
    private final Interrupts interrupts;
    private final Catalogue catalogue;
    private final Dialect dialect;
    private final BasilCompiler compiler;
    private final Linkage linkage;
    private Session session;
    private CellLinker linker;

    Evaluator(Context context, Dialect dialect, Interrupts interrupts) {
        this.dialect = dialect;
        this.catalogue = dialect.catalogue(Catalogue.load());
        this.context = context;
        this.interrupts = interrupts;
        this.compiler = new BasilCompiler(catalogue, reader(), Options.DEFAULT.cancellable(true));
        this.linkage = Linkage.forPrompt(context.service(Libraries.class));
        this.session = dialect.newSession(catalogue);
        this.linker = new CellLinker();
    }

    Session session() {
        return session;
    }

    SortedMap<String, @Nullable Object> variables() {
        return Cells.of(context).values();
    }

    /** What the name of a program's file ends with. */
    String suffix() {
        return dialect.name().equals(Catalogue.BASIL) ? ".basil" : ".bas";
    }

    Manual manual() {
        return Manual.load().of(dialect.name(), catalogue);
    }

    SourceReader reader() {
        return SourceReader.in(context.resolve(""), SourceEncoding.of(context));
    }

    /** {@code EXIT} in what was typed ends the prompt, by throwing {@link ExitSignal}. */
    void runTyped(String text) {
        run(new Source(TYPED, text + "\n"), true);
    }

    void runProgram(Source source) {
        run(source, false);
    }

    void forget(Set<String> variables) {
        session.forget(variables);
        Cells.of(context).forget(variables);
    }

    /** Forgets every name, and closes what programs have opened. */
    void reset() {
        session = dialect.newSession(catalogue);
        linker = new CellLinker();
        context.closeAllBut(Set.of(StandardInput.class, Device.class));
    }

    private void run(Source source, boolean isTyped) {
        Diagnostics diagnostics = new Diagnostics();
        Compilation compilation =
                compiler.compile(source, new DialectChoice(dialect.name(), "", false), diagnostics, linkage, () -> {
                    Session.Entry entry = session.bind(source, isTyped, reader(), diagnostics);
                    if (!diagnostics.hasErrors() && !linkage.lacksAnyOf(entry.program())) {
                        entry.remember().run();
                        linker.link(entry, variables());
                    }
                    return entry.program();
                });
        context.console()
                .printError(new DiagnosticFormatter(context.colorErrors()).format(compilation.errorsAndWarnings()));
        Thread.currentThread().setContextClassLoader(linkage.loader());
        LoadedProgram program = compilation.load();
        if (program != null) {
            execute(program.newRun(context), isTyped);
        }
    }

    private void execute(CompiledProgram program, boolean isTyped) {
        Run run = new Run(program);
        Screen.resumeStyle(context);
        boolean wasInterrupted = interrupts.await(run);
        TerminalModes.restore(context);
        // The terminal has shown ^C.
        if (!context.console().isAtLineStart()
                || (wasInterrupted && context.console().isTerminal())) {
            context.console().newline();
        }
        Throwable ending = run.ending;
        if (wasInterrupted) {
            context.console().printError("Interrupted\n");
        } else if (ending instanceof ExitSignal exit) {
            if (isTyped && !exit.isStop()) {
                throw exit;
            } else if (exit.status() != 0) {
                context.console().printError("The program ended with status " + exit.status() + "\n");
            }
        } else if (ending != null) {
            ErrorReport.print(ending, context);
        }
        try {
            context.flush();
        } catch (BasilError unwritten) {
            ErrorReport.print(unwritten, context);
        }
    }

    private static final class Run extends LargeStack {
        private final CompiledProgram program;

        /** What ended the program early. */
        private @Nullable Throwable ending;

        Run(CompiledProgram program) {
            super(FOR_PROGRAMS);
            this.program = program;
        }

        @Override
        protected int work() {
            try {
                program.run();
            } catch (OutOfMemoryError thrown) {
                CompiledProgram.releaseReserve();
                ending = thrown;
            } catch (ExitSignal | RuntimeException | VirtualMachineError | LinkageError thrown) {
                ending = thrown;
            }
            return 0;
        }
    }
}
