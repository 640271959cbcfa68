package basil.frontend.source;

import org.jspecify.annotations.Nullable;

/** One error or warning. {@code suggestion} is a near name that was probably meant. */
public record Diagnostic(
        Problem problem,
        Severity severity,
        Span span,
        String message,
        @Nullable String suggestion) {

    public Diagnostic suggesting(@Nullable String name) {
        return new Diagnostic(problem, severity, span, message, name);
    }

    public Diagnostic explainedBy(String reason) {
        return new Diagnostic(problem, severity, span, message + "; " + reason, suggestion);
    }

    public Diagnostic asWarning() {
        return new Diagnostic(problem, Severity.WARNING, span, message, suggestion);
    }

    Diagnostic silenced() {
        return new Diagnostic(problem, Severity.SILENCED, span, message, suggestion);
    }

    public Diagnostic asError() {
        return new Diagnostic(problem, Severity.ERROR, span, message, suggestion);
    }

    /** The message with its suggestion. */
    public String fullMessage() {
        return suggestion == null ? message : message + "; did you mean " + suggestion + "?";
    }

    @Override
    public String toString() {
        return span + ": " + severity.label() + ": " + fullMessage();
    }
}
