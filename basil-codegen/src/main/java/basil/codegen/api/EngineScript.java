package basil.codegen.api;

import basil.frontend.source.Problem;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** A text of the engine, with its errors as {@code javax.script} has them. */
final class EngineScript extends CompiledScript {
    /** What a binding that comes later may put right. */
    private static final Set<String> UNBOUND = Set.of(
            Problem.UNKNOWN_FUNCTION.code(), Problem.NEVER_ASSIGNED_CONTAINER.code(), Problem.NEVER_ASSIGNED.code());

    private final ScriptEngine engine;
    private final EngineStates states;
    private final EngineText text;

    EngineScript(ScriptEngine engine, EngineStates states, ScriptContext context, String text) {
        this.engine = engine;
        this.states = states;
        this.text = EngineText.of(
                context.getAttribute(ScriptEngine.FILENAME) instanceof String file ? file : "<script>", text);
    }

    /** Reports the errors that no bindings could put right. */
    EngineScript checked(ScriptContext context) throws ScriptException {
        try {
            states.of(context).check(text, context);
        } catch (CompileException errors) {
            List<Diagnostic> certain = errors.diagnostics().stream()
                    .filter(each -> each.isError() && !UNBOUND.contains(each.code()))
                    .toList();
            if (!certain.isEmpty()) {
                throw exceptionFor(new CompileException(certain));
            }
        }
        return this;
    }

    @Override
    public @Nullable Object eval(ScriptContext context) throws ScriptException {
        try {
            return states.of(context).evaluate(text, context);
        } catch (CompileException errors) {
            throw exceptionFor(errors);
        } catch (RunException failure) {
            throw exceptionFor(failure);
        }
    }

    @Override
    public ScriptEngine getEngine() {
        return engine;
    }

    static Set<String> namesIn(ScriptContext context) {
        Set<String> names = new TreeSet<>();
        for (int scope : context.getScopes()) {
            Bindings bindings = context.getBindings(scope);
            names.addAll(bindings == null ? Set.of() : bindings.keySet());
        }
        return names;
    }

    static ScriptException exceptionFor(RunException failure) {
        ScriptException exception = failure.line() == 0
                ? new ScriptException(failure.reason())
                : new ScriptException(failure.reason(), failure.file(), failure.line());
        exception.initCause(failure);
        return exception;
    }

    private static ScriptException exceptionFor(CompileException errors) {
        Diagnostic first = errors.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
        ScriptException exception = new ScriptException(first.message(), first.file(), first.line(), first.column());
        exception.initCause(errors);
        return exception;
    }
}
