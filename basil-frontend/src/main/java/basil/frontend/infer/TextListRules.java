package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Type;
import basil.frontend.ir.TypedOperator;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import java.util.IdentityHashMap;

/** Types the lists of Strings that built-ins make. Each call is a site of its own, as a list literal is. */
final class TextListRules {
    private final Solver solver;

    /** For a call that makes lists inside a list, a node that stands for the place where the inner ones are made. */
    private final IdentityHashMap<Expr, Expr> innerSites = new IdentityHashMap<>();

    TextListRules(Solver solver) {
        this.solver = solver;
    }

    /** {@code call} is the typed form of {@code site}. It stays as it is unless it makes such a list. */
    Expr refine(Expr.Apply site, Expr call) {
        if (!(call instanceof Expr.Apply apply && apply.operator() instanceof TypedOperator.Invoke invoke)) {
            return call;
        }
        Meaning meaning = invoke.signature().meaning();
        Span span = site.span();
        if (meaning == Meaning.NEW_TEXTS) {
            return Converter.cast(call, listOf(Type.Basic.STRING, site, span), span);
        } else if (meaning == Meaning.NEW_TEXTS_OR_NULL) {
            return Converter.cast(call, new Type.OrNull(listOf(Type.Basic.STRING, site, span)), span);
        } else if (meaning == Meaning.NEW_LISTS_OF_TEXTS) {
            Expr inner = innerSites.get(site);
            if (inner == null) {
                inner = site.with(site.operands());
                innerSites.put(site, inner);
            }
            return Converter.cast(call, listOf(listOf(Type.Basic.STRING, inner, span), site, span), span);
        }
        return call;
    }

    private Type listOf(Type items, Expr site, Span span) {
        Type.Container list = (Type.Container) solver.containerMadeBy(site, Kinds.LIST);
        solver.flow(solver.contentsOf(list, span), items, span);
        return list;
    }
}
