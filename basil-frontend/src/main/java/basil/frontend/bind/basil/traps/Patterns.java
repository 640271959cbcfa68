package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Expr;
import basil.frontend.ir.GenericOperator.Library;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Recognises the small pieces of bound IR from which traps are made. */
final class Patterns {
    private Patterns() {}

    /** The name of the built-in that an expression calls; empty if it is no such call. */
    static String builtinOf(Expr expr) {
        return expr instanceof Expr.Apply apply
                        && apply.operator() instanceof Library library
                        && !library.overloads().isEmpty()
                ? library.overloads().get(0).name()
                : "";
    }

    static boolean isWhole(Expr expr, long value) {
        return expr instanceof Expr.Constant constant && Objects.equals(constant.value(), value);
    }

    /** Null unless the expression is a string literal. */
    static @Nullable String textOf(Expr expr) {
        return expr instanceof Expr.Constant constant && constant.value() instanceof String text ? text : null;
    }
}
