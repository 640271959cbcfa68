package basil.frontend.bind.smallbasic;

import basil.frontend.bind.Arities;
import basil.frontend.bind.Goal;
import basil.frontend.bind.MissingBuiltins;
import basil.frontend.bind.smallbasic.Scope.Named;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.frontend.syntax.smallbasic.Outline;
import basil.frontend.syntax.smallbasic.Routine;
import basil.frontend.syntax.smallbasic.Statement;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides whether a name is a variable, a routine or a built-in, and lowers the calls to routines. */
final class Calls {
    private static final int MOST_ARGUMENTS = 255;
    private final Body body;

    Calls(Body body) {
        this.body = body;
    }

    /** The routine that an expression names, if it does. */
    @Nullable
    Callable routine(Expression expression) {
        Named named = body.scope.named(expression);
        return named == null ? null : named.home().find(named.name().key());
    }

    /** {@code brackets} is what follows the name, if anything does. */
    boolean isVariable(Named named, Expression.@Nullable Index brackets) {
        Name name = named.name();
        Callable routine = named.home().find(name.key());
        Outline outline = body.outline();
        if (named.isForeign()) {
            return routine == null;
        } else if (brackets != null && !brackets.isRound()) {
            return true;
        } else if (body.scope.isLocal(name) && brackets == null) {
            return routine == null
                    || body.scope.isResult(name)
                    || !body.callable.routine().nested.containsKey(name.key());
        } else if (routine != null) {
            return brackets != null
                    && body.scope.isLocal(name)
                    && !body.scope.isResult(name)
                    && brackets.arguments().size()
                            != routine.routine().parameters.size();
        } else if (!body.builtins.has(name.key())) {
            return true;
        }
        return brackets == null
                ? outline.assigned.contains(name.key()) || !body.builtins.standsAlone(name.key())
                : outline.arrays.contains(name.key()) || !body.builtins.givesValue(name.key());
    }

    Expr name(Named named) {
        if (!isVariable(named, null)) {
            return call(named, List.of(), true, named.name().span());
        }
        if (isUnknown(named)) {
            Span span = named.name().span();
            if (MissingBuiltins.include(span.text())) {
                body.binder
                        .diagnostics()
                        .report(
                                MissingBuiltins.warningFor(span, span.text()),
                                span.text(),
                                () -> Builtins.allWords(body.binder.catalogue()));
            } else {
                body.report(Problem.NEVER_ASSIGNED.at(span, span.text()));
            }
        }
        return new Expr.Load(body.scope.variable(named));
    }

    /** A variable that has brackets after it. */
    Expr indexed(Named named) {
        if (isUnknown(named)) {
            reportUnknown(named.name());
        }
        return new Expr.Load(body.scope.variable(named));
    }

    private boolean isUnknown(Named named) {
        String key = named.name().key();
        return !named.isForeign()
                && !key.equals("SELF")
                && !body.callable.namespace().mayAssign(key)
                && body.callable.namespace().callables().stream()
                        .noneMatch(each -> each.routine().locals.containsKey(key));
    }

    void reportUnknown(Name name) {
        Span span = name.span();
        Diagnostic unknown = Problem.UNKNOWN_FUNCTION.at(span, span.text());
        boolean mayComeLater =
                body.binder.goal() == Goal.CHAINED || (body.binder.goal() == Goal.ENTRY && !body.callable.isProgram());
        body.binder.diagnostics().report(mayComeLater ? unknown.asWarning() : unknown, span.text(), () -> {
            List<String> known = Builtins.allWords(body.binder.catalogue());
            body.callable.namespace().callables().stream()
                    .filter(each -> each.routine().isDeclared())
                    .forEach(each -> known.add(each.routine().name.span().text()));
            return known;
        });
    }

    void statement(Statement.Call call) {
        Span span = call.span();
        Named named = body.scope.named(call.target());
        if (named != null
                && !named.isForeign()
                && routine(call.target()) == null
                && body.commands.lower(named.name(), call)) {
            return;
        }
        if (call.use() != null) {
            body.report(Problem.MISPLACED.at(
                    call.use().span(), "USE", "after a built-in statement that takes an expression"));
        }
        Expr result = named != null
                ? call(named, call.arguments(), false, span)
                : body.indirect.memberCall((Expression.Member) call.target(), call.arguments(), false, span);
        if (!result.isLeaf()) {
            body.flow.evaluate(result, span);
        }
    }

    Expr call(Named named, List<Expression> arguments, boolean needsValue, Span span) {
        Name name = named.name();
        Callable callee = named.home().find(name.key());
        if (callee == null) {
            if (!named.isForeign() && body.builtins.has(name.key())) {
                return body.builtins.call(name, arguments, needsValue, span);
            }
            boolean isExplained = named.isForeign()
                    && !named.home().namespace().outline().exports.containsKey(name.key());
            if (!isExplained) {
                reportUnknown(name);
            }
            body.expressions.values(arguments);
            body.flow.raise(
                    Lowering.support(
                            SupportMethod.REFERENCES_UNKNOWN,
                            span,
                            Expr.of(name.span().text())),
                    span);
            return Expr.of(0);
        }
        Routine routine = callee.routine();
        int count = routine.parameters.size();
        if (count > MOST_ARGUMENTS) {
            body.report(Problem.TOO_MANY_ARGUMENTS.at(name.span(), MOST_ARGUMENTS));
        }
        if (arguments.size() != count) {
            body.report(
                    Problem.ARGUMENT_COUNT.at(name.span(), name.span().text(), Arities.of(count), arguments.size()));
            return Expr.of(0);
        } else if (needsValue && routine.kind == Routine.Kind.SUB) {
            body.report(Problem.NO_VALUE.at(name.span(), name.span().text(), "SUB"));
        }
        return callee.hasByReference()
                ? byReference(callee.withAliases(aliases(callee, arguments)), arguments, span)
                : callee.call(body.expressions.values(arguments), span);
    }

    /** A global that is passed by reference and may also be reached by its name must be one variable throughout. */
    private Map<String, Variable> aliases(Callable callee, List<Expression> arguments) {
        Map<String, Variable> aliases = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            Routine.Parameter parameter = callee.routine().parameters.get(i);
            String key = parameter.name().key();
            if (parameter.isByReference()
                    && arguments.get(i) instanceof Name name
                    && Place.isPlace(body, name)
                    && !callee.lentLocals().contains(key)
                    && !callee.lentLocals().contains(name.key())) {
                boolean isGlobal = body.scope.isLocal(name)
                        ? body.callable.aliases().containsKey(name.key())
                        : body.callable.namespace().isSeenByRoutines(name.key());
                if (isGlobal) {
                    aliases.put(key, body.binder.shared(body.scope.variable(name)));
                }
            }
        }
        return aliases;
    }

    /** Any other {@code BYREF} argument goes in as a value, and is stored back if it comes out as another. */
    private Expr byReference(Callable callee, List<Expression> arguments, Span span) {
        List<Expr> values = new ArrayList<>();
        Map<Integer, Place> places = new TreeMap<>();
        for (Expression argument : arguments) {
            boolean isShared = callee.outlets().containsKey(values.size());
            Place place = isShared && Place.isPlace(body, argument) ? Place.unchecked(body, argument) : null;
            if (place != null) {
                places.put(values.size(), place);
            }
            values.add(body.keep(
                    place != null
                            ? place.readToChange()
                            : isShared ? body.expressions.stored(argument) : body.expressions.value(argument),
                    span));
        }
        Variable result = Lowering.variable("", span);
        callee.outlets().forEach((position, outlet) -> body.flow.assign(outlet, values.get(position), span));
        body.thenAlways(
                !places.isEmpty(),
                span,
                () -> body.flow.assign(result, callee.call(values, span), span),
                () -> places.forEach((position, place) -> {
                    Expr outcome = new Expr.Load(
                            Objects.requireNonNull(callee.outlets().get(position)));
                    body.when(
                            Lowering.support(SupportMethod.REFERENCES_DIFFERS, span, values.get(position), outcome),
                            span,
                            () -> place.write(outcome));
                }));
        return new Expr.Load(result);
    }
}
