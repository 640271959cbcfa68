package basil.codegen.api;

import basil.frontend.bind.HostSession;
import basil.runtime.host.Context;
import basil.runtime.program.Cell;
import basil.runtime.program.Cells;
import basil.runtime.value.Comparison;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.Spelling;
import basil.runtime.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** Keeps the cells of an engine's variables and their bindings in step. Whichever has changed since they agreed wins. */
final class BoundVariables {
    /** A variable, with what its binding and its cell held when they last agreed. */
    private static final class Link {
        final Cell cell;
        boolean isBound;

        @Nullable
        Object binding;

        @Nullable
        Object value;

        Link(Cell cell) {
            this.cell = cell;
        }
    }

    private final Context context;
    private final HostSession session;
    private final Map<String, Link> links = new LinkedHashMap<>();

    /** Tells the bindings that hold the state's own functions, which no variable of the same name may replace. */
    private final BiPredicate<String, @Nullable Object> isFunction;

    private boolean holdsFunctionValues;

    BoundVariables(Context context, HostSession session, BiPredicate<String, @Nullable Object> isFunction) {
        this.context = context;
        this.session = session;
        this.isFunction = isFunction;
    }

    Set<String> names() {
        return links.keySet();
    }

    /** Whether the host has given a variable a function, which may assign other variables when it is called. */
    boolean holdsFunctionValues() {
        return holdsFunctionValues;
    }

    /**
     * Takes over what the host has changed or removed, and those of its new bindings that have a wanted folded name. Says
     * whether variables have come or gone.
     */
    boolean pull(ScriptContext bindings, Predicate<String> isWanted) {
        boolean hasChanged = false;
        for (String name : EngineScript.namesIn(bindings)) {
            if (!links.containsKey(name)
                    && isWanted.test(Spelling.fold(name))
                    && !isFunction.test(name, bindings.getAttribute(name))) {
                session.declare(name);
                linkOf(name);
                hasChanged = true;
            }
        }
        for (String name : List.copyOf(links.keySet())) {
            Link link = linkOf(name);
            Object binding = bindings.getAttribute(name);
            if (bindings.getAttributesScope(name) == -1) {
                if (link.isBound) {
                    link.cell.clear();
                    links.remove(name);
                    session.forgetVariable(name);
                    hasChanged = true;
                }
            } else if (!isFunction.test(name, binding) && !(link.isBound && HostValues.isSame(binding, link.binding))) {
                link.cell.set(SharedValues.toBasil(binding));
                holdsFunctionValues |= binding instanceof FunctionValue;
                agree(link, binding);
            }
        }
        return hasChanged;
    }

    /** Adds a variable of the script's, which holds {@code start} unless it has a value. */
    void add(String name, @Nullable Object start) {
        Cell cell = linkOf(name).cell;
        cell.set(cell.getOr(start));
    }

    /** Gives the engine scope what the script has changed. */
    void push(ScriptContext bindings) {
        links.forEach((name, link) -> {
            Object value = link.cell.get();
            if (!(link.isBound && isUnchanged(value, link.value))
                    && !isFunction.test(name, bindings.getAttribute(name))) {
                Object binding = SharedValues.toBinding(value);
                bindings.setAttribute(name, binding, ScriptContext.ENGINE_SCOPE);
                agree(link, binding);
            }
        });
    }

    private Link linkOf(String name) {
        return links.computeIfAbsent(name, unused -> new Link(Cells.named(context, name)));
    }

    private static void agree(Link link, @Nullable Object binding) {
        link.isBound = true;
        link.binding = binding;
        link.value = link.cell.get();
    }

    /** An Integer of the host's stays one, although the script holds it as a Float. */
    private static boolean isUnchanged(@Nullable Object value, @Nullable Object before) {
        if (Values.isNumber(value) && Values.isNumber(before)) {
            return Comparison.equal(value, before);
        }
        return value instanceof String ? value.equals(before) : HostValues.isSame(value, before);
    }
}
