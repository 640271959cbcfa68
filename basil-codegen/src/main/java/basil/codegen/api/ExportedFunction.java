package basil.codegen.api;

import basil.runtime.value.BasilError;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.MemberTable;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;

/** A script's function as its binding holds it. Each call finds the latest definitions and bindings. */
final class ExportedFunction extends FunctionValue {
    private final EngineState state;
    private final String name;
    private final MemberTable.Method heading;
    private final ScriptContext surroundings;
    private final Bindings scope;

    ExportedFunction(EngineState state, MemberTable.Method heading, ScriptContext surroundings) {
        this.state = state;
        this.name = heading.name();
        this.heading = heading;
        this.surroundings = surroundings;
        this.scope = surroundings.getBindings(ScriptContext.ENGINE_SCOPE);
    }

    boolean isDefinedAs(EngineState owner, String key) {
        return state == owner && name.equals(key);
    }

    @Override
    public int arity() {
        return heading.parameters().size();
    }

    @Override
    public int fewestArguments() {
        return heading.required();
    }

    @Override
    public @Nullable Object call(@Nullable Object... arguments) {
        try {
            return state.call(name, arguments, withOwnScope());
        } catch (CompileException errors) {
            throw new BasilError(String.valueOf(errors.getMessage()), errors);
        } catch (RunException failure) {
            BasilError error = new BasilError(failure.reason(), failure.getCause());
            error.setStackTrace(failure.getStackTrace());
            throw error;
        }
    }

    @Override
    public String toString() {
        return "<func " + name + " /" + arity() + ">";
    }

    /** The host may have given the context another engine scope, and moved this one elsewhere. */
    private ScriptContext withOwnScope() {
        if (HostValues.isSame(surroundings.getBindings(ScriptContext.ENGINE_SCOPE), scope)) {
            return surroundings;
        }
        ScriptContext own = new SimpleScriptContext();
        own.setBindings(scope, ScriptContext.ENGINE_SCOPE);
        own.setReader(surroundings.getReader());
        own.setWriter(surroundings.getWriter());
        own.setErrorWriter(surroundings.getErrorWriter());
        return own;
    }
}
