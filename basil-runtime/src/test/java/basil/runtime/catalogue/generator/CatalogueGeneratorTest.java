package basil.runtime.catalogue.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.catalogue.Manual;
import basil.runtime.catalogue.ManualFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueGeneratorTest {
    private static final String DOC = "/** Does it.\n<pre>{@code\nPRINTLN F()\n--- out\n1\n}</pre> */";

    @TempDir
    Path folder;

    @Test
    void derivesFormsFromTheDefiningOverloads() throws IOException {
        generate(
                DOC,
                "@Builtin(\"F\") public static long f(long n) {} @Builtin(\"F\") public static Number f(Object n) {}"
                        + "@Builtin(\"F\") public static void f(String text, long n, Object... rest) {}");
        Manual.Entry entry = ManualFormat.parse(Files.readString(folder.resolve(Manual.RESOURCE)))
                .get(0);
        assertThat(entry.forms()).containsExactly("F(n) -> Int or Float", "F text$, n%, rest...");
        assertThat(entry.topic()).isEqualTo("Samples");
        assertThat(entry.output()).isEqualTo("1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Builtin("F") public static void f(int n) {}                           | unsupported type of the parameter n
            @Builtin("F") public static float f() {}                               | unsupported result type F
            @Builtin("F") public static void f(Nope n) {}                          | cannot resolve the type Nope
            @Builtin("F") public static void f(basil.runtime.value.BasilList l) {} | the defining overload takes l as Object
            @Builtin("F") public void f() {}                                       | F must be static
            @Builtin("F") static void f() {}                                       | F must be public
            @Builtin("f") public static void f() {}                                | a built-in's name is in upper case
            """)
    void namesTheLineOfAMalformedBuiltin(String method, String problem) {
        assertThatThrownBy(() -> generate(DOC, method)).hasMessageContaining("Sample.java:8: " + problem);
    }

    @Test
    void insistsOnAnExampleAndItsOutput() {
        String method = "@Builtin(\"F\") public static void f() {}";
        assertThatThrownBy(() -> generate("", method)).hasMessageContaining("must have Javadoc");
        assertThatThrownBy(() -> generate("/** Does it. */", method)).hasMessageContaining("must end with an example");
        assertThatThrownBy(() -> generate(DOC.replace("--- out\n", ""), method)).hasMessageContaining("--- out");
    }

    @Test
    void namesEachSupportMethodOnce() throws IOException {
        generate("", "@Support public static void getInt(long n) {} @Support public static void getInt(double n) {}");
        assertThat(Files.readString(folder.resolve("generated").resolve(SupportMethodSource.FILE)))
                .containsOnlyOnce("SAMPLE_GET_INT(\"Sample.getInt\")");
    }

    @Test
    void refusesTwoSupportMethodsForOneConstant() {
        assertThatThrownBy(() ->
                        generate("", "@Support public static void toId() {} @Support public static void toID() {}"))
                .hasMessageContaining("the name SAMPLE_TO_ID is taken");
    }

    private void generate(String javadoc, String methods) throws IOException {
        Files.writeString(folder.resolve("package-info.java"), "/** Samples: for a test. */ package sample;");
        Files.writeString(
                folder.resolve("Sample.java"),
                "package sample; public class Sample {\n" + javadoc + "\n" + methods + "}");
        CatalogueGenerator.main(new String[] {
            folder.toString(),
            folder.resolve("none").toString(),
            folder.toString(),
            folder.resolve("generated").toString()
        });
    }
}
