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
    /** The diagnostics without the advice that only {@code basil check} shows. */
    public List<Diagnostic> errorsAndWarnings() {
        List<Diagnostic> shown = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() != Severity.ADVICE) {
                shown.add(diagnostic);
            }
        }
        return shown;
    }
}
