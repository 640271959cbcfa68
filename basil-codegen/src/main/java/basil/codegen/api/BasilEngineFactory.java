package basil.codegen.api;

import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Registers Basil with {@code javax.script}, under the name and the extension {@code basil}. */
public final class BasilEngineFactory implements ScriptEngineFactory {
    public BasilEngineFactory() {}

    @Override
    public ScriptEngine getScriptEngine() {
        return new BasilEngine(this);
    }

    @Override
    public String getEngineName() {
        return "Basil for the JVM";
    }

    @Override
    public String getEngineVersion() {
        return Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "(unpackaged)");
    }

    @Override
    public String getLanguageName() {
        return "Basil";
    }

    @Override
    public String getLanguageVersion() {
        return getEngineVersion();
    }

    @Override
    public List<String> getNames() {
        return List.of("basil", "Basil");
    }

    @Override
    public List<String> getExtensions() {
        return List.of("basil");
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("text/x-basil");
    }

    /** {@code THREADING} is null: an engine and its bindings serve one thread at a time. */
    @Override
    public @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.ENGINE_VERSION, ScriptEngine.LANGUAGE_VERSION -> getEngineVersion();
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.NAME -> getNames().get(0);
            default -> null;
        };
    }

    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        return object + "." + method + "(" + String.join(", ", arguments) + ")";
    }

    @Override
    public String getOutputStatement(String text) {
        return "PRINT \"" + text.replaceAll("[\\\\\"#]", "\\\\$0").replace("\r", "\\r") + "\"";
    }

    @Override
    public String getProgram(String... statements) {
        return String.join("\n", statements) + "\n";
    }
}
