package basil.frontend.bind.smallbasic;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Routine;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A routine in its place among the others, with the function that it becomes once something needs it. */
final class Callable {
    private final Namespace namespace;
    private final Routine routine;
    private final @Nullable Callable parent;
    private final Map<String, Callable> nested;
    /** The locals that a routine it calls can see. */
    private final Set<String> lentLocals;
    /** The {@code BYREF} parameters that are other names for globals in this copy of the routine. */
    private final Map<String, Variable> aliases;

    private final Map<Map<String, Variable>, Callable> copies = new HashMap<>();
    /** By position, the field through which each {@code BYREF} parameter goes back to the caller. */
    private final SortedMap<Integer, Variable> outlets = new TreeMap<>();

    private @Nullable Function function;
    private @Nullable Function referenced;

    /** Adds itself and all that it holds to {@code all}. */
    Callable(Namespace namespace, Routine routine, @Nullable Callable parent, List<Callable> all) {
        this.namespace = namespace;
        this.routine = routine;
        this.parent = parent;
        this.nested = new HashMap<>();
        this.lentLocals = new HashSet<>();
        this.aliases = Map.of();
        all.add(this);
        routine.nested.forEach((key, inner) -> nested.put(key, new Callable(namespace, inner, this, all)));
    }

    private Callable(Callable original, Map<String, Variable> aliases) {
        this.namespace = original.namespace;
        this.routine = original.routine;
        this.parent = original.parent;
        this.nested = original.nested;
        this.lentLocals = original.lentLocals;
        this.aliases = aliases;
    }

    /** The copy of this routine in which some parameters are globals. */
    Callable withAliases(Map<String, Variable> globals) {
        return globals.isEmpty() ? this : copies.computeIfAbsent(globals, key -> new Callable(this, key));
    }

    Map<String, Variable> aliases() {
        return aliases;
    }

    /** The routine that a name means here. */
    @Nullable
    Callable find(String key) {
        Callable own = nested.get(key);
        return own != null || parent == null ? own : parent.find(key);
    }

    boolean hasByReference() {
        return routine.parameters.stream().anyMatch(Routine.Parameter::isByReference);
    }

    boolean isProgram() {
        return parent == null && namespace.isProgram();
    }

    Function function() {
        if (function == null) {
            Binder binder = namespace.binder();
            List<Variable> parameters = new ArrayList<>();
            for (Routine.Parameter parameter : routine.parameters) {
                Span span = parameter.name().span();
                if (parameter.isByReference()
                        && !aliases.containsKey(parameter.name().key())) {
                    outlets.put(
                            parameters.size(),
                            binder.shared(
                                    Lowering.variable(routine.name.span().text() + "(" + span.text() + ")", span)));
                }
                parameters.add(Lowering.variable(parameter.name().key().toLowerCase(Locale.ROOT), span));
            }
            Function.Role role = isProgram()
                    ? Function.Role.TOP_LEVEL
                    : routine.isDeclared() ? Function.Role.DECLARED : Function.Role.IMPLIED;
            function = new Function(routine.name.span().text(), role, binder.shape(), parameters, routine.name.span());
            if (routine.isDeclared() || routine.kind == Routine.Kind.USE) {
                binder.shape().addMethod(function);
            } else {
                binder.shape().addFunction(function);
            }
            if (!isProgram()) {
                binder.schedule(this);
            }
        }
        return function;
    }

    /** What a reference to the routine calls. It hands the {@code BYREF} parameters to the runtime. */
    Function referenced() {
        Function direct = function();
        if (outlets.isEmpty()) {
            return direct;
        }
        if (referenced == null) {
            Span span = direct.span();
            List<Variable> parameters = direct.parameters().stream()
                    .map(each -> Lowering.variable(each.name(), span))
                    .toList();
            referenced = new Function(direct.name(), Function.Role.HIDDEN, direct.owner(), parameters, span);
            direct.owner().addMethod(referenced);
            FlowBuilder flow = new FlowBuilder(referenced);
            Expr result =
                    flow.keep(call(parameters.stream().<Expr>map(Expr.Load::new).toList(), span), span);
            outlets.forEach((position, outlet) -> flow.evaluate(
                    Lowering.support(
                            SupportMethod.REFERENCES_GIVE_BACK, span, Expr.of(position), new Expr.Load(outlet)),
                    span));
            flow.finish(result, span);
        }
        return referenced;
    }

    Expr call(List<Expr> arguments, Span span) {
        List<Expr> operands = new ArrayList<>(arguments);
        operands.add(0, new Expr.Self(function().owner()));
        return Expr.untyped(new Operator.Call(function()), span, operands);
    }

    Expr reference(Span span) {
        return Expr.untyped(
                new FunctionReference(referenced()),
                span,
                new Expr.Self(function().owner()));
    }

    SortedMap<Integer, Variable> outlets() {
        function();
        return outlets;
    }

    Set<String> lentLocals() {
        return lentLocals;
    }

    Namespace namespace() {
        return namespace;
    }

    Routine routine() {
        return routine;
    }
}
