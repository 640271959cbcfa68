package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Expr;
import basil.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** One kind of mistake, which is shown every operation of a file and then warns of those that it has found. */
interface Trap {
    /** {@code parent} is the operation that takes this one as an operand, if any. */
    void inspect(Expr.Apply operation, Expr.@Nullable Apply parent);

    /** For a value that decides a branch, or is an operand of {@code NOT}, {@code AND} or {@code OR}. */
    default void inspectCondition(Expr condition, Span span) {}

    default void finish() {}
}
