package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.runtime.value.Spelling;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds an array from {@code DIM a$ = [...]} that is read together with the element 0 which that leaves empty. */
final class ElementZero implements Trap {
    /** The built-ins that visit or count every element of their first argument. */
    private static final Set<String> WHOLE_READERS = Set.of(
            "LEN", "JOIN$", "SORT", "JSON_STRINGIFY$", "TOLIST", "REVERSED", "MAP", "FILTER", "REDUCE", "SORTED");

    private final Uses uses;
    private final Intentions intentions;
    private final Diagnostics diagnostics;
    private final Map<Variable, Span> firstReads = new LinkedHashMap<>();
    private final Set<Variable> filledLater = new HashSet<>();

    ElementZero(Uses uses, Intentions intentions, Diagnostics diagnostics) {
        this.uses = uses;
        this.intentions = intentions;
        this.diagnostics = diagnostics;
    }

    @Override
    public void inspect(Expr.Apply operation, Expr.@Nullable Apply parent) {
        Variable array = operation.operands().isEmpty() ? null : arrayIn(operation.operand(0));
        if (array == null) {
            return;
        }
        boolean namesZero = operation.operands().size() > 1 && Patterns.isWhole(operation.operand(1), 0);
        boolean isLastIndex = parent != null && parent.is(Generic.SUBTRACT) && Patterns.isWhole(parent.operand(1), 1);
        if (namesZero && operation.is(Generic.SET_ELEMENT)) {
            filledLater.add(array);
        } else if ((namesZero && operation.is(Generic.APPLY))
                || operation.is(Generic.SNAPSHOT)
                || (WHOLE_READERS.contains(Patterns.builtinOf(operation)) && !isLastIndex)) {
            firstReads.putIfAbsent(array, operation.span());
        }
    }

    @Override
    public void finish() {
        for (Map.Entry<Variable, Span> read : firstReads.entrySet()) {
            Variable array = read.getKey();
            if (!filledLater.contains(array)) {
                int line = uses.writesOf(array).get(0).statement().span().line();
                diagnostics.report(Problem.EMPTY_ELEMENT_ZERO.at(
                        read.getValue(), array.name(), line, Spelling.withoutSigil(array.name())));
            }
        }
    }

    /** The array that an expression gives, also through a temporary; null if it is no such array. */
    private @Nullable Variable arrayIn(Expr expr) {
        if (expr instanceof Expr.Apply apply && apply.operator() instanceof Require) {
            return arrayIn(apply.operand(0));
        }
        if (!(expr instanceof Expr.Load load) || uses.writesOf(load.variable()).size() != 1) {
            return null;
        }
        Variable variable = load.variable();
        if (variable.name().isEmpty()) {
            return arrayIn(uses.writesOf(variable).get(0).value());
        }
        return intentions.isFilledFromOne(variable) ? variable : null;
    }
}
