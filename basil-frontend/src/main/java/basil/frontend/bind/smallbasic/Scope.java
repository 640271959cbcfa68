package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.frontend.syntax.smallbasic.Routine;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the names mean inside one routine. */
final class Scope {
    /** A name, plain or after that of a unit, and the routine or top level in which it is looked up. */
    record Named(Name name, Callable home, boolean isForeign) {}

    private static final Set<String> PREDEFINED = Set.of("PI", "TRUE", "FALSE", "NIL", "MAXINT");

    private final Callable callable;
    private final Routine routine;
    private final Map<String, Variable> locals = new HashMap<>();
    private final Variable result;

    Scope(Callable callable) {
        this.callable = callable;
        this.routine = callable.routine();
        this.result = Lowering.variable("", routine.name.span());
        for (int i = 0; i < routine.parameters.size(); i++) {
            locals.put(
                    routine.parameters.get(i).name().key(),
                    callable.function().parameters().get(i));
        }
    }

    Variable result() {
        return result;
    }

    /** Null for an expression that is more than a name. */
    @Nullable
    Named named(Expression expression) {
        Namespace namespace = callable.namespace();
        if (expression instanceof Name name) {
            return new Named(name, callable, false);
        } else if (expression instanceof Expression.Member member
                && member.target() instanceof Name alias
                && !isLocal(alias)
                && namespace.imports(alias.key())) {
            Namespace unit = namespace.imported(alias.key());
            if (unit != null
                    && !unit.outline().exports.containsKey(member.name().key())) {
                Span span = member.name().span();
                namespace
                        .binder()
                        .diagnostics()
                        .report(
                                Problem.NOT_EXPORTED.at(span, alias.span().text(), span.text()),
                                span.text(),
                                () -> unit.outline().exports.values().stream()
                                        .map(each -> each.span().text())
                                        .toList());
            }
            return new Named(member.name(), unit == null ? callable : unit.top(), true);
        }
        return null;
    }

    Variable variable(Named named) {
        return named.isForeign() ? named.home().namespace().global(named.name(), true) : variable(named.name());
    }

    Variable variable(Name name) {
        Variable alias = callable.aliases().get(name.key());
        if (alias != null) {
            return alias;
        } else if (routine.locals.containsKey(name.key())
                && !callable.lentLocals().contains(name.key())
                && !(isResult(name) && !isParameter(name))) {
            return locals.computeIfAbsent(
                    name.key(), key -> Lowering.variable(key.toLowerCase(Locale.ROOT), name.span()));
        } else if (isResult(name)) {
            return result;
        }
        return name.key().equals("SELF")
                ? callable.namespace().binder().self()
                : callable.namespace().global(name, !callable.isProgram());
    }

    /** Whether the name belongs to this call: a parameter, a {@code LOCAL} or the function's result. */
    boolean isLocal(Name name) {
        return routine.locals.containsKey(name.key()) || isResult(name);
    }

    boolean isResult(Name name) {
        return routine.kind == Routine.Kind.FUNC && name.key().equals(routine.name.key());
    }

    /** Whether nothing else can reach the variable's value once the routine has returned. */
    boolean diesWithCall(Name name) {
        return isLocal(name) && !isParameter(name) && !callable.lentLocals().contains(name.key());
    }

    boolean isConstant(Named named) {
        String key = named.name().key();
        if (!named.isForeign() && isLocal(named.name())) {
            return routine.constants.containsKey(key);
        }
        return PREDEFINED.contains(key)
                || named.home().namespace().outline().top.constants.containsKey(key);
    }

    private boolean isParameter(Name name) {
        return routine.parameters.stream().anyMatch(each -> each.name().key().equals(name.key()));
    }
}
