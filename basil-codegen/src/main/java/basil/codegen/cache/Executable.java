package basil.codegen.cache;

import basil.codegen.load.ClassSet;
import basil.codegen.load.Jar;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.DiagnosticFormatter;
import java.util.List;

/** A compiled program with its libraries, and the warnings to show whenever it is started from its source. */
public record Executable(ClassSet classes, List<Jar> jars, String plainWarnings, String coloredWarnings) {
    public static Executable of(ClassSet classes, List<Jar> jars, List<Diagnostic> warnings) {
        return warnings.isEmpty()
                ? new Executable(classes, jars, "", "")
                : new Executable(
                        classes,
                        jars,
                        new DiagnosticFormatter(false).format(warnings),
                        new DiagnosticFormatter(true).format(warnings));
    }
}
