package basil.frontend.bind.smallbasic;

import static basil.frontend.bind.smallbasic.AbstractValue.INTEGER;
import static basil.frontend.bind.smallbasic.AbstractValue.MAP;
import static basil.frontend.bind.smallbasic.AbstractValue.NOTHING;
import static basil.frontend.bind.smallbasic.AbstractValue.OTHER;
import static basil.frontend.bind.smallbasic.AbstractValue.REAL;
import static basil.frontend.bind.smallbasic.AbstractValue.TEXT;
import static basil.frontend.bind.smallbasic.AbstractValue.UNKNOWN;

import basil.frontend.ir.Block;
import basil.frontend.ir.DefiniteAssignment;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what each variable may hold, down to its elements and members, to which inference is blind. It looks at the whole
 * program, but not at the order of statements or at which call is which.
 */
final class ValueAnalysis {
    /** Then nothing is taken to be known. */
    private static final int MOST_ROUNDS = 100;

    private final boolean hasNativeMethods;

    /** Of variables, and of functions for their results. */
    private final Map<Object, AbstractValue> values = new HashMap<>();

    /** For a temporary that is changed in place as part of another value, the call that has opened it. */
    private final Map<Variable, Expr.Apply> openings = new HashMap<>();

    private final Set<Variable> readEarly = new HashSet<>();
    private final Set<Function> referenced = new LinkedHashSet<>();
    private final IdentityHashMap<Expr, AbstractValue> memo = new IdentityHashMap<>();
    private final Map<Variable, Span> mixedAt = new HashMap<>();
    private @Nullable Span place;
    private boolean isUnsettled = true;

    /** A native method may put anything into the map that it is called on. */
    ValueAnalysis(Program program, boolean hasNativeMethods) {
        this.hasNativeMethods = hasNativeMethods;
        for (Function function : program.functions()) {
            Set<Variable> locals = function.locals();
            function.parameters().forEach(locals::remove);
            readEarly.addAll(new DefiniteAssignment(function, List.copyOf(locals))
                    .unassignedReads()
                    .keySet());
        }
        for (int round = 0; isUnsettled && round < MOST_ROUNDS; round++) {
            isUnsettled = false;
            memo.clear();
            for (Function function : program.functions()) {
                function.blocks().forEach(block -> visit(block, function));
            }
        }
    }

    AbstractValue of(Variable variable) {
        return isUnsettled ? UNKNOWN : held(variable);
    }

    /** Of an expression that the program had when it was analysed. */
    AbstractValue of(Expr expr) {
        return isUnsettled ? UNKNOWN : memo.getOrDefault(expr, UNKNOWN);
    }

    List<Variable> namedVariables() {
        return values.keySet().stream()
                .filter(subject ->
                        subject instanceof Variable variable && !variable.name().isEmpty())
                .map(Variable.class::cast)
                .toList();
    }

    /** The statement that first gave the variable {@linkplain AbstractValue#hasMixedElements mixed elements}, if one did. */
    @Nullable
    Span mixedAt(Variable variable) {
        return mixedAt.get(variable);
    }

    /** Whether the variable may be read before it is assigned. */
    boolean mayShowStart(Variable variable) {
        return variable.isField() || readEarly.contains(variable);
    }

    private void visit(Block block, Function function) {
        for (Stmt statement : block.statements()) {
            place = statement.span();
            AbstractValue value = evaluate(statement.value());
            SupportMethod method = BoundCalls.methodOf(statement.value());
            if (statement instanceof Stmt.Assign assign) {
                widen(assign.target(), value);
                if (method == SupportMethod.ELEMENTS_OPEN_AT) {
                    openings.put(assign.target(), (Expr.Apply) assign.value());
                }
            } else if (method == SupportMethod.ELEMENTS_WITH || method == SupportMethod.ELEMENTS_WITH_CELL) {
                change(statement.value().operands().get(0), value);
            }
        }
        place = block.terminator().span();
        Expr operand = block.terminator().operand();
        AbstractValue last = operand == null ? NOTHING : evaluate(operand);
        if (block.terminator() instanceof Terminator.Return) {
            widen(function, last);
        }
        Block.Handler handler = block.handler();
        if (handler != null) {
            widen(handler.error(), UNKNOWN);
        }
    }

    /** Notes a change in place, which is also one to everything that the container was opened from. */
    private void change(Expr container, AbstractValue changed) {
        Variable variable = ((Expr.Load) container).variable();
        widen(variable, changed);
        Expr.Apply opening = openings.get(variable);
        if (opening != null) {
            Expr outer = opening.operand(0);
            change(outer, evaluate(outer).with(ResultRules.memberOf(opening.operand(1)), changed));
        }
    }

    private AbstractValue evaluate(Expr expr) {
        AbstractValue value;
        if (expr instanceof Expr.Apply apply) {
            value = apply(apply, apply.operands().stream().map(this::evaluate).toList());
        } else if (expr instanceof Expr.Load load) {
            value = held(load.variable());
        } else {
            value = constant(expr);
        }
        memo.put(expr, value);
        return value;
    }

    private AbstractValue apply(Expr.Apply apply, List<AbstractValue> operands) {
        SupportMethod method = BoundCalls.methodOf(apply);
        if (apply.operator() instanceof Operator.Call call) {
            return call(call.function(), operands.subList(1, operands.size()));
        } else if (method == SupportMethod.REFERENCES_CALL) {
            return callAny(operands.subList(2, operands.size()));
        } else if (method == SupportMethod.REFERENCES_RECEIVER) {
            return hasNativeMethods ? UNKNOWN : operands.get(0).as(MAP);
        } else if (apply.operator() instanceof FunctionReference reference) {
            isUnsettled |= referenced.add(reference.function());
        } else if (callsBack(method)) {
            for (Expr operand : apply.operands()) {
                if (operand instanceof Expr.Apply inner && inner.operator() instanceof FunctionReference use) {
                    use.function().parameters().forEach(parameter -> widen(parameter, UNKNOWN));
                }
            }
        }
        return ResultRules.of(apply, operands);
    }

    /** The runtime calls a routine on its own only if a statement names it, as after {@code USE}. */
    private static boolean callsBack(@Nullable SupportMethod method) {
        return method != null && Commands.takesRoutine(method);
    }

    private AbstractValue callAny(List<AbstractValue> arguments) {
        AbstractValue result = hasNativeMethods ? UNKNOWN : AbstractValue.of(INTEGER);
        for (Function function : referenced) {
            if (function.parameters().size() == arguments.size()) {
                result = result.join(call(function, arguments));
            }
        }
        return result;
    }

    private AbstractValue call(Function function, List<AbstractValue> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            Variable parameter = function.parameters().get(i);
            widen(parameter, arguments.get(i).join(ResultRules.coerced(parameter.storage(), arguments.get(i))));
        }
        return values.getOrDefault(function, NOTHING);
    }

    private AbstractValue held(Variable variable) {
        return values.computeIfAbsent(variable, unused -> startOf(variable));
    }

    private AbstractValue startOf(Variable variable) {
        Expr start = variable.start();
        return start != null && mayShowStart(variable) ? constant(start) : NOTHING;
    }

    @SuppressWarnings("ReferenceEquality") // A join that adds nothing gives the same object.
    private void widen(Object subject, AbstractValue value) {
        AbstractValue known =
                subject instanceof Variable variable ? held(variable) : values.getOrDefault(subject, NOTHING);
        AbstractValue wider = known.join(value);
        if (wider != known) {
            AbstractValue bounded = wider.bounded();
            values.put(subject, bounded);
            if (subject instanceof Variable variable && !mixedAt.containsKey(variable) && bounded.hasMixedElements()) {
                mixedAt.put(variable, Objects.requireNonNull(place));
            }
            isUnsettled = true;
        }
    }

    private static AbstractValue constant(Expr expr) {
        Object value = expr instanceof Expr.Constant constant ? constant.value() : null;
        if (value instanceof Long whole) {
            return AbstractValue.of(
                    whole > -AbstractValue.SMALL_LIMIT && whole < AbstractValue.SMALL_LIMIT
                            ? AbstractValue.SMALL
                            : INTEGER);
        }
        return AbstractValue.of(value instanceof Double ? REAL : value instanceof String ? TEXT : OTHER);
    }
}
