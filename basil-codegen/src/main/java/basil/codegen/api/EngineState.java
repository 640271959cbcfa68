package basil.codegen.api;

import basil.frontend.Dialects;
import basil.frontend.bind.HostSession;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.interop.ToJava;
import basil.runtime.program.Cells;
import basil.runtime.value.BasilError;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * What the texts evaluated with one engine scope share: variables, definitions, open files and the rest of one run. It
 * must not refer to that scope, since it lasts for as long as the scope can be reached.
 */
final class EngineState {
    /** A function that the host has called, with its compiled form for as long as no name or definition changes. */
    private static final class Invoked {
        final EngineText text;

        @Nullable
        FunctionValue value;

        Invoked(String name) {
            text = EngineText.ofFunction(name);
        }

        void expire() {
            value = null;
        }
    }

    private final RunLock lock;
    private final EngineStreams streams = new EngineStreams();
    private final Context context = streams.context();
    private final HostSession session = Dialects.newHostSession(Catalogue.load());
    private final BoundVariables variables = new BoundVariables(context, session, this::isOwnFunction);

    /** The key under which each function is bound, by its folded name. */
    private final Map<String, String> functions = new HashMap<>();

    /** The folded words of the texts whose definitions may be compiled again. */
    private final Set<String> vocabulary = new HashSet<>();

    private final Map<String, Invoked> invoked = new HashMap<>();
    private boolean hasFunctionValues;

    EngineState(ClassLoader loader) {
        lock = new RunLock(loader);
    }

    /** Compiles without running, for the errors. */
    void check(EngineText text, ScriptContext surroundings) {
        lock.holding(() -> compile(text, surroundings));
    }

    /** Gives the value of the expression that ends the text, for Java. */
    @Nullable
    Object evaluate(EngineText text, ScriptContext surroundings) {
        return lock.holding(() -> {
            EngineText.Compiled compiled = compile(text, surroundings);
            remember(text, compiled, surroundings);
            return ToJava.convert(running(surroundings, () -> run(compiled)), Object.class);
        });
    }

    /** Calls a function by its name. It takes and gives Basil values. */
    @Nullable
    Object call(String name, @Nullable Object[] arguments, ScriptContext surroundings) {
        return lock.holding(() -> {
            pull(surroundings, word -> EngineText.mentions(vocabulary, word));
            if (!functions.containsKey(Spelling.fold(name))) {
                throw new BasilError(name + " is no longer a function");
            }
            Invoked known = invoked.computeIfAbsent(Spelling.fold(name), unused -> new Invoked(name));
            FunctionValue function = known.value != null
                    ? known.value
                    : (FunctionValue) Objects.requireNonNull(run(compile(known.text, surroundings)));
            known.value = function;
            return running(surroundings, () -> function.call(arguments));
        });
    }

    /** Closes files and connections. */
    void close() {
        lock.holding(() -> {
            context.close();
            return this;
        });
    }

    private void pull(ScriptContext surroundings, Predicate<String> isMentioned) {
        for (String key : List.copyOf(functions.values())) {
            if (!isOwnFunction(key, surroundings.getAttribute(key))) {
                functions.remove(Spelling.fold(key));
                session.forgetFunction(key);
                invoked.clear();
            }
        }
        if (variables.pull(surroundings, isMentioned)) {
            invoked.values().forEach(Invoked::expire);
        }
    }

    private EngineText.Compiled compile(EngineText text, ScriptContext surroundings) {
        Predicate<String> isMentioned =
                word -> EngineText.mentions(text.words(), word) || EngineText.mentions(vocabulary, word);
        pull(surroundings, isMentioned);
        return text.compiledFor(
                session,
                session.footprint(isMentioned),
                variables.names(),
                hasFunctionValues || variables.holdsFunctionValues());
    }

    private void remember(EngineText text, EngineText.Compiled compiled, ScriptContext surroundings) {
        session.remember(compiled.additions());
        invoked.values().forEach(Invoked::expire);
        compiled.starts().forEach(variables::add);
        hasFunctionValues |= compiled.hasFunctionValues();
        if (compiled.additions().hasDefinitions()) {
            vocabulary.addAll(text.words());
        }
        Bindings scope = surroundings.getBindings(ScriptContext.ENGINE_SCOPE);
        compiled.additions().functions().forEach(heading -> {
            String name = heading.name();
            String earlier = functions.put(Spelling.fold(name), name);
            if (earlier != null) {
                scope.remove(earlier);
            }
            scope.put(name, new ExportedFunction(this, heading, surroundings));
        });
    }

    private @Nullable Object run(EngineText.Compiled compiled) {
        Cells.keep(context, null);
        try {
            compiled.program().newRun(context).run();
        } catch (ExitSignal exit) {
            if (exit.status() != 0 || Thread.currentThread().isInterrupted()) {
                throw exit;
            }
            return null;
        }
        return Cells.of(context).result();
    }

    /** The bindings and the files are up to date afterwards, however the code ends. */
    private @Nullable Object running(ScriptContext surroundings, Supplier<@Nullable Object> code) {
        streams.follow(surroundings);
        try {
            return code.get();
        } finally {
            variables.push(surroundings);
            context.flush();
        }
    }

    /** Whether a binding is that of one of this state's functions, rather than a variable that holds a function. */
    private boolean isOwnFunction(String key, @Nullable Object binding) {
        return binding instanceof ExportedFunction function && function.isDefinedAs(this, key);
    }
}
