package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Outline;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lowers the calls through a reference: {@code CALL}, and the methods of maps. */
final class IndirectCalls {
    private static final Set<String> LEFT_OUT = Set.of(
            "GRAPHICSSCREEN1", "GRAPHICSSCREEN2", "TEXTSCREEN", "INSETTEXTSCREEN", "MENU", "SHOWKEYPAD", "HIDEKEYPAD");

    private final Body body;

    IndirectCalls(Body body) {
        this.body = body;
    }

    /** {@code map.name(i)} is an element or a call, depending on what the member holds when it runs. */
    boolean mayBeCall(Expression.Index index) {
        return index.isRound()
                && body.binder.hasReferences()
                && index.target() instanceof Expression.Member
                && body.scope.named(index.target()) == null;
    }

    Expr call(Expression routine, List<Expression> arguments, Span span) {
        Expr callee = body.keep(body.expressions.value(routine), span);
        Map<Integer, Place> places = new TreeMap<>();
        return invoke(callee, Expr.of(0), operands(arguments, places), places, span);
    }

    /** While the method runs, {@code SELF} holds the map, which is stored back afterwards. */
    Expr memberCall(Expression.Member member, List<Expression> arguments, boolean mayBeElement, Span span) {
        reportIfLeftOut(member.name());
        Place place = Place.isPlace(body, member.target()) || isShadowed(member.target())
                ? Place.unchecked(body, member.target())
                : null;
        Expr loose = place != null ? Expr.of(0) : body.keep(body.expressions.stored(member.target()), span);
        Map<Integer, Place> places = new TreeMap<>();
        List<Expr> operands = operands(arguments, places);
        Expr callee = body.keep(
                Place.element(
                        place != null ? place.read() : loose,
                        List.of(Expr.of(member.name().span().text())),
                        span),
                span);
        Variable result = Lowering.variable("", span);
        Block after = new Block();
        if (mayBeElement) {
            body.when(
                    Expr.untyped(Logic.NOT, span, Lowering.support(SupportMethod.REFERENCES_IS_ROUTINE, span, callee)),
                    span,
                    () -> {
                        body.flow.assign(
                                result, operands.isEmpty() ? callee : Place.element(callee, operands, span), span);
                        body.flow.goTo(after, span);
                    });
        }
        Variable self = body.binder.self();
        Expr map = body.keep(
                Lowering.support(
                        SupportMethod.REFERENCES_RECEIVER,
                        span,
                        place != null ? place.readToChange() : loose,
                        Expr.of(member.name().span().text())),
                span);
        if (place != null) {
            place.write(map);
        }
        Expr outer = body.keep(new Expr.Load(self), span);
        body.flow.assign(self, map, span);
        body.thenAlways(
                true, span, () -> body.flow.assign(result, invoke(callee, map, operands, places, span), span), () -> {
                    Expr changed = body.keep(new Expr.Load(self), span);
                    body.flow.assign(self, outer, span);
                    if (place != null) {
                        body.when(
                                Lowering.support(SupportMethod.REFERENCES_DIFFERS, span, map, changed),
                                span,
                                () -> place.write(changed));
                    }
                });
        body.flow.place(after, span);
        return new Expr.Load(result);
    }

    private void reportIfLeftOut(Expression.Name method) {
        Outline outline = body.outline();
        boolean isOwn = outline.referenced.contains(method.key()) || outline.members.contains(method.key());
        if (outline.words.contains("WINDOW") && !isOwn && LEFT_OUT.contains(method.key())) {
            body.report(Problem.LEFT_OUT.at(
                    method.span(), "the window's " + method.span().text(), "IDE and phones"));
        }
    }

    /** Whether it is a variable that has the name of a routine. */
    private boolean isShadowed(Expression target) {
        return target instanceof Expression.Name name
                && body.calls.routine(name) != null
                && body.outline().assigned.contains(name.key());
    }

    /** Fills {@code places} with the arguments that the routine might take by reference. */
    private List<Expr> operands(List<Expression> arguments, Map<Integer, Place> places) {
        List<Expr> operands = new ArrayList<>();
        for (Expression argument : arguments) {
            boolean mayComeBack = body.binder.hasByReference()
                    && !body.expressions.needsStatements(argument)
                    && Place.isPlace(body, argument);
            Place place = mayComeBack ? Place.unchecked(body, argument) : null;
            if (place != null) {
                places.put(operands.size(), place);
            }
            Expr value = place != null ? place.read() : body.expressions.value(argument);
            // An element may lie inside something that is shared, so a routine must not change it in place.
            boolean isOwn = !body.binder.hasByReference() || (place != null && argument instanceof Expression.Name);
            operands.add(body.keep(
                    isOwn ? value : Lowering.ifAggregate(SupportMethod.AGGREGATE_SHARE, value, argument.span()),
                    argument.span()));
        }
        return operands;
    }

    private Expr invoke(Expr callee, Expr self, List<Expr> operands, Map<Integer, Place> places, Span span) {
        List<Expr> all = new ArrayList<>(List.of(callee, self));
        all.addAll(operands);
        Expr result = body.keep(Lowering.support(SupportMethod.REFERENCES_CALL, span, all), span);
        places.forEach((position, place) -> body.when(
                Lowering.support(SupportMethod.REFERENCES_GAVE_BACK, span, Expr.of(position)),
                span,
                () -> place.write(Lowering.support(SupportMethod.REFERENCES_TAKE_BACK, span, Expr.of(position)))));
        if (body.binder.hasByReference()) {
            body.flow.evaluate(Lowering.support(SupportMethod.REFERENCES_FORGET, span), span);
        }
        return result;
    }
}
