package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Notation;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.syntax.basil.tree.Expression;
import basil.runtime.catalogue.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the constant texts that a built-in takes in a {@link Notation}. */
final class LiteralNotations {
    private LiteralNotations() {}

    /** Gives back {@code call}, which is any call with the {@code written} arguments, once it is lowered. */
    static Expr check(Expr call, List<Expression> written, Diagnostics diagnostics) {
        // Where a variable has the built-in's name, only the run can tell which of the two gets the text.
        boolean isCertain = !call.is(Logic.CHOOSE);
        if ((isCertain ? call : call.operands().get(2)) instanceof Expr.Apply apply
                && apply.operator() instanceof Library library
                && !library.overloads().isEmpty()
                && apply.operands().size() == written.size()) {
            Signature defining = library.overloads().get(library.overloads().size() - 1);
            for (int i = 0; i < written.size(); i++) {
                Diagnostic fault = faultOf(defining.parameterAt(i), apply.operand(i), written.get(i));
                if (fault != null) {
                    diagnostics.report(isCertain ? fault : fault.asWarning());
                }
            }
        }
        return call;
    }

    private static @Nullable Diagnostic faultOf(Signature.Parameter parameter, Expr argument, Expression written) {
        if (argument instanceof Expr.Constant constant && constant.value() instanceof String text) {
            Notation notation = Notation.of(parameter);
            String reason = notation == null ? null : notation.faultOf(text);
            if (notation != null && reason != null) {
                return Problem.BAD_PATTERN.at(written.span(), notation.title(), reason);
            }
        }
        return null;
    }
}
