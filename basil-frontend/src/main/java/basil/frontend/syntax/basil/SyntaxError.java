package basil.frontend.syntax.basil;

/** Abandons the statement being parsed. Its diagnostic has been reported. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SyntaxError() {
        super(null, null, false, false);
    }
}
