package basil.codegen.api;

import basil.codegen.load.LoadedProgram;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * The state behind each engine scope that an engine has met. Any {@code Bindings} can be one, and its keys are the host's,
 * so the state is found by the scope's identity. It is closed once the scope has been collected.
 */
final class EngineStates {
    private final ClassLoader loader = LoadedProgram.usualParent();
    private final ReferenceQueue<Bindings> collected = new ReferenceQueue<>();
    private final Map<Reference<? extends Bindings>, EngineState> states = new HashMap<>();

    synchronized EngineState of(ScriptContext context) {
        for (Reference<? extends Bindings> gone = collected.poll(); gone != null; gone = collected.poll()) {
            closeAbandoned(states.remove(gone));
        }
        Scope scope = new Scope(context.getBindings(ScriptContext.ENGINE_SCOPE), collected);
        return states.computeIfAbsent(scope, unused -> new EngineState(loader));
    }

    /** Closes every state. The engine then starts afresh from the bindings. */
    void close() {
        List<EngineState> all;
        synchronized (this) {
            all = List.copyOf(states.values());
            states.clear();
        }
        all.forEach(EngineState::close);
    }

    private static void closeAbandoned(@Nullable EngineState state) {
        try {
            if (state != null) {
                state.close();
            }
        } catch (RunException unclosed) {
            // Its files were flushed after its last text, and the caller has nothing to do with it.
        }
    }

    private static final class Scope extends WeakReference<Bindings> {
        private final int hash;

        Scope(Bindings bindings, ReferenceQueue<Bindings> queue) {
            super(bindings, queue);
            hash = System.identityHashCode(bindings);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Bindings bindings = get();
            return this == other || (bindings != null && other instanceof Scope scope && scope.refersTo(bindings));
        }
    }
}
