package basil.codegen.api;

import basil.runtime.interop.Obligations;
import basil.runtime.interop.ToJava;
import basil.runtime.value.BasilObject;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Objects;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** The {@code javax.script} engine. Texts that are evaluated with the same engine scope continue one another. */
final class BasilEngine extends AbstractScriptEngine implements Compilable, Invocable, AutoCloseable {
    private final ScriptEngineFactory factory;
    private final EngineStates states = new EngineStates();

    BasilEngine(ScriptEngineFactory factory) {
        this.factory = factory;
    }

    @Override
    public @Nullable Object eval(String text, ScriptContext surroundings) throws ScriptException {
        return new EngineScript(this, states, surroundings, text).eval(surroundings);
    }

    @Override
    public @Nullable Object eval(Reader text, ScriptContext surroundings) throws ScriptException {
        return eval(read(text), surroundings);
    }

    @Override
    public CompiledScript compile(String text) throws ScriptException {
        return new EngineScript(this, states, context, text).checked(context);
    }

    @Override
    public CompiledScript compile(Reader text) throws ScriptException {
        return compile(read(text));
    }

    @Override
    public @Nullable Object invokeFunction(String name, @Nullable Object... arguments)
            throws ScriptException, NoSuchMethodException {
        return invokeMethod(new BoundFunctions(context), name, arguments);
    }

    @Override
    public @Nullable Object invokeMethod(Object receiver, String name, @Nullable Object @Nullable ... given)
            throws ScriptException, NoSuchMethodException {
        BasilObject object = requireObject(receiver);
        @Nullable Object[] arguments = given == null ? new Object[0] : HostValues.toBasil(given);
        int index = Obligations.functionFor(Objects.requireNonNull(name), arguments.length, object.members());
        if (index < 0) {
            throw new NoSuchMethodException(name + " with " + arguments.length + " parameters");
        }
        try {
            return RunLock.translated(() -> ToJava.convert(object.callMethod(index, arguments), Object.class));
        } catch (RunException failure) {
            throw EngineScript.exceptionFor(failure);
        }
    }

    @Override
    public <T> @Nullable T getInterface(Class<T> view) {
        return getInterface(new BoundFunctions(context), view);
    }

    @Override
    public <T> @Nullable T getInterface(Object receiver, @Nullable Class<T> view) {
        BasilObject object = requireObject(receiver);
        if (view == null) {
            throw new IllegalArgumentException("The interface is null");
        }
        return HostValues.missingFor(view, object.members()).isEmpty()
                ? HostValues.view(view, object, RunLock::translated)
                : null;
    }

    @Override
    public Bindings createBindings() {
        return new SimpleBindings();
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    /** Closes the files and connections that texts have left open. */
    @Override
    public void close() {
        states.close();
    }

    private static BasilObject requireObject(@Nullable Object receiver) {
        if (receiver instanceof BasilObject object) {
            return object;
        }
        throw new IllegalArgumentException("The receiver is not an object of a script");
    }

    private static String read(Reader text) throws ScriptException {
        try {
            StringWriter all = new StringWriter();
            text.transferTo(all);
            return all.toString();
        } catch (IOException fault) {
            throw new ScriptException(fault);
        }
    }
}
