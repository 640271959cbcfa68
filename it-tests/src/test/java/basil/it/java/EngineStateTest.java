package basil.it.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The texts that an engine evaluates with the same bindings continue one another. */
class EngineStateTest {
    private static final String INC = "FUNC Inc()\nn = n + 1\nRETURN n\nEND FUNC";

    private final ScriptEngine engine = newEngine();
    private final Invocable invocable = (Invocable) engine;

    /** In each row, a bar ends a text. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            n = 0 | FUNC Inc() { n = n + 1 } | Inc(): Inc(): PRINT n ~ 2
            FUNC Tax(p) { RETURN p * rate } | rate = 2 | PRINT Tax(5) | rate = 3: PRINT Tax(5) ~ 1015
            a = [1] | b = a | APPEND a, 2 | PRINT b ~ [1, 2]
            d = {"l": [1]} | l = d.l | APPEND l, 2 | PRINT d ~ {"l": [1, 2]}
            l = [1] | PRINT TYPE$(l) ~ List
            Total = 5 | PRINT total + TOTAL ~ 10
            FUNC Get() { RETURN total } | Total = 5 | PRINT Get() ~ 5
            db% = SQLITE_OPEN%(":memory:") | n% = SQLITE_EXEC%(db%, "CREATE TABLE t AS SELECT 7") | PRINT JOIN$(SQLITE_QUERY2D$(db%, "SELECT * FROM t")) ~ 7
            TYPE P { DIM x% } | DIM a AS P | DIM b AS P: b.x% = 2.5 | a.x% = b.x% + 1: PRINT a ~ {"x%": 3}
            IMPORT java.lang.Math | PRINT Math.abs(-4) ~ 4
            FUNC A() { RETURN B() + 1 } | FUNC B() { RETURN 1 } | PRINT A() ~ 2
            n = 0: FUNC Inc() { n = n + 1 } | f = Inc | f(): f(): PRINT n | n = 7: f(): PRINT n ~ 28
            SUB Own() { t = 1: PRINT t } | t = 5 | Own(): PRINT t ~ 15
            DIM s$[3] | s$ = "abcdef" | PRINT s$ ~ abc
            SUB Show(x) { PRINT x } | Show [1]: Show [2, 3] ~ [1][2, 3]
            DIM a(2) | a(1) = 4 | PRINT a(1) ~ 4
            big@ = 9007199254740993 | PRINT big@ ~ 9007199254740993
            RANDOMIZE 3: a = RND: RANDOMIZE 3 | PRINT a = RND ~ true
            n = 1 | f = FUNC(x = n) => x + n | n = 5 | PRINT f() ~ 10
            f = FUNC() { n += 1 } | f(): f(): PRINT n | f(): PRINT n ~ 23
            CONST K = 2 | FUNC Twice(x) => x * K | CONST All = [K] | PRINT Twice(4) + " " + All ~ 8 [2]
            r = 1: FUNC R2() => r | CLASS C { FUNC Get() => R2() } | c = NEW C | r = 7: PRINT c.Get() + NEW C().Get() ~ 14
            SUB Win() { GLOBAL won: won = 1 } | Win() | PRINT won ~ 1
            SETENV HERB = "dill" | PRINT ENV$("HERB") ~ dill
            """)
    void severalTextsMeanWhatTheJoinedOneMeans(String texts, String expected) throws ScriptException {
        assertThat(outputOf(texts.split("\\|", -1))).isEqualTo(expected);
        assertThat(outputOf(texts.replace('|', '\n'))).isEqualTo(expected);
    }

    @Test
    void anIncludedFileSeesTheBindingsAndIsReadAgainWhenItChanges(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("tax.basil"), "FUNC Tax(price, share = rate) => price * share");
        String include = "INCLUDE `" + file + "`";
        engine.put("rate", 2);
        for (int i = 0; i < 3; i++) {
            engine.eval(include);
        }
        assertThat(invocable.invokeFunction("Tax", 5)).isEqualTo(10.0);
        assertThat(invocable.invokeFunction("Tax", 5, 3)).isEqualTo(15.0);
        Files.writeString(file, "FUNC Tax(price) => price + rate");
        engine.eval(include);
        assertThat(invocable.invokeFunction("Tax", 5)).isEqualTo(7.0);
    }

    @Test
    void aNameThatIsOnlyReadMakesNoBinding() throws ScriptException {
        engine.eval("FUNC Get() { RETURN total }");
        engine.eval("Total = 5");
        engine.eval("total + 1");
        assertThat(engine.getBindings(ScriptContext.ENGINE_SCOPE)).containsOnlyKeys("Get", "Total");
    }

    @Test
    @SuppressWarnings("unchecked") // A binding is untyped.
    void theHostSharesListsAndDictionaries() throws Exception {
        engine.eval("l = [1]: d = {\"l\": l, \"gone\": 0}: FUNC Grow(x) { APPEND x, 3 }");
        List<Object> list = (List<Object>) engine.get("l");
        Map<String, Object> dictionary = (Map<String, Object>) engine.get("d");
        list.add(2);
        list.set(0, "one");
        dictionary.keySet().removeIf("gone"::equals);
        invocable.invokeFunction("Grow", list);
        engine.put("again", dictionary.get("l"));
        engine.eval("APPEND again, 4");
        assertThat(engine.eval("STR$(LEN(l)) + d")).isEqualTo("4{\"l\": [one, 2, 3, 4]}");
        assertThat(list).containsExactly("one", 2L, 3L, 4L);
    }

    @Test
    @SuppressWarnings("unchecked") // A binding is untyped.
    void theHostSeesNumberKeysAsLongs() throws Exception {
        engine.eval("d = {1: \"one\", \"1\": \"text\", 2: \"two\"}");
        Map<Object, Object> dictionary = (Map<Object, Object>) engine.get("d");
        dictionary.put(3, "three");
        assertThat(dictionary.remove(2)).isEqualTo("two");
        assertThat(dictionary.get(1.5)).isNull();
        assertThat(dictionary.keySet()).containsExactly(1L, "1", 3L);
        assertThat(engine.eval("d[3] + d[1]")).isEqualTo("threeone");
    }

    @Test
    void aFunctionSeesWhatTheHostBindsLater() throws Exception {
        engine.eval("FUNC Tax(price) { RETURN price * rate }");
        engine.put("rate", 2);
        assertThat(invocable.invokeFunction("Tax", 5)).isEqualTo(10.0);
        engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("rate");
        engine.getBindings(ScriptContext.GLOBAL_SCOPE).put("rate", 3);
        assertThat(invocable.invokeFunction("Tax", 5)).isEqualTo(15.0);
    }

    @Test
    void removingABindingForgetsItsVariableOrFunction() throws ScriptException {
        engine.eval("n = 4: " + INC);
        engine.getBindings(ScriptContext.ENGINE_SCOPE).clear();
        assertThat(engine.eval("n + 1")).isEqualTo(1.0);
        assertThatThrownBy(() -> engine.eval("Inc()")).hasMessageContaining("no function or array named Inc");
    }

    @Test
    void aFunctionCanBeBoundUnderAnotherNameAndInAnotherScope() throws ScriptException {
        engine.eval("n = 0: " + INC);
        engine.put("again", engine.get("Inc"));
        assertThat(engine.eval("again(): again(): n")).isEqualTo(2.0);
        Bindings other = new SimpleBindings(new HashMap<>(Map.of("Inc", engine.get("Inc"), "n", 50)));
        assertThat(engine.eval("Inc() + n", other)).isEqualTo(53.0);
    }

    @Test
    void anErrorKeepsWhatWasAssignedAndNamesTheTextOfItsFunction() throws ScriptException {
        engine.put(ScriptEngine.FILENAME, "library.basil");
        engine.eval("\n\nSUB Fail() { RAISE \"no\" }");
        engine.put(ScriptEngine.FILENAME, "main.basil");
        assertThat(catchThrowableOfType(ScriptException.class, () -> engine.eval("n = 1: Fail()")))
                .hasMessage("no in library.basil at line number 3");
        assertThat(engine.get("n")).isEqualTo(1.0);
    }

    @Test
    void callingAFunctionThatNeedsAMissingOneIsAnError() throws ScriptException {
        engine.eval("FUNC A() { RETURN Later() }");
        assertThatThrownBy(() -> invocable.invokeFunction("A"))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining("named Later");
    }

    @Test
    void eachScopeHasItsOwnStateOnAnyThread() throws ScriptException {
        CompiledScript count = ((Compilable) engine).compile(INC + "\nInc()");
        assertThat(IntStream.range(0, 50).parallel().mapToObj(start -> {
                    Bindings own = new SimpleBindings(new HashMap<>(Map.of("n", start)));
                    return unchecked(() -> (Double) count.eval(own) + (Double) count.eval(own) - 2 * start);
                }))
                .hasSize(50)
                .containsOnly(3.0);
    }

    @Test
    void inputAndFilesGoOnWhereTheLastTextStopped(@TempDir Path folder) throws Exception {
        engine.getContext().setReader(new StringReader("one\ntwo\n"));
        engine.put("path$", folder.resolve("log.txt").toString());
        engine.eval("f% = FOPEN(path$, \"w\"): FWRITE f%, INPUT$()");
        assertThat(folder.resolve("log.txt")).hasContent("one");
        engine.eval("FWRITE f%, INPUT$()");
        assertThat(folder.resolve("log.txt")).hasContent("onetwo");
        ((AutoCloseable) engine).close();
        assertThatThrownBy(() -> engine.eval("FWRITE f%, \"three\"")).hasMessageContaining("handle");
    }

    private static ScriptEngine newEngine() {
        return new ScriptEngineManager().getEngineByName("basil");
    }

    private static String outputOf(String... texts) throws ScriptException {
        ScriptEngine fresh = newEngine();
        StringWriter output = new StringWriter();
        fresh.getContext().setWriter(output);
        for (String text : texts) {
            fresh.eval(text);
        }
        return output.toString();
    }

    private static <T> T unchecked(Callable<T> code) {
        try {
            return code.call();
        } catch (Exception failure) {
            throw new AssertionError(failure);
        }
    }
}
