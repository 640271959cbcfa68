package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.runtime.catalogue.SupportMethod;

/**
 * Rewrites the value of an assignment such as {@code p.log = p.log + line}, so that it takes the rope that the element holds and
 * gives one. Only a store in an element may be given the result.
 */
final class AppendedElements {
    private final ValueAnalysis analysis;
    private final Unboxing unboxing;
    private final ElementAccess elements;

    AppendedElements(ValueAnalysis analysis, Unboxing unboxing, ElementAccess elements) {
        this.analysis = analysis;
        this.unboxing = unboxing;
        this.elements = elements;
    }

    /** Whether a value adds to what may be text in an element of {@code root}. */
    boolean isAppendTo(Expr root, Expr value) {
        Expr start = value;
        boolean appends = false;
        for (; isStep(start); start = start.operands().get(0)) {
            appends |= start.operands().size() > 1;
        }
        Expr owner = start;
        while (isRead(owner)) {
            owner = owner.operands().get(0);
        }
        return appends && isRead(start) && analysis.of(start).mayBe(AbstractValue.TEXT) && owner.equals(root);
    }

    Expr rewrite(Expr value) {
        Expr.Apply step = (Expr.Apply) value;
        if (!isStep(step)) {
            return elements.readHeld(step);
        }
        Expr text = rewrite(step.operand(0));
        if (step.operands().size() == 1) {
            return BoundCalls.call(SupportMethod.APPENDING_OPEN, step.span(), text);
        }
        SupportMethod method = step.is(Generic.CONCAT) ? SupportMethod.ROPE_APPEND : SupportMethod.APPENDING_ADD;
        for (Expr part : step.operands().subList(1, step.operands().size())) {
            text = BoundCalls.call(method, step.span(), text, unboxing.rewrite(part));
        }
        return text;
    }

    private static boolean isStep(Expr expr) {
        SupportMethod method = BoundCalls.methodOf(expr);
        return expr.is(Generic.CONCAT) || method == SupportMethod.OPERATORS_ADD || method == SupportMethod.NOTATION_OF;
    }

    private static boolean isRead(Expr expr) {
        SupportMethod method = BoundCalls.methodOf(expr);
        return method == SupportMethod.ELEMENTS_AT || method == SupportMethod.ELEMENTS_CELL;
    }
}
