package basil.frontend.syntax.numbered;

import basil.frontend.source.Diagnostic;

/** Abandons a reading of a statement. It is reported only if no other reading works. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    Mistake(Diagnostic diagnostic) {
        super(null, null, false, false);
        this.diagnostic = diagnostic;
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }
}
