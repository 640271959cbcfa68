package basil.frontend.optimize;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Catalogue;

/** Builds calls to support methods. */
final class SupportCalls {
    private final Catalogue catalogue;

    SupportCalls(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    Expr call(String name, Type result, Span span, Expr... operands) {
        return Invocations.of(catalogue, name, result, span, operands);
    }

    Stmt statement(String name, Span span, Expr... operands) {
        return new Stmt.Evaluate(call(name, Type.Basic.NULL, span, operands), span);
    }
}
