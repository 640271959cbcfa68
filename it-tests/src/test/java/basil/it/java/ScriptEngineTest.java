package basil.it.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptEngineTest {
    private final ScriptEngine engine = new ScriptEngineManager().getEngineByExtension("basil");
    private final Invocable invocable = (Invocable) engine;
    private final StringWriter output = new StringWriter();

    @BeforeEach
    void captureOutput() {
        engine.getContext().setWriter(output);
    }

    @Test
    void variablesAreBindingsAndLastFromOneTextToTheNext() throws ScriptException {
        List<String> names = new ArrayList<>();
        engine.put("names", names);
        engine.put("n", 5);

        assertThat(engine.eval("names.add(\"a\"): DIM a%(2): a%(1) = 7: d = {\"k\": [n]}: n * 2"))
                .isEqualTo(10.0);
        assertThat(engine.eval("a%(1) + d.k[1]")).isEqualTo(12.0);
        assertThat(engine.get("d")).isEqualTo(Map.of("k", List.of(5.0)));
        assertThat(engine.get("n")).isEqualTo(5);
        assertThat(names).containsExactly("a");
    }

    @Test
    void functionsLastAndFollowTheBindings() throws Exception {
        engine.eval("total = 0\nFUNC Add(n)\ntotal = total + n\nPRINT \"b\"\nRETURN total\nEND FUNC");

        assertThat(invocable.invokeFunction("add", 2)).isEqualTo(2.0);
        engine.put("total", 10);
        assertThat(engine.eval("PRINT \"a\"\nAdd(1)")).isEqualTo(11.0);
        assertThat(engine.get("total")).isEqualTo(11.0);
        assertThat(output).hasToString("bab");
        assertThatThrownBy(() -> invocable.invokeFunction("missing")).isInstanceOf(NoSuchMethodException.class);

        engine.eval("FUNC ADD(n)\nRETURN -n\nEND FUNC");
        assertThat(invocable.invokeFunction("Add", 2)).isEqualTo(-2.0);
    }

    @Test
    void functionsAndObjectsServeAsInterfaces(@TempDir Path folder) throws Exception {
        String function = "FUNC ApplyAsInt(a, b)\nRETURN a * b\nEND FUNC";
        Files.writeString(folder.resolve("times.basil"), function);
        engine.put(ScriptEngine.FILENAME, folder.resolve("main.basil").toString());
        Object instance = engine.eval(function + "\nCLASS(\"times\")");

        assertThat(invocable.getInterface(IntBinaryOperator.class).applyAsInt(6, 7))
                .isEqualTo(42);
        assertThat(invocable.getInterface(instance, IntBinaryOperator.class).applyAsInt(2, 3))
                .isEqualTo(6);
        assertThat(invocable.invokeMethod(instance, "applyAsInt", 2, 4)).isEqualTo(8.0);
        assertThat(invocable.getInterface(Runnable.class)).isNull();
    }

    @Test
    void aCompiledScriptTakesAnyBindings() throws ScriptException {
        CompiledScript script = ((Compilable) engine).compile("point.x + offset");

        for (int i = 0; i < 3; i++) {
            assertThat(script.eval(new SimpleBindings(new HashMap<>(Map.of("point", Map.of("x", i), "offset", 0.5)))))
                    .isEqualTo(i + 0.5);
        }
        assertThatThrownBy(script::eval).hasMessageContaining("point is never assigned");
    }

    @Test
    void errorsHaveTheirPlaces() {
        ScriptException syntax =
                catchThrowableOfType(ScriptException.class, () -> ((Compilable) engine).compile("x = 1\nPRINT )"));
        ScriptException raised = catchThrowableOfType(ScriptException.class, () -> engine.eval("\n\nRAISE \"no\""));

        assertThat(List.of(syntax.getLineNumber(), syntax.getColumnNumber())).containsExactly(2, 7);
        assertThat(raised).hasMessage("no in <script> at line number 3");
    }

    @Test
    void theFactoryWritesValidCode() throws ScriptException {
        ScriptEngineFactory factory = engine.getFactory();
        engine.put("items", new ArrayList<>());

        engine.eval(factory.getProgram(
                factory.getOutputStatement("\"#{x}\\\n"), factory.getMethodCallSyntax("items", "add", "1")));

        assertThat(output).hasToString("\"#{x}\\\n");
        assertThat(engine.get("items")).isEqualTo(List.of(1L));
    }
}
