package basil.it.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import basil.codegen.api.CompileException;
import basil.codegen.api.Diagnostic;
import basil.codegen.api.Run;
import basil.codegen.api.RunException;
import basil.codegen.api.Script;
import basil.codegen.api.ScriptCompiler;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddingTest {
    private final ScriptCompiler compiler = new ScriptCompiler();

    interface Greeter {
        String greet(String name);

        List<Integer> sizes();

        default String twice(String name) {
            return greet(name) + greet(name);
        }
    }

    @Test
    void aScriptHasClosuresClassesConstantsAndDefaults() {
        Script script = compiler.withVariables("rate").compile("main.basil", """
            CONST Fee = 1
            CLASS Bill
              SUB New(items) { ME.items = items }
              FUNC Total() => REDUCE(items, FUNC(sum, item) => sum + Gross(item), Fee)
            END CLASS
            FUNC Gross(price, share = rate) => price * share
            FUNC Total(items) => NEW Bill(items).Total()
            MAP([1, 2], FUNC(n) => n * rate)
            """);
        try (Run run = script.newRun().set("rate", 2)) {
            assertThat(run.execute()).isEqualTo(List.of(2.0, 4.0));
            run.set("rate", 3);
            assertThat(run.call("Total", List.of(1, 2))).isEqualTo(10.0);
            assertThat(run.call("Gross", 5)).isEqualTo(15.0);
            assertThat(run.get("Fee")).isEqualTo(1L);
        }
    }

    @Test
    void importsComeFromTheGivenClassLoader() {
        String text = "IMPORT org.assertj.core.util.Strings\nStrings.quote(\"a\")";
        ScriptCompiler blind = compiler.withClassLoader(ClassLoader.getPlatformClassLoader());
        assertThat(catchThrowableOfType(CompileException.class, () -> blind.compile("a.basil", text)))
                .hasMessageContaining("org.assertj.core.util.Strings");
        try (Run run = blind.withClassLoader(getClass().getClassLoader())
                .compile("a.basil", text)
                .newRun()) {
            assertThat(run.execute()).isEqualTo("'a'");
        }
    }

    @Test
    void aRunHasItsOwnStreamsArgumentsFolderAndVariables(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("data.txt"), "from a file");
        Script script = compiler.withVariables("count%", "log").compile("main.basil", """
                PRINTLN INPUT$(), ARGS$()(0), READFILE$("data.txt")
                APPEND log, count%
                result = {"all": [count% + 1, 2.5]}
                LEN(log) * 10
                """);
        StringWriter output = new StringWriter();
        List<Object> log = new ArrayList<>(List.of("first"));

        try (Run run = script.newRun()
                .input(new StringReader("héllo😀\n"))
                .output(output)
                .arguments("-a")
                .workingFolder(folder)
                .set("count%", 6)
                .set("log", log)) {
            assertThat(run.execute()).isEqualTo(20L);
            assertThat(run.get("result")).isEqualTo(Map.of("all", List.of(7L, 2.5)));
        }
        assertThat(output).hasToString("héllo😀\t-a\tfrom a file\n");
        assertThat(log).containsExactly("first", 6L);
    }

    @Test
    void oneScriptServesManyThreads() {
        Script script =
                compiler.withVariables("n%").compile("sum.basil", "FOR i% = 1 TO n%\nsum% = sum% + i%\nNEXT\nsum%");

        assertThat(IntStream.range(0, 500).parallel()).allMatch(n -> {
            try (Run run = script.newRun().set("n%", n)) {
                return run.execute().equals(n * (n + 1L) / 2);
            }
        });
    }

    @Test
    void functionsAreCalledByNameOrThroughAnInterface() {
        Run run = compiler.withVariables("word$")
                .compile("main.basil", """
                calls% = 0
                FUNC Greet$(name$)
                  calls% = calls% + 1
                  RETURN word$ + name$
                END FUNC
                FUNC Sizes()
                  RETURN [1, 2]
                END FUNC
                """)
                .newRun()
                .set("word$", "hi ");

        assertThat(run.call("greet", 7)).isEqualTo("hi 7");
        Greeter greeter = run.set("word$", "ho ").as(Greeter.class);
        assertThat(greeter.twice("x")).isEqualTo("ho xho x");
        assertThat(greeter.sizes()).containsExactly(1, 2);
        assertThat(run.get("calls%")).isEqualTo(3L);
        assertThatThrownBy(() -> run.as(Runnable.class)).hasMessage("To be a Runnable the script needs run()");
        assertThatThrownBy(() -> run.call("greet")).hasMessage("The script has no function greet with 0 parameters");
        assertThatThrownBy(() -> run.get("calls")).hasMessage("The script has no variable calls; did you mean calls%?");
        assertThatThrownBy(() -> run.set("calls%", 0)).isInstanceOf(IllegalArgumentException.class);
        run.close();
        assertThatThrownBy(greeter::sizes).hasMessage("The run is closed");
    }

    @Test
    void diagnosticsAreData() {
        CompileException errors = catchThrowableOfType(
                CompileException.class, () -> compiler.compile("bad.basil", "x = 1\nPRINTLN UCASE(x)"));

        assertThat(errors.diagnostics())
                .containsExactly(new Diagnostic(
                        true,
                        "unknown-function",
                        "there is no function or array named UCASE; did you mean UCASE$?",
                        "bad.basil",
                        2,
                        9,
                        2,
                        14));
        assertThat(compiler.compile("odd.basil", "PRINT y").warnings())
                .map(Diagnostic::code)
                .containsExactly("never-assigned");
        assertThatThrownBy(() -> compiler.withDialect("cobol")).hasMessageStartingWith("There is no dialect cobol");
    }

    @Test
    void anErrorHasItsPlaceAndItsCause() {
        Run run = compiler.compile("main.basil", """
                IMPORT java.net.URI
                FUNC Parse(text$)
                  RETURN NEW URI(text$)
                END FUNC
                FUNC Deep(n)
                  RETURN Deep(n + 1) + 1
                END FUNC
                """).newRun();

        RunException error = catchThrowableOfType(RunException.class, () -> run.call("Parse", "a b"));

        assertThat(error)
                .hasMessageStartingWith("main.basil:3: java.net.URISyntaxException")
                .hasCauseInstanceOf(java.net.URISyntaxException.class);
        assertThatThrownBy(() -> run.call("Deep", 0)).hasMessageContaining("Stack overflow");
        assertThat(run.call("Parse", "ab")).isEqualTo(URI.create("ab"));
    }

    @Test
    void exitEndsOnlyTheRun() {
        Run run = compiler.compile("main.basil", "n = 4\nEXIT 3\nSUB Later()\nEND SUB")
                .newRun();

        assertThat(run.execute()).isNull();
        assertThat(run.exitStatus()).isEqualTo(3);
        assertThat(run.get("n")).isEqualTo(4.0);
        assertThatThrownBy(() -> run.call("Later")).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void theHostChoosesTheDialect() {
        StringWriter output = new StringWriter();
        ScriptCompiler classic = compiler.withDialect("classic");

        classic.compile("old", "10 INPUT A\n20 PRINT A > 1")
                .newRun()
                .input(new StringReader("2\n"))
                .output(output)
                .execute();

        assertThat(output.toString()).endsWith("-1 \n");
        assertThatThrownBy(() -> classic.withVariables("A").compile("old", "10 PRINT A"))
                .hasMessageEndingWith("a variable of the host is only allowed in the dialect basil");
    }

    @Test
    void aTemplateIsAScript() {
        StringWriter page = new StringWriter();

        compiler.withVariables("name$")
                .compile("page.basil", "<b><?= name$ ?></b>")
                .newRun()
                .set("name$", "Ada")
                .output(page)
                .execute();

        assertThat(page).hasToString("<b>Ada</b>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DO\nTRY\nCATCH\nEND TRY\nLOOP",
                "SLEEP 9999999",
                "r = RUN([\"sleep\", \"9999\"])",
                "m = MATCH(STRING$(80, \"a\"), \"(.*a){40}b\")",
                "EXEC \"DO: LOOP\"",
                "IMPORT java.lang.Thread\nThread.sleep(9999999)"
            })
    void aRunCanBeCancelled(String endless) throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        Run run = compiler.withVariables("started")
                .compile("main.basil", "started.countDown()\n" + endless)
                .newRun()
                .set("started", started);
        Thread canceller = new Thread(() -> {
            try {
                started.await();
                run.cancel();
            } catch (InterruptedException unexpected) {
                throw new AssertionError(unexpected);
            }
        });
        canceller.start();

        assertThatThrownBy(run::execute).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isFalse();
        canceller.join();
    }
}
