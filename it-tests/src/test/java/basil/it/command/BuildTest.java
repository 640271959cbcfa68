package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class BuildTest {
    private static final String MAIN = "PRINTLN CLASS(\"lib/part\").Name$, EVAL(\"1 + 1\")\nSTOP";
    private static final String PART = "Name$ = \"part\"";

    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @Test
    void theJarIsNamedAfterTheProgramAndRunsAlone() throws Exception {
        bench.write("src/app.basil", MAIN).write("src/lib/part.basil", PART);
        assertThat(bench.basil("build", "src/app.basil")).isEqualTo(Outcome.printed(""));
        assertThat(bench.shell("rm -r src").status()).isZero();
        assertThat(bench.jar("app.jar", List.of()))
                .isEqualTo(new Outcome("part\t2\n", "app.basil:2: stopped by STOP\n", 0));
    }

    @Test
    void theSameSourcesGiveTheSameBytesWhereverAndWheneverTheyAreBuilt() throws Exception {
        bench.write("a/app.basil", MAIN).write("a/lib/part.basil", PART);
        bench.write("b/c/app.basil", MAIN).write("b/c/lib/part.basil", PART);
        new Workbench(bench.path("a")).basil("build", "app.basil", "-o", "../one.jar");
        bench.basil("build", bench.path("b/c/app.basil").toString(), "--output", "two.jar");
        assertThat(bench.path("one.jar")).hasSameBinaryContentAs(bench.path("two.jar"));
        try (ZipFile jar = new ZipFile(bench.path("one.jar").toFile())) {
            long built = Files.getLastModifiedTime(bench.path("a/app.basil")).toMillis();
            assertThat(jar.stream().map(ZipEntry::getTime)).allMatch(time -> Math.abs(time - built) > 600_000);
        }
    }

    @Test
    void aFailedBuildLeavesTheOldJarWhole() throws IOException {
        bench.write("app.basil", "PRINTLN 1").basil("build", "app.basil");
        byte[] before = Files.readAllBytes(bench.path("app.jar"));
        assertThat(bench.write("app.basil", "PRINTLN (")
                        .basil("build", "app.basil")
                        .status())
                .isEqualTo(1);
        assertThat(bench.path("app.jar")).hasBinaryContent(before);
        assertThat(Checkout.files(bench.path(""), "")).containsExactly(bench.path("app.basil"), bench.path("app.jar"));
    }

    @Test
    void aJarNeverReplacesASource() throws IOException {
        bench.write("app.basil", MAIN).write("lib/part.basil", PART);
        assertThat(bench.basil("build", "app.basil", "-o", "lib/part.basil"))
                .isEqualTo(Outcome.failed("basil: error: the jar would overwrite the source lib/part.basil\n", 2));
        assertThat(bench.path("lib/part.basil")).hasContent(PART);
    }

    @Test
    void aJarThatCannotBeWrittenIsNamed() throws IOException {
        assertThat(bench.write("app.basil", "").basil("build", "app.basil", "-o", "out/app.jar"))
                .isEqualTo(Outcome.failed("basil: error: cannot write out/app.jar: no such folder\n", 1));
    }

    @Test
    void aProgramWithLiteralClassesIsPackedWithoutTheCompiler() throws IOException {
        bench.write("part.basil", PART);
        assertThat(entriesFor("PRINTLN CLASS(\"part\").Name$"))
                .anyMatch(name -> name.startsWith("basil/runtime/"))
                .noneMatch(name -> name.matches("(basil/(frontend|codegen|cli)|org|com|picocli)/.*|.*\\.basil"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PRINTLN EVAL(INPUT$())", "EXEC(INPUT$())", "PRINTLN CLASS(INPUT$())"})
    void aProgramThatCompilesTextIsPackedWithTheCompiler(String program) throws IOException {
        assertThat(entriesFor(program))
                .contains("basil/codegen/RunTimeCompiler.class")
                .noneMatch(name -> name.startsWith("basil/cli/"));
    }

    @Test
    void theHelloJarIsSmall() throws IOException {
        bench.basil("build", Checkout.ROOT.resolve("examples/hello.basil").toString());

        assertThat(Files.size(bench.path("hello.jar"))).isLessThan(200_000);
    }

    @Test
    void onlyTheMethodsThatAProgramReachesArePacked() throws IOException {
        assertThat(editingFor("PRINTLN UCASE$(INPUT$())"))
                .contains("toUpperCase")
                .doesNotContain("toLowerCase");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EXEC INPUT$()", "IMPORT java.lang.Math\nPRINTLN Math.sqrt(2)"})
    void aProgramThatCanCallAnythingGetsWholeClasses(String program) throws IOException {
        assertThat(editingFor(program + "\nPRINTLN UCASE$(INPUT$())")).contains("toUpperCase", "toLowerCase");
    }

    @Test
    void aTrimmedJarIsTheSameEachTime() throws IOException {
        bench.write("app.basil", "PRINTLN JSON_STRINGIFY$(MATCHALL(NOW$(), INPUT$()))");
        bench.basil("build", "app.basil", "-o", "one.jar");
        bench.basil("build", "app.basil", "-o", "two.jar");

        assertThat(bench.path("one.jar")).hasSameBinaryContentAs(bench.path("two.jar"));
    }

    /** The class that has both {@code UCASE$} and {@code LCASE$}, as text in which to look for the names that it uses. */
    private String editingFor(String program) throws IOException {
        String entry = "basil/runtime/lib/text/Editing.class";
        assertThat(entriesFor(program)).contains(entry);
        try (ZipFile jar = new ZipFile(bench.path("app.jar").toFile())) {
            return new String(jar.getInputStream(jar.getEntry(entry)).readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    private List<String> entriesFor(String program) throws IOException {
        assertThat(bench.input(program).basil("build", "-", "-o", "app.jar")).isEqualTo(Outcome.printed(""));
        try (ZipFile jar = new ZipFile(bench.path("app.jar").toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }
}
