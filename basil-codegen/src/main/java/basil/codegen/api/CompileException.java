package basil.codegen.api;

import java.util.List;
import java.util.stream.Collectors;

/** A script has errors. The message has one line for each. */
public final class CompileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Diagnostic[] diagnostics;

    CompileException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::toString)
                .collect(Collectors.joining("\n")));
        this.diagnostics = diagnostics.toArray(new Diagnostic[0]);
    }

    /** The errors and the warnings, in the order of the source. */
    public List<Diagnostic> diagnostics() {
        return List.of(diagnostics);
    }
}
