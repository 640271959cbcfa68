package basil.codegen.api;

import basil.frontend.source.Problem;
import basil.runtime.value.MemberTable;
import basil.runtime.value.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** A text of the engine. Its variables are known only with the bindings, so it is compiled again if their names change. */
final class EngineScript extends CompiledScript {
    /** What a binding that comes later may put right. */
    private static final Set<String> UNBOUND = Set.of(
            Problem.UNKNOWN_FUNCTION.code(), Problem.NEVER_ASSIGNED_CONTAINER.code(), Problem.NEVER_ASSIGNED.code());

    private record Compiled(Set<String> bound, Script script) {}

    private final ScriptEngine engine;
    private final ScriptCompiler compiler;
    private final String name;
    private final String text;

    /** The text's words, folded. */
    private final Set<String> words;

    private volatile @Nullable Compiled latest;

    EngineScript(ScriptEngine engine, ScriptCompiler compiler, ScriptContext context, String text) {
        this.engine = engine;
        this.compiler = compiler;
        this.name = context.getAttribute(ScriptEngine.FILENAME) instanceof String file ? file : "<script>";
        this.text = text;
        this.words = ScriptCompiler.VARIABLE
                .matcher(text)
                .results()
                .map(word -> Spelling.fold(word.group()))
                .collect(Collectors.toSet());
    }

    /** Reports the errors that no bindings could put right. */
    EngineScript checked(ScriptContext context) throws ScriptException {
        try {
            scriptFor(context);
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
            return new EngineRun(scriptFor(context), context).execute();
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
        return context.getScopes().stream()
                .map(context::getBindings)
                .filter(Objects::nonNull)
                .flatMap(bindings -> bindings.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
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

    private Script scriptFor(ScriptContext context) {
        Set<String> bound = namesIn(context);
        bound.removeIf(each -> !words.contains(Spelling.fold(each)));
        Compiled compiled = latest;
        if (compiled == null || !compiled.bound().equals(bound)) {
            compiled = new Compiled(bound, compile(bound));
            latest = compiled;
        }
        return compiled.script();
    }

    /** Functions outlive the evaluation, so every global that they can see must follow its binding. */
    private Script compile(Set<String> bound) {
        Script script = compiler.withVariables(bound.toArray(new String[0])).compile(name, text);
        MemberTable members = script.members();
        Set<String> all = new TreeSet<>(members.properties());
        all.removeIf(variable -> bound.contains(variable) && members.methodIndex(variable) >= 0);
        return members.methods().isEmpty() || all.equals(bound)
                ? script
                : compiler.withVariables(all.toArray(new String[0])).compile(name, text);
    }
}
