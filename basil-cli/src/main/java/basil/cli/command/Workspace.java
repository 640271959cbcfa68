package basil.cli.command;

import basil.codegen.deps.Libraries;
import basil.frontend.DialectChoice;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.DiagnosticFormatter;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.FileFaults;
import basil.runtime.program.Style;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sources that a command reads and the console that it reports to. */
final class Workspace {
    static final String STANDARD_INPUT = "-";

    private final Surroundings surroundings;
    private final Context context;
    private final Libraries libraries;

    Workspace(Surroundings surroundings, Context context) {
        this(surroundings, context, new Libraries(Environment.of(context), surroundings.errorStream()));
    }

    private Workspace(Surroundings surroundings, Context context, Libraries libraries) {
        this.libraries = libraries;
        this.surroundings = surroundings;
        this.context = context;
    }

    Surroundings surroundings() {
        return surroundings;
    }

    Context context() {
        return context;
    }

    Workspace in(Path folder) {
        return with(surroundings.in(folder));
    }

    Workspace with(Surroundings other) {
        return new Workspace(other, context, libraries);
    }

    Workspace with(Libraries other) {
        return new Workspace(surroundings, context, other);
    }

    Libraries libraries() {
        return libraries;
    }

    /** The settings of a program's run. */
    Context.Builder newRun(List<String> arguments) {
        return surroundings.contextBuilder(arguments).service(libraries);
    }

    SourceReader reader() {
        return SourceReader.in(surroundings.folder(), surroundings.sourceEncoding());
    }

    Source read(String file) {
        try {
            return file.equals(STANDARD_INPUT)
                    ? Source.read("<stdin>", surroundings.inputStream(), surroundings.sourceEncoding())
                    : reader().read(file);
        } catch (IOException fault) {
            throw new CommandFailure(CommandFailure.FAILED, "cannot read " + file + ": " + FileFaults.reason(fault));
        }
    }

    /** {@code asked} is the dialect that the command line names, if any. */
    DialectChoice dialectOf(Source source, @Nullable String asked) {
        return DialectChoice.of(source, asked, Catalogue.load(), reader(), new Diagnostics());
    }

    /** Follows an error, since a wrong guess may be its cause. */
    void noteGuess(Source source, DialectChoice dialect) {
        if (dialect.isGuess()) {
            context.console().printError(dialect.note(source));
        }
    }

    void print(String text) {
        context.console().print(text);
    }

    void report(List<Diagnostic> diagnostics) {
        if (!diagnostics.isEmpty()) {
            context.console().printError(new DiagnosticFormatter(context.colorErrors()).format(diagnostics));
        }
    }

    int report(CommandFailure failure) {
        Style style = Style.of(context.colorErrors());
        context.console()
                .printError(style.bold("basil:") + " " + style.error("error:") + " " + failure.getMessage() + "\n");
        return failure.status();
    }
}
