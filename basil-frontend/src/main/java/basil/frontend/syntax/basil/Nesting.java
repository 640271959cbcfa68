package basil.frontend.syntax.basil;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;

/** Counts how deep the parser is, so that absurd nesting is an error rather than a stack overflow. */
final class Nesting {
    private static final int LIMIT = 100_000;

    private final TokenCursor cursor;
    private int depth;

    Nesting(TokenCursor cursor) {
        this.cursor = cursor;
    }

    void enter(Span span) {
        if (depth == LIMIT) {
            throw cursor.fail(Problem.TOO_DEEP.at(span, LIMIT));
        }
        depth++;
    }

    void leave() {
        depth--;
    }
}
