package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Expr;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.runtime.catalogue.SupportMethod;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What runs before the first statement of a program or a unit. */
final class Prologue {
    private Prologue() {}

    private static final Set<String> OTHER_DRAWING = Set.of("DRAW", "CHART", "PLOT", "VIEW", "WINDOW");
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,9})x(\\d{1,9})");

    /** {@code units} are those that have yet to start, and {@code all} includes the program. */
    static void program(Body body, List<Namespace> units, Collection<Namespace> all) {
        Span span = body.callable.function().span();
        Map<String, String> options = body.outline().options;
        String command = options.get("COMMAND");
        if (command != null) {
            body.flow.evaluate(Lowering.support(SupportMethod.SETTINGS_SET_COMMAND, span, Expr.of(command)), span);
        }
        if (all.stream().anyMatch(Prologue::draws)) {
            Matcher size = SIZE.matcher(options.getOrDefault("GRMODE", ""));
            boolean hasSize = size.lookingAt();
            // PAINT would leak through a smoothed line, or leave a fringe along it.
            boolean paints =
                    all.stream().anyMatch(each -> each.outline().commands.contains("PAINT"));
            boolean isSmooth =
                    options.getOrDefault("ANTIALIAS", paints ? "OFF" : "ON").equalsIgnoreCase("ON");
            body.flow.evaluate(
                    Lowering.support(
                            SupportMethod.SHAPES_PREPARE,
                            span,
                            Expr.of(isSmooth ? 1 : 0),
                            Expr.of(hasSize ? Long.parseLong(size.group(1)) : 0),
                            Expr.of(hasSize ? Long.parseLong(size.group(2)) : 0)),
                    span);
        }
        for (Namespace unit : units) {
            body.flow.evaluate(unit.top().call(List.of(), span), span);
        }
        data(body);
    }

    static void data(Body body) {
        Span span = body.callable.function().span();
        if (body.outline().words.contains("READ")) {
            List<Expression> items = body.outline().data.stream()
                    .map(body.expressions::wordAsText)
                    .toList();
            body.flow.assign(body.callable.namespace().data(), body.expressions.vector(items, span), span);
        }
    }

    private static boolean draws(Namespace namespace) {
        return namespace.outline().commands.stream()
                .anyMatch(word -> DrawLowering.keywords().contains(word)
                        || (OTHER_DRAWING.contains(word)
                                && namespace.callables().stream().allMatch(each -> each.find(word) == null)));
    }
}
