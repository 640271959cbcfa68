package basil.frontend.infer;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.bind.IndexLoop;
import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.lib.containers.Mappings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the loop that a call of {@code MAP}, {@code FILTER}, {@code REDUCE}, {@code SORT} or {@code SORTED} stands for, as a
 * function that is inferred like any other. The function that it is given is a type, so the loop calls it directly, and
 * the items keep their types. Each place has its own loop, and with that its own list and its own profile in the JIT.
 */
final class ItemLoops {
    private static final Set<Meaning> LOOPS =
            EnumSet.of(Meaning.MAP, Meaning.FILTER, Meaning.REDUCE, Meaning.SORT, Meaning.SORTED);

    private final boolean isEnabled;

    /** For each place, by whether its second argument is a key. */
    private final IdentityHashMap<Expr, Map<Boolean, Function>> byPlace = new IdentityHashMap<>();

    ItemLoops(boolean isEnabled) {
        this.isEnabled = isEnabled;
    }

    /** Untyped. It takes the typed operands as arguments. Null if the call is left to the runtime. */
    @Nullable
    Function of(Expr.Apply place, List<Expr> operands, Shape owner) {
        List<Signature> overloads = ((Library) place.operator()).overloads();
        Signature builtin = overloads.get(overloads.size() - 1);
        if (!isEnabled || !LOOPS.contains(builtin.meaning())) {
            return null;
        }
        boolean sorts = builtin.meaning() == Meaning.SORT || builtin.meaning() == Meaning.SORTED;
        boolean hasKey = operands.size() == 3
                || (operands.size() == 2 && operands.get(1).type().mayBe(Kinds.FUNCTION));
        boolean isInDoubt =
                operands.size() == 2 && hasKey && !operands.get(1).type().isOnly(Kinds.FUNCTION);
        if ((sorts && isInDoubt) || (builtin.meaning() == Meaning.SORT && operands.size() == 1)) {
            return null;
        }
        byPlace.putIfAbsent(place, new HashMap<>(2));
        Map<Boolean, Function> known = Objects.requireNonNull(byPlace.get(place));
        Function loop = known.get(sorts && hasKey);
        if (loop == null) {
            loop = new Writer(builtin, operands.size(), owner, place.span()).write(hasKey);
            known.put(sorts && hasKey, loop);
        }
        return loop;
    }

    private static final class Writer {
        private final Signature builtin;
        private final Span span;
        private final Function function;
        private final FlowBuilder flow;

        Writer(Signature builtin, int argumentCount, Shape owner, Span span) {
            this.builtin = builtin;
            this.span = span;
            List<Variable> parameters = new ArrayList<>();
            for (int i = 0; i < argumentCount; i++) {
                parameters.add(Variable.temporary(span, Basic.NONE));
            }
            this.function = new Function(builtin.name(), Function.Role.HIDDEN, owner, parameters, span);
            this.flow = new FlowBuilder(function);
        }

        Function write(boolean hasKey) {
            Expr result = switch (builtin.meaning()) {
                case SORT -> sort(argument(0), hasKey);
                case SORTED -> {
                    Expr copy = collect(items(argument(0)), null);
                    flow.evaluate(sort(copy, hasKey), span);
                    yield copy;
                }
                case REDUCE -> reduce(items(argument(0)), callee());
                default -> collect(items(argument(0)), callee());
            };
            flow.finish(result, span);
            return function;
        }

        private Expr sort(Expr items, boolean hasKey) {
            int direction = hasKey ? 2 : 1;
            Expr descending = direction < function.parameters().size() ? argument(direction) : Expr.of(false);
            if (!hasKey) {
                return Expr.call(SupportMethod.SORTING_SORT_ITEMS, span, items, descending);
            }
            flow.evaluate(Expr.call(SupportMethod.SORTING_REQUIRE_SORTABLE, span, items), span);
            return Expr.call(SupportMethod.KEYED_SORT_SORT, span, items, collect(items(items), callee()), descending);
        }

        /** A new list of the items, or of what the callee makes or keeps of them. */
        private Expr collect(Expr source, @Nullable Expr callee) {
            Expr snapshot = flow.keep(apply(Generic.SNAPSHOT, source), span);
            Expr results = flow.keep(apply(Generic.NEW_LIST), span);
            boolean filters = builtin.meaning() == Meaning.FILTER;
            if (filters) {
                flow.evaluate(Expr.call(SupportMethod.BASIL_LIST_RESERVE_FOR, span, results, snapshot), span);
            }
            IndexLoop loop = new IndexLoop(flow, apply(Generic.COUNT, snapshot), span);
            Expr item = flow.keep(apply(Generic.NTH, snapshot, loop.position()), span);
            Block next = new Block();
            if (callee != null && filters) {
                flow.require(apply(Generic.APPLY, callee, item), next, span);
            } else if (callee != null) {
                item = apply(Generic.APPLY, callee, item);
            }
            flow.evaluate(apply(new Library(Catalogue.load().builtin("APPEND")), results, item), span);
            if (filters) {
                flow.place(next, span);
            }
            loop.close();
            if (filters) {
                flow.evaluate(Expr.call(SupportMethod.BASIL_LIST_TRIM, span, results), span);
            }
            flow.evaluate(apply(Generic.END_WALK, source, snapshot), span);
            return results;
        }

        /** The first item is taken before the loop, so that a start such as the Int 0 does not widen a Float that follows it. */
        private Expr reduce(Expr source, Expr callee) {
            Expr snapshot = flow.keep(apply(Generic.SNAPSHOT, source), span);
            Expr count = apply(Generic.COUNT, snapshot);
            Block some = new Block();
            flow.require(apply(Relation.EQUAL, count, Expr.of(0)), some, span);
            flow.returnValue(argument(2), span);
            flow.place(some, span);
            Variable value = Variable.temporary(span, Basic.NONE);
            flow.assign(
                    value, apply(Generic.APPLY, callee, argument(2), apply(Generic.NTH, snapshot, Expr.of(0))), span);
            IndexLoop loop = new IndexLoop(flow, 1, count, span);
            flow.assign(
                    value,
                    apply(Generic.APPLY, callee, new Expr.Load(value), apply(Generic.NTH, snapshot, loop.position())),
                    span);
            loop.close();
            flow.evaluate(apply(Generic.END_WALK, source, snapshot), span);
            return new Expr.Load(value);
        }

        private Expr items(Expr value) {
            return flow.keep(apply(new Require(Require.Need.ITERABLE, Mappings.itemsOf(builtin.name())), value), span);
        }

        private Expr callee() {
            return flow.keep(
                    apply(new Require(Require.Need.FUNCTION, Mappings.functionOf(builtin.name())), argument(1)), span);
        }

        private Expr argument(int position) {
            return new Expr.Load(function.parameters().get(position));
        }

        private Expr apply(GenericOperator operator, Expr... operands) {
            return Expr.untyped(operator, span, operands);
        }
    }
}
