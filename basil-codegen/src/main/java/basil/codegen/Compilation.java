package basil.codegen;

import basil.codegen.load.ClassSet;
import basil.codegen.load.Jar;
import basil.codegen.load.LoadedProgram;
import basil.frontend.DialectChoice;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Severity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of compiling.
 *
 * @param classes null if there were errors
 * @param jars those that the {@code #DEPS} lines came to
 * @param loader where the program finds Java classes, those of the jars included
 */
public record Compilation(
        @Nullable ClassSet classes,
        List<Jar> jars,
        ClassLoader loader,
        List<Diagnostic> diagnostics,
        DialectChoice dialect) {
    /** The classes in a loader of their own; null if there were errors. */
    public @Nullable LoadedProgram load() {
        return classes == null ? null : new LoadedProgram(classes, loader);
    }

    /** What every command shows. */
    public List<Diagnostic> errorsAndWarnings() {
        return upTo(Severity.WARNING);
    }

    /** What {@code basil check} shows. */
    public List<Diagnostic> withAdvice() {
        return upTo(Severity.ADVICE);
    }

    private List<Diagnostic> upTo(Severity least) {
        List<Diagnostic> shown = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity().compareTo(least) <= 0) {
                shown.add(diagnostic);
            }
        }
        return shown;
    }
}
