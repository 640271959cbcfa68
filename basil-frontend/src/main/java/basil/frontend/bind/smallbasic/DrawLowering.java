package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Statement;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Lowers the statements that draw a shape, in which {@code STEP} counts from the point before. */
final class DrawLowering {
    private DrawLowering() {}

    /** {@code defaults} are for the numbers that may be left out, after the {@code required} ones. A colour may follow. */
    private record Form(SupportMethod method, int required, List<Long> defaults, boolean canFill) {
        int fewest() {
            return required == 4 ? 2 : required;
        }

        int most() {
            return required + defaults.size() + (method == SupportMethod.SHAPES_FLOOD ? 2 : 1);
        }
    }

    private static final Map<String, Form> FORMS = Map.of(
            "PSET", new Form(SupportMethod.SHAPES_POINT, 2, List.of(), false),
            "LINE", new Form(SupportMethod.SHAPES_LINE, 4, List.of(), false),
            "RECT", new Form(SupportMethod.SHAPES_RECTANGLE, 4, List.of(), true),
            "CIRCLE", new Form(SupportMethod.SHAPES_CIRCLE, 3, List.of(1L), true),
            "ARC", new Form(SupportMethod.SHAPES_ARC, 5, List.of(1L), false),
            "DRAWPOLY", new Form(SupportMethod.SHAPES_POLYGON, 1, List.of(0L, 0L, 1L), true),
            "PAINT", new Form(SupportMethod.SHAPES_FLOOD, 2, List.of(), false));

    static Set<String> keywords() {
        return FORMS.keySet();
    }

    /** A point may also be one argument, an array of its x and y. Whether the first is one shows only as it runs. */
    static void lower(Body body, Statement.Draw draw) {
        Span span = draw.span();
        List<Expr> values = body.expressions.kept(draw.arguments());
        Block after = new Block();
        if (!values.isEmpty()
                && !draw.keyword().equals("DRAWPOLY")
                && mayBePoint(body, draw.arguments().get(0))) {
            Form form = Objects.requireNonNull(FORMS.get(draw.keyword()));
            int points = form.required() == 4 && values.size() > 1 ? 2 : 1;
            int count = values.size() + points;
            boolean stepsFit = draw.steps().stream().allMatch(at -> at < points);
            if (count >= form.fewest() && count <= form.most() && stepsFit) {
                body.when(
                        Lowering.call(body.binder.catalogue().builtin("ISARRAY"), values.subList(0, 1), span),
                        span,
                        () -> {
                            shape(
                                    body,
                                    draw,
                                    spread(values, points, span),
                                    draw.steps().stream().map(at -> 2 * at).collect(Collectors.toSet()));
                            body.flow.goTo(after, span);
                        });
                // The arguments fit only as points, so this reports a first argument that is no array.
                if (values.size() < form.fewest() || draw.steps().contains(1)) {
                    body.flow.evaluate(spread(values, 1, span).get(0), span);
                    body.flow.place(after, span);
                    return;
                }
            }
        }
        shape(body, draw, values, draw.steps());
        body.flow.place(after, span);
    }

    private static boolean mayBePoint(Body body, Expression argument) {
        Expression.Name root = argument.root();
        return argument instanceof Expression.ArrayLiteral
                || (root != null
                        && (body.scope.isLocal(root)
                                || body.callable.namespace().mayAssign(root.key())));
    }

    private static List<Expr> spread(List<Expr> values, int points, Span span) {
        List<Expr> numbers = new ArrayList<>();
        for (int i = 0; i < 2 * points; i++) {
            numbers.add(Lowering.support(
                    SupportMethod.ELEMENTS_UNPACKED, span, values.get(i / 2), Expr.of(i % 2), Expr.of(2)));
        }
        numbers.addAll(values.subList(points, values.size()));
        return numbers;
    }

    private static void shape(Body body, Statement.Draw draw, List<Expr> values, Set<Integer> steps) {
        Span span = draw.span();
        Form form = Objects.requireNonNull(FORMS.get(draw.keyword()));
        List<Expr> pen = List.of(
                Lowering.support(SupportMethod.SHAPES_PEN_X, span), Lowering.support(SupportMethod.SHAPES_PEN_Y, span));
        boolean hasTwoPoints = form.required() == 4;
        int numbers = form.required() + form.defaults().size();
        int most = form.most();
        int fewest = form.fewest();
        if (values.size() < fewest || values.size() > most) {
            body.report(Problem.ARGUMENT_COUNT.at(
                    span, draw.keyword(), fewest + " to " + most + " arguments", values.size()));
            return;
        } else if (draw.isFilled() && !form.canFill()) {
            body.report(Problem.MISPLACED.at(span, "FILLED", "after RECT, CIRCLE and DRAWPOLY"));
        }
        for (int at : new TreeSet<>(steps)) {
            if (at + 2 > values.size() || (at != 0 && (at != 2 || !hasTwoPoints))) {
                body.report(Problem.MISPLACED.at(span, "STEP", "before the x and y of a point"));
                return;
            }
            for (int axis = 0; axis < 2; axis++) {
                Expr origin = Lowering.real(at == 0 ? pen.get(axis) : values.get(axis), span);
                values.set(
                        at + axis,
                        body.keep(
                                Expr.untyped(Generic.ADD, span, origin, Lowering.real(values.get(at + axis), span)),
                                span));
            }
        }
        if (hasTwoPoints && values.size() < 4) {
            values.addAll(0, pen);
        }
        while (values.size() < most) {
            values.add(
                    values.size() < numbers
                            ? Expr.of(form.defaults().get(values.size() - form.required()))
                            : Lowering.nil(span));
        }
        if (draw.color() != null) {
            values.set(numbers, body.expressions.value(draw.color()));
        }
        if (form.canFill()) {
            values.add(Expr.of(draw.isFilled() ? 1 : 0));
        }
        body.flow.evaluate(Lowering.support(form.method(), span, values), span);
    }
}
