package basil.codegen.cache;

import basil.codegen.load.ClassSet;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.DiagnosticFormatter;
import java.util.List;

/** A compiled program with the warnings to show whenever it is started from its source. */
public record Executable(ClassSet classes, String plainWarnings, String coloredWarnings) {
    public static Executable of(ClassSet classes, List<Diagnostic> warnings) {
        return warnings.isEmpty()
                ? new Executable(classes, "", "")
                : new Executable(
                        classes,
                        new DiagnosticFormatter(false).format(warnings),
                        new DiagnosticFormatter(true).format(warnings));
    }
}
