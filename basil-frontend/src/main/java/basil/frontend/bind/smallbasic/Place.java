package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;

/** A variable, or an element or member inside one, whose indices have been evaluated. */
final class Place {
    private final Body body;
    private final Variable root;
    /** The indices of each step from the variable inward. */
    private final List<List<Expr>> steps;

    private final Span span;

    private Place(Body body, Variable root, List<List<Expr>> steps, Span span) {
        this.body = body;
        this.root = root;
        this.steps = steps;
        this.span = span;
    }

    /** Reports an expression that cannot be assigned. */
    static Place of(Body body, Expression target) {
        Scope.Named named = body.scope.named(rootOf(body, target));
        if (named == null) {
            body.report(Problem.NOT_ASSIGNABLE.at(target.span()));
        } else if (body.scope.isConstant(named)) {
            body.report(Problem.CONSTANT_ASSIGNED.at(
                    named.name().span(), named.name().span().text()));
        }
        return unchecked(body, target);
    }

    /** Whether an argument is something that a routine can assign through. */
    static boolean isPlace(Body body, Expression expression) {
        Scope.Named named = body.scope.named(rootOf(body, expression));
        if (named == null || body.scope.isConstant(named)) {
            return false;
        }
        Expression inner = expression;
        while (body.scope.named(inner) == null) {
            Expression next = outerOf(inner);
            if (inner instanceof Expression.Index index && body.scope.named(next) != null) {
                return body.calls.isVariable(named, index);
            } else if (inner instanceof Expression.Index index
                    && body.indirect.mayBeCall(index)
                    && index.arguments().isEmpty()) {
                return false;
            }
            inner = next;
        }
        return expression instanceof Expression.Member || body.calls.isVariable(named, null);
    }

    static Place unchecked(Body body, Expression target) {
        Scope.Named named = body.scope.named(target);
        if (named != null || target.root() == null) {
            return new Place(
                    body,
                    named != null ? body.scope.variable(named) : Lowering.variable("", target.span()),
                    new ArrayList<>(),
                    target.span());
        }
        Place outer = unchecked(body, outerOf(target));
        if (target instanceof Expression.Member member) {
            outer.steps.add(List.of(Expr.of(member.name().span().text())));
        } else if (target instanceof Expression.Index index
                && !index.arguments().isEmpty()) {
            outer.steps.add(body.expressions.kept(index.arguments()));
        }
        return outer;
    }

    static Expr element(Expr owner, List<Expr> indices, Span span) {
        return indices.size() == 2
                ? Lowering.support(SupportMethod.ELEMENTS_CELL, span, owner, indices.get(0), indices.get(1))
                : Lowering.support(SupportMethod.ELEMENTS_AT, span, owner, key(indices, span));
    }

    Expr read() {
        Expr value = new Expr.Load(root);
        for (List<Expr> step : steps) {
            value = element(value, step, span);
        }
        return value;
    }

    /** The value, after copying whatever around it is shared, so that changing it in place changes only this variable. */
    Expr readToChange() {
        return steps.isEmpty() ? read() : element(openOwner(), steps.get(steps.size() - 1), span);
    }

    void write(Expr value) {
        if (steps.isEmpty()) {
            body.flow.assign(root, value, span);
            return;
        }
        Expr kept = body.keep(value, span);
        List<Expr> last = steps.get(steps.size() - 1);
        Expr owner = steps.size() == 1 ? new Expr.Load(root) : openOwner();
        Expr changed = last.size() == 2
                ? Lowering.support(SupportMethod.ELEMENTS_WITH_CELL, span, owner, last.get(0), last.get(1), kept)
                : Lowering.support(SupportMethod.ELEMENTS_WITH, span, owner, key(last, span), kept);
        if (steps.size() == 1) {
            body.flow.assign(root, changed, span);
        } else {
            body.flow.evaluate(changed, span);
        }
    }

    private Expr openOwner() {
        Expr owner = new Expr.Load(root);
        body.flow.assign(root, Lowering.support(SupportMethod.ELEMENTS_OPEN, span, owner, keyAt(0)), span);
        for (int i = 1; i < steps.size(); i++) {
            owner = body.keep(
                    Lowering.support(SupportMethod.ELEMENTS_OPEN_AT, span, owner, keyAt(i - 1), keyAt(i)), span);
        }
        return owner;
    }

    private Expr keyAt(int step) {
        return key(steps.get(step), span);
    }

    private static Expr key(List<Expr> indices, Span span) {
        return indices.size() == 1
                ? indices.get(0)
                : Lowering.support(SupportMethod.ELEMENTS_SUBSCRIPTS, span, indices);
    }

    private static Expression rootOf(Body body, Expression target) {
        Expression inner = target;
        while (inner.root() != null && body.scope.named(inner) == null) {
            inner = outerOf(inner);
        }
        return inner;
    }

    private static Expression outerOf(Expression target) {
        return target instanceof Expression.Index index ? index.target() : ((Expression.Member) target).target();
    }
}
