package basil.it.java;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.TestRepository;
import basil.it.harness.Workbench;
import basil.runtime.objects.Builtins;
import basil.runtime.objects.ObjectType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The user's own jars: in each command, in a built jar, and as a source of built-ins and types. */
@Slow
class ClassPathTest {
    private static final String SERVICES = "META-INF/services/";

    private static Library garden;

    private Workbench bench;

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        garden = Library.of(
                scratch,
                """
                import java.util.*;
                import java.util.function.*;
                public class Bed {
                    public static int count;
                    private String name = "";
                    public String getName() { return name; }
                    public void setName(String name) { this.name = name; }
                    public static int sum(List<Integer> sizes, Map<String, Short> more, UnaryOperator<Integer> change) {
                        return change.apply(sizes.get(0) + more.get("k"));
                    }
                    public static String pick(int a, double b) { return ""; }
                    public static String pick(double a, int b) { return ""; }
                    public static Bed raised() { return new Raised(); }
                    public String fill(Object what) { return "object"; }
                    public static class Raised extends Bed { public String fill(String what) { return "string"; } }
                    public static String grow(Plant plant) { return plant.report(); }
                    public static String tools() {
                        return ServiceLoader.load(Runnable.class).stream().map(each -> each.type().getSimpleName()).toList().toString();
                    }
                }""",
                """
                public abstract class Plant {
                    private final String name;
                    protected Plant() { name = name(); }
                    protected abstract String name();
                    public String report() { return name + " grows"; }
                }""",
                "public class Hoe implements Runnable { public void run() {} }",
                "public class Rake implements Runnable { public void run() {} }",
                """
                public class Words implements basil.runtime.objects.Builtins {
                    public static String shout(String text) { return text.toUpperCase() + "!"; }
                    public static String shout(String text, int times) { return shout(text).repeat(times); }
                    public static int edition() { return 2; }
                    public static void announce(String text) { System.out.println(text); }
                }""",
                """
                import basil.runtime.objects.*;
                public class Tally implements ObjectType {
                    static final Blueprint<long[]> BLUEPRINT = Blueprint.builder("TALLY", long[].class, "Counts")
                            .integer("Count%", state -> state[0], (state, count) -> state[0] = count).build();
                    public String name() { return "TALLY"; }
                    public basil.runtime.value.BasilObject create(basil.runtime.host.Context context, Object... values) {
                        return BLUEPRINT.wrap(new long[] {Arguments.of("TALLY", 1, values).integer(0)});
                    }
                }""",
                "public class OwnHttp extends Tally { public String name() { return \"Http\"; } }");
    }

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder)
                .write(
                        "lib/beds.jar",
                        garden.only("Bed", "Plant", "Hoe")
                                .with(SERVICES + "java.lang.Runnable", "garden.Hoe # no line break follows")
                                .with("META-INF/LICENSE", "for beds")
                                .with("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nMulti-Release: true\n")
                                .with("META-INF/SIGNER.SF", "Signature-Version: 1.0\n")
                                .with("module-info.class", "")
                                .jar())
                .write(
                        "lib/tools.jar",
                        garden.only("Rake", "Words", "Tally")
                                .with(SERVICES + "java.lang.Runnable", "garden.Rake\n")
                                .with(SERVICES + Builtins.class.getName(), "garden.Words")
                                .with(SERVICES + ObjectType.class.getName(), "garden.Tally")
                                .with("META-INF/LICENSE", "for tools")
                                .with("NOTICE.txt", "about tools")
                                .jar());
    }

    @Test
    void aTypeFromAJarWinsOverOneThatIsBuiltIn() throws Exception {
        bench.write(
                        "own.jar",
                        garden.only("Tally", "OwnHttp")
                                .with(SERVICES + ObjectType.class.getName(), "garden.OwnHttp")
                                .jar())
                .write("main.basil", "PRINT NEW HTTP(4).Count%, EVAL(\"NEW HTTP(5).Count%\")");

        assertThat(bench.basil("-cp", "own.jar", "main.basil")).isEqualTo(Outcome.printed("4\t5"));
        assertThat(bench.basil("build", "-cp", "own.jar", "main.basil")).isEqualTo(Outcome.printed(""));
        assertThat(bench.jar("main.jar", List.of())).isEqualTo(Outcome.printed("4\t5"));
    }

    @Test
    void aProgramDoesTheSameOptimisedOrNotAndAsAJar() throws Exception {
        bench.write("herb.basil", "FUNC Name$()\nRETURN \"dill\"\nEND FUNC").write("main.basil", """
                IMPORT garden.Bed
                FUNC Half(n)
                  RETURN n / 2
                END FUNC
                b = NEW Bed()
                b.name = "north"
                Bed.count = Bed.count + 2
                PRINTLN b.name, Bed.count, Bed.sum([5], {"k": 3}, Half), Bed.tools(), Bed.grow(CLASS("herb"))
                PRINTLN b.fill("x"), Bed.raised().fill("x"), SHOUT$("a"), shout("b", 2), EDITION%, NEW TALLY(4).Count%
                """);
        Outcome expected = Outcome.printed("north\t2\t4\t[Hoe, Rake]\tdill grows\nobject\tstring\tA!\tB!B!\t2\t4\n");

        assertThat(bench.basil("-cp", "lib/*", "main.basil")).isEqualTo(expected);
        assertThat(bench.basil(
                        "run", "--no-optimize", "-cp", "lib/beds.jar", "--classpath", "lib/tools.jar", "main.basil"))
                .isEqualTo(expected);
        assertThat(bench.basil("build", "-cp", "lib/*", "main.basil")).isEqualTo(Outcome.printed(""));
        assertThat(bench.jar("main.jar", List.of())).isEqualTo(expected);
    }

    @Test
    void aJarKeepsNoticesDropsSignaturesAndLeavesByteBuddyOut() throws Exception {
        bench.write("main.basil", "PRINT 1\nAnnounce \"two\"\nPRINTLN 3").basil("build", "-cp", "lib/*", "main.basil");

        assertThat(bench.jar("main.jar", List.of())).isEqualTo(Outcome.printed("1two\n3\n"));
        try (JarFile jar = new JarFile(bench.path("main.jar").toFile())) {
            assertThat(jar.stream().map(JarEntry::getName))
                    .contains(
                            "META-INF/licenses/beds/LICENSE",
                            "META-INF/licenses/tools/LICENSE",
                            "META-INF/licenses/tools/NOTICE.txt")
                    .doesNotContain("META-INF/SIGNER.SF", "module-info.class")
                    .noneMatch(name -> name.startsWith("net/bytebuddy/"));
            assertThat(jar.isMultiRelease()).isTrue();
        }
    }

    @Test
    void packagesKeepWhatTheirManifestsSay() throws Exception {
        bench.write(
                "beds.jar",
                garden.only("Bed", "Plant").with("META-INF/MANIFEST.MF", """
                        Manifest-Version: 1.0
                        Implementation-Version: 2.5
                        Specification-Vendor: Gardeners
                        Implementation-Title: All

                        Name: garden/
                        Implementation-Title: Beds
                        """).jar());
        bench.write("main.basil", """
                IMPORT garden.Bed
                IMPORT org.apache.commons.csv.CSVFormat
                p = Bed.class.package
                PRINTLN p.implementationTitle, p.implementationVersion, p.specificationVendor, p.implementationVendor
                PRINTLN CSVFormat.class.package.implementationTitle
                """);
        Outcome expected = Outcome.printed("Beds\t2.5\tGardeners\tnull\nApache Commons CSV\n");

        assertThat(bench.basil("-cp", "beds.jar", "main.basil")).isEqualTo(expected);
        assertThat(bench.basil("build", "-cp", "beds.jar", "main.basil")).isEqualTo(Outcome.printed(""));
        assertThat(bench.jar("main.jar", List.of())).isEqualTo(expected);
    }

    @Test
    void aProgramWithoutJavaCarriesNoneOfIt() throws Exception {
        bench.write("main.basil", "FOR EACH x IN [1, {\"a\": 2}]\nPRINTLN x\nNEXT")
                .basil("build", "main.basil");

        try (JarFile jar = new JarFile(bench.path("main.jar").toFile())) {
            assertThat(jar.stream().map(JarEntry::getName)).noneMatch(name -> name.contains("/interop/"));
        }
    }

    @Test
    void checkAndEvaluatedTextSeeTheClassPath() throws IOException {
        bench.write("main.basil", "IMPORT garden.Bed\nPRINTLN Bed.pick(1, 2)");

        assertThat(bench.basil("check", "-cp", "lib/beds.jar", "main.basil").error())
                .startsWith(
                        "main.basil:2:13: error: Bed.pick(Int, Int) is ambiguous; the candidates are pick(double, int), pick(int, double)\n");
        assertThat(bench.basil("-cp", "lib/tools.jar", "-e", "PRINT EVAL(\"shout(ARGS$()(0))\")", "-x"))
                .isEqualTo(Outcome.printed("-X!"));
    }

    @Test
    void importsLastAtThePrompt() {
        bench.input(
                "IMPORT garden.Bed AS B\nb1 = NEW B()\nb1.name = \"west\"\nFUNC F()\nRETURN B.count\nEND FUNC\nb1.name + F()\n:reset\nNEW B()\n");

        Outcome outcome = bench.basil("-cp", "lib/*");

        assertThat(outcome.output()).isEqualTo("west0\n");
        assertThat(outcome.error()).contains("there is no type named B");
    }

    @Test
    void aManifestMayNameFurtherJars() throws IOException {
        bench.write(
                "lib/all.zip",
                garden.only()
                        .with("META-INF/MANIFEST.MF", "Class-Path: gone.jar tools.jar\n")
                        .jar());

        assertThat(bench.basil("-cp", "lib/all.zip", "-e", "PRINT edition")).isEqualTo(Outcome.printed("2"));
    }

    @Test
    void whatIsMissingIsNamed() throws IOException {
        bench.write("notes.jar", "text").write("part.jar", garden.only("Bed").jar());

        assertThat(bench.basil("-cp", "gone.jar", "-e", "1").error())
                .startsWith("basil: error: cannot use gone.jar on the class path: ");
        assertThat(bench.basil("-cp", "notes.jar", "-e", "1"))
                .isEqualTo(Outcome.failed(
                        "basil: error: cannot use notes.jar on the class path: notes.jar is not a jar\n", 1));
        assertThat(bench.basil("-cp", "part.jar", "-e", "IMPORT garden.Bed").error())
                .contains("it needs garden.Plant, which is not on the class path");
    }

    @Test
    void theCacheNoticesAChangedJar(@TempDir Path scratch) throws Exception {
        bench.set("XDG_CACHE_HOME", bench.path("cache").toString())
                .write("main.basil", "IMPORT garden.Words\nPRINT Words.edition()");
        String run = "\"$BASIL\" -cp lib/tools.jar main.basil";

        assertThat(bench.shell(run)).isEqualTo(Outcome.printed("2"));
        bench.write(
                "lib/tools.jar",
                Library.of(scratch, "public class Words { public static String edition() { return \"third\"; } }")
                        .jar());
        assertThat(bench.shell(run)).isEqualTo(Outcome.printed("third"));
    }

    @Test
    void theExampleRunsAsAJar(@TempDir Path folder) throws Exception {
        TestRepository repository = new TestRepository(folder);
        repository.publishJarOf(org.apache.commons.lang3.StringUtils.class, "org.apache.commons");
        bench.set("HOME", repository.home().toString())
                .basil(
                        "build",
                        Checkout.ROOT.resolve("examples/java/recipe.basil").toString());

        assertThat(bench.jar("recipe.jar", List.of("6"))).isEqualTo(Outcome.printed("""
                ====== Pesto for 6 =======
                Basil......... 3 cups
                Parmesan...... 1 1/8 cups
                Olive oil..... 3/4 cups
                Pine nuts..... 1/2 cups
                Start at 18:38 to eat at seven.
                """));
    }
}
