package basil.codegen;

import basil.codegen.load.ClassSet;
import basil.frontend.DialectChoice;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Severity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of compiling. {@code classes} is null if there were errors. */
public record Compilation(@Nullable ClassSet classes, List<Diagnostic> diagnostics, DialectChoice dialect) {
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
