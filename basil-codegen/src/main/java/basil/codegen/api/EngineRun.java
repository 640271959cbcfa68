package basil.codegen.api;

import basil.runtime.interop.FromJava;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.Comparison;
import basil.runtime.value.Foreign;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.MemberTable;
import basil.runtime.value.RecordValue;
import basil.runtime.value.Values;
import java.io.Reader;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** One evaluation, which keeps its globals and the bindings in step around the top level and each later call. */
final class EngineRun {
    private final Script script;
    private final ScriptContext context;
    private final Run run;

    /** What each binding held when it last agreed with its variable. */
    private final Map<String, @Nullable Object> agreed = new HashMap<>();

    EngineRun(Script script, ScriptContext context) {
        this.script = script;
        this.context = context;
        this.run = script.newRun()
                .input(Objects.requireNonNullElse(context.getReader(), Reader.nullReader()))
                .output(Objects.requireNonNullElse(context.getWriter(), Writer.nullWriter()))
                .errorOutput(Objects.requireNonNullElse(context.getErrorWriter(), Writer.nullWriter()));
        if (context.getAttribute(ScriptEngine.ARGV) instanceof Object[] arguments) {
            run.arguments(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        }
    }

    @Nullable
    Object execute() throws ScriptException {
        boolean livesOn = false;
        try {
            pull();
            Object result = run.execute();
            push();
            if (run.exitStatus() != 0) {
                throw new ScriptException("The script ended with status " + run.exitStatus());
            }
            List<MemberTable.Method> functions =
                    run.isCallable() ? script.members().methods() : List.of();
            for (int i = 0; i < functions.size(); i++) {
                String name = functions.get(i).name();
                Bindings bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
                for (String earlier : List.copyOf(bindings.keySet())) {
                    if (earlier.equalsIgnoreCase(name) && bindings.get(earlier) instanceof FunctionValue) {
                        bindings.remove(earlier);
                    }
                }
                bindings.put(name, new Exported(i));
                livesOn = true;
            }
            return result;
        } finally {
            if (!livesOn) {
                run.close();
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // An equal container is still another one.
    private void pull() {
        for (String name : script.variables()) {
            Object value = context.getAttribute(name);
            if (context.getAttributesScope(name) != -1 && (!agreed.containsKey(name) || agreed.get(name) != value)) {
                run.set(name, value);
                agreed.put(name, value);
            }
        }
    }

    /** Arrays and records go as they are, since their Java forms would not come back as what they were. */
    private void push() {
        for (String name : script.members().properties()) {
            Object value = run.valueOf(name);
            Object before = FromJava.convert(agreed.get(name));
            if (!agreed.containsKey(name) || !isUnchanged(value, before)) {
                Object exported = value instanceof BasilArray || value instanceof RecordValue ? value : run.get(name);
                context.setAttribute(name, exported, ScriptContext.ENGINE_SCOPE);
                agreed.put(name, exported);
            }
        }
    }

    /** An Integer of the host's stays one, although the script holds it as a Float. */
    private static boolean isUnchanged(@Nullable Object value, @Nullable Object before) {
        if (Values.isNumber(value) && Values.isNumber(before)) {
            return Comparison.equal(value, before);
        }
        return Foreign.isJava(value) ? HostValues.isSame(value, before) : Objects.equals(value, before);
    }

    private final class Exported extends FunctionValue {
        private final int index;

        Exported(int index) {
            this.index = index;
        }

        @Override
        public int arity() {
            return script.members().method(index).parameters().size();
        }

        @Override
        public @Nullable Object call(@Nullable Object... arguments) {
            try {
                pull();
                Object result = run.call(index, arguments);
                push();
                return result;
            } catch (RunException failure) {
                BasilError error = new BasilError(failure.reason(), failure.getCause());
                error.setStackTrace(failure.getStackTrace());
                throw error;
            }
        }

        @Override
        public String toString() {
            return "<func " + script.members().method(index).name() + " /" + arity() + ">";
        }
    }
}
