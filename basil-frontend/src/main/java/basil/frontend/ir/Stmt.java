package basil.frontend.ir;

import basil.frontend.source.Span;

/** A step inside a block. */
public sealed interface Stmt {
    Expr value();

    Span span();

    Stmt with(Expr replacement);

    /** Stores in a local, or in a field of the running instance. */
    record Assign(Variable target, Expr value, Span span) implements Stmt {
        @Override
        public Stmt with(Expr replacement) {
            return new Assign(target, replacement, span);
        }
    }

    /** Evaluates for the effect and drops the value. */
    record Evaluate(Expr value, Span span) implements Stmt {
        @Override
        public Stmt with(Expr replacement) {
            return new Evaluate(replacement, span);
        }
    }
}
