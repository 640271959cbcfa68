package basil.codegen.api;

import basil.frontend.source.Severity;
import basil.frontend.source.Span;
import java.io.Serializable;

/**
 * An error or a warning of the compiler, with the fields of {@code basil check --json}.
 *
 * @param code a stable name for the kind of problem, such as {@code unknown-function}
 * @param line counts from 1
 * @param column counts code points from 1
 * @param endColumn is just past the end
 */
public record Diagnostic(
        boolean isError, String code, String message, String file, int line, int column, int endLine, int endColumn)
        implements Serializable {
    static Diagnostic of(basil.frontend.source.Diagnostic found) {
        Span span = found.span();
        return new Diagnostic(
                found.severity() == Severity.ERROR,
                found.problem().code(),
                found.fullMessage(),
                span.source().name(),
                span.line(),
                span.column(),
                span.after().line(),
                span.after().column());
    }

    /** The line that {@code basil check} prints. */
    @Override
    public String toString() {
        return file + ":" + line + ":" + column + (isError ? ": error: " : ": warning: ") + message;
    }
}
