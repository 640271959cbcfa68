package basil.it.java;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import basil.codegen.api.ScriptCompiler;
import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.TestRepository;
import basil.it.harness.Workbench;
import basil.it.web.ServedSite;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code #DEPS}, against a repository in a temporary folder. */
class DependenciesTest {
    private static final String PLANT = "#DEPS garden:plant:1.0\nIMPORT garden.Plant\n";
    private static final String GROW = PLANT + "PRINTLN Plant.grow()\n";

    private static byte[] plant;
    private static byte[] clay;
    private static byte[] loam;

    private Path folder;
    private TestRepository repository;
    private Workbench bench;

    @BeforeAll
    static void compileLibraries(@TempDir Path scratch) throws IOException {
        String soil = "public class Soil { public static String kind() { return \"%s\"; } }";
        Library both = Library.of(
                scratch,
                soil.formatted("clay"),
                "public class Plant { public static int count; public static String grow() { count++; return \"in \" + Soil.kind(); } }");
        plant = both.only("Plant").jar();
        clay = both.only("Soil").jar();
        loam = Library.of(scratch, soil.formatted("loam")).jar();
    }

    @BeforeEach
    void publish(@TempDir Path temporary) throws IOException {
        folder = temporary.resolve("work");
        repository = new TestRepository(temporary);
        repository.publish("garden:soil:1.0", clay);
        repository.publish("garden:soil:2.0", loam);
        repository.publish(
                "garden:plant:1.0",
                plant,
                "garden:soil:1.0",
                "garden:absent:1.0 <scope>test</scope>",
                "garden:extra:1.0 <optional>true</optional>");
        bench = new Workbench(folder).set("HOME", repository.home().toString()).write("app.basil", GROW);
    }

    @Test
    void downloadsWhatALibraryNeedsAndSaysSoOnce() {
        Outcome first = bench.basil("app.basil");

        assertThat(first.output()).isEqualTo("in clay\n");
        assertThat(first.error().lines())
                .hasSize(3)
                .contains("basil: downloading plant-1.0.jar (1 KB)", "basil: downloading soil-1.0.jar (1 KB)");
        assertThat(repository.home().resolve(".m2/repository/garden/soil/1.0/soil-1.0.jar"))
                .exists();
        assertThat(bench.basil("--no-cache", "app.basil")).isEqualTo(Outcome.printed("in clay\n"));
    }

    @Test
    void versionsAreSettledOverEveryFileOfTheProgram() throws IOException {
        bench.write("bed.basil", "#DEPS garden:soil:2.0\nsize = 3").write("lib.basil", PLANT);

        assertThat(run("INCLUDE \"lib.basil\"\nPRINT Plant.grow(), CLASS(\"bed\").size")
                        .output())
                .isEqualTo("in loam\t3");
        assertThat(run("#DEPS garden:soil:1.0\nPRINT CLASS(\"bed\").size").error())
                .startsWith(
                        "bed.basil:1:7: error: cannot get garden:soil:2.0: line 1 of main.basil asks for version 1.0, and a program can have only one\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#DEPS garden:plant:1.0 garden:soil:2.0",
                "  #deps garden:plant:1.0, garden:soil:2.0; ' two at once",
                "#DEPS garden:plant:1.0@jar\r\n#DEPS garden:soil:[1.5,3)",
                "#DEPS garden:plant:1.0 garden:soil:1.5+",
                "#DEPS garden:bill:1@pom\n#DEPS garden:plant"
            })
    void takesTheFormsOfJBang(String lines) throws IOException {
        repository.publishBill("garden:bill:1", "garden:plant:1.0", "garden:soil:2.0");
        repository.write(
                repository.remote().resolve("garden/soil/maven-metadata.xml"),
                "<metadata><versioning><versions><version>1.0</version><version>2.0</version></versions></versioning></metadata>"
                        .getBytes(UTF_8));

        assertThat(run(lines + "\nIMPORT garden.Plant\nPRINT Plant.grow()").output())
                .isEqualTo("in loam");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#DEPS the garden'            | 1:7 | the is no coordinate
            '#DEPS'                       | 1:1 | it names nothing
            '#DEPS garden:plant'          | 1:7 | garden:plant has no version
            '#DEPS garden:soil:1.0 ..:a:1' | 1:23 | ..:a:1 is no coordinate
            """)
    void aLineThatIsNoCoordinateStaysAComment(String line, String place, String reason) throws IOException {
        Outcome outcome = run(line + "\nPRINT 1");

        assertThat(outcome.output()).isEqualTo("1");
        assertThat(outcome.error())
                .startsWith("main.basil:" + place + ": warning: this #DEPS line is a comment, since " + reason
                        + "; write #DEPS group:artifact:version [deps-comment]\n");
        assertThat(repository.home().resolve(".m2/repository")).doesNotExist();
    }

    @Test
    void proseAndStringsAskForNothing() throws IOException {
        assertThat(run("#deps come later\n#DEPSTORY\nPRINT `\n#DEPS a:b:1\n`"))
                .isEqualTo(Outcome.printed("\n#DEPS a:b:1\n"));
    }

    @Test
    void aWrongCoordinateIsTheOnlyErrorAndStandsAtItsLine() throws IOException {
        repository.publish("garden:weed:1.0", clay, "garden:root:9");

        assertThat(run("#DEPS garden:soil:1.0\n#DEPS garden:plnat:1.0\nIMPORT garden.Plant"))
                .isEqualTo(Outcome.failed("""
                        main.basil:2:7: error: cannot get garden:plnat:1.0: there is no such library at %s
                          #DEPS garden:plnat:1.0
                                ^~~~~~~~~~~~~~~~
                        """.formatted(repository.remote().toUri()), 1));
        assertThat(run("#DEPS garden:soil:1.0\n#DEPS garden:weed:1.0").error())
                .startsWith(
                        "main.basil:2:7: error: cannot get garden:weed:1.0: it needs garden:root:9, but there is no such library");
    }

    @Test
    void aFileThatFailsItsChecksumIsNotKept() throws IOException {
        Files.write(repository.fileOf("garden:soil:1.0", "jar"), loam);
        assertThat(run(GROW).error())
                .contains("it needs garden:soil:1.0, but its file at ", " does not match its checksum\n");

        Files.delete(repository.fileOf("garden:soil:1.0", "jar.sha1"));
        assertThat(run(GROW).error()).contains(" has no checksum\n");
        assertThat(repository.home().resolve(".m2/repository/garden/soil/1.0/soil-1.0.jar"))
                .doesNotExist();
    }

    @Test
    void offlineUsesOnlyTheLocalRepository() throws IOException {
        String refusal =
                "app.basil:1:7: error: cannot get garden:plant:1.0: it is not in the local repository, and nothing is downloaded when offline\n";
        assertThat(bench.basil("--offline", "app.basil").error()).startsWith(refusal);
        repository.mirror(repository.remote().toUri().toString(), "<offline>true</offline>");
        assertThat(bench.basil("check", "app.basil").error()).startsWith(refusal);

        repository.mirror(repository.remote().toUri().toString(), "");
        assertThat(bench.basil("check", "app.basil").status()).isZero();
        assertThat(bench.basil("run", "--offline", "--no-cache", "app.basil")).isEqualTo(Outcome.printed("in clay\n"));
    }

    @Test
    void aJarThatHasGoneFromTheLocalRepositoryIsFetchedAgain() throws IOException {
        bench.basil("app.basil");
        Files.delete(repository.home().resolve(".m2/repository/garden/soil/1.0/soil-1.0.jar"));

        assertThat(bench.basil("app.basil").output()).isEqualTo("in clay\n");
    }

    @Test
    void aDamagedJarIsNamed() throws IOException {
        bench.basil("app.basil");
        Path jar = Files.writeString(repository.home().resolve(".m2/repository/garden/soil/1.0/soil-1.0.jar"), "half");

        assertThat(bench.basil("app.basil").error())
                .contains(jar + " cannot be read as a jar; delete it, and it is downloaded again\n");
    }

    @Test
    void theSettingsGiveThePasswordAndTheLocalRepository() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
                    Path file = Path.of(
                            repository.remote() + exchange.getRequestURI().getPath());
                    byte[] content = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
                    exchange.sendResponseHeaders(content.length > 0 ? 200 : 404, content.length);
                    exchange.getResponseBody().write(content);
                    exchange.close();
                })
                .setAuthenticator(new com.sun.net.httpserver.BasicAuthenticator("garden") {
                    @Override
                    public boolean checkCredentials(String user, String password) {
                        return password.equals("s3cret");
                    }
                });
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        String settings = "<localRepository>" + bench.path("jars") + "</localRepository>"
                + "<servers><server><id>test</id><username>ann</username><password>%s</password></server></servers>";
        try {
            repository.mirror(url, settings.formatted("wr0ng"));
            assertThat(run(GROW).error())
                    .contains("downloading from " + url + " failed: ", "401")
                    .doesNotContain("wr0ng");

            repository.mirror(url, settings.formatted("s3cret"));
            assertThat(run(GROW).output()).isEqualTo("in clay\n");
            assertThat(bench.path("jars/garden/plant/1.0/plant-1.0.jar")).exists();
        } finally {
            server.stop(0);
        }
        assertThat(run("#DEPS garden:soil:2.0").error())
                .contains("downloading from " + url + " failed: Connection refused\n");
    }

    @Test
    void brokenSettingsAreNamedButNotQuoted() throws IOException {
        repository.mirror("file:/none", "<servers><server><password>s3cret</pass></server></servers>");

        assertThat(run(GROW).error())
                .contains("settings.xml is not valid at line 3\n")
                .doesNotContain("s3cret");
    }

    @Test
    void holdsForTestsExplainAndWhatARunCompiles() throws IOException {
        bench.write(
                "a_test.basil",
                PLANT
                        + "SUB TestGrows()\n  ASSERT Plant.grow() = \"in clay\"\n  EXEC(\"IMPORT garden.Soil\")\nEND SUB");

        assertThat(bench.basil("test").output()).contains("1 passed");
        assertThat(bench.basil("explain", "--ir", "app.basil").output()).contains("grow");
        assertThat(run("EXEC(\"#DEPS garden:soil:1.0\\nIMPORT garden.Soil\")").error())
                .contains("garden:soil:1.0 is not fetched, since #DEPS is not allowed here");
    }

    @Test
    void aJarOfTheClassPathSeesTheLibraries() throws IOException {
        bench.write("plant.jar", plant)
                .write("main.basil", "#DEPS garden:soil:2.0\nIMPORT garden.Plant\nPRINT Plant.grow()");

        assertThat(bench.basil("-cp", "plant.jar", "main.basil").output()).isEqualTo("in loam");
    }

    @Test
    void thePromptKeepsItsClassesAsItGainsLibraries() {
        Outcome outcome = bench.input("""
                #DEPS garden:soil:2.0
                IMPORT garden.Soil
                #DEPS garden:none:1.0
                #DEPS garden:plant:1.0
                IMPORT garden.Plant
                Plant.grow()
                #DEPS garden:soil:1.0
                Plant.count
                """).basil();

        assertThat(outcome.output()).isEqualTo("in loam\n1\n");
        assertThat(outcome.error().lines().filter(line -> line.contains("error")))
                .hasSize(2)
                .last()
                .isEqualTo(
                        "<prompt>:1:7: error: cannot get garden:soil:1.0: version 2.0 is in use; start the prompt again to change it");
    }

    @Test
    @ResourceLock(ServedSite.THREADS)
    void pagesWithTheSameLibrariesShareThemAndAFailedDownloadIsTriedAgain() throws IOException {
        String page = "#DEPS garden:plant:1.0\n%s<?basil IMPORT garden.Plant ?><?= Plant.grow() ?> <?= Plant.count ?>";
        bench.write("a.basil", page.formatted(""))
                .write("b.basil", page.formatted(""))
                .write("c.basil", page.formatted("#DEPS garden:soil:3.0\n"));

        try (ServedSite site =
                new ServedSite(folder, Map.of("HOME", repository.home().toString()))) {
            assertThat(site.visitor().get("/a.basil").body()).isEqualTo("in clay 1");
            assertThat(site.visitor().get("/c.basil").status()).isEqualTo(500);
            repository.publish("garden:soil:3.0", loam);
            assertThat(site.visitor().get("/c.basil").body()).isEqualTo("in loam 1");
            assertThat(site.visitor().get("/b.basil").body()).isEqualTo("in clay 2");
        }
    }

    @Test
    @Slow
    void aJarRunsWithoutTheRepository() throws Exception {
        assertThat(bench.basil("build", "app.basil").status()).isZero();

        assertThat(bench.shell("rm -r ../home ../remote && \"$JAVA_HOME/bin/java\" -jar app.jar"))
                .isEqualTo(Outcome.printed("in clay\n"));
    }

    @Test
    @Slow
    void theResolverIsHiddenFromProgramsAndLoadedOnlyForNewCoordinates() throws Exception {
        String loadsResolver =
                "BASIL_JAVA_OPTS=-Xlog:class+load:file=loaded \"$BASIL\" app.basil 2>/dev/null && grep -c 'aether.RepositorySystem ' loaded";

        assertThat(bench.shell(loadsResolver).output()).isEqualTo("in clay\n1\n");
        assertThat(bench.shell(loadsResolver).output()).isEqualTo("in clay\n0\n");
        assertThat(bench.write("app.basil", GROW + "PRINTLN 2")
                        .shell(loadsResolver)
                        .output())
                .isEqualTo("in clay\n2\n0\n");
        assertThat(bench.write("app.basil", GROW + "IMPORT org.slf4j.Logger")
                        .shell("\"$BASIL\" --no-cache app.basil")
                        .error())
                .contains("cannot import org.slf4j.Logger");
    }

    @Test
    void anEmbeddedScriptFetchesNothingUnasked() {
        assertThat(new ScriptCompiler()
                        .compile("a.basil", "#DEPS garden:plant:1.0\nx = 1")
                        .warnings())
                .singleElement()
                .asString()
                .contains("garden:plant:1.0 is not fetched, since #DEPS is not allowed here; put it on the class path");
    }

    @Test
    @Slow
    void aHostMayAllowIt() throws Exception {
        bench.write("Host.java", """
                class Host {
                    public static void main(String[] args) throws Exception {
                        var compiler = new basil.codegen.api.ScriptCompiler().withDownloads();
                        try (var run = compiler.compile(java.nio.file.Path.of("app.basil")).newRun()) {
                            run.execute();
                        }
                    }
                }
                """);

        assertThat(bench.shell(
                                "\"$JAVA_HOME/bin/java\" -cp \"${BASIL%/*}/basil-cli/target/launcher/basil.jar\" Host.java")
                        .output())
                .isEqualTo("in clay\n");
    }

    /** Without the lines of progress. */
    private Outcome run(String program) throws IOException {
        Outcome outcome = bench.write("main.basil", program).basil("main.basil");
        return new Outcome(
                outcome.output(),
                outcome.error().replaceAll("(?m)^basil: (looking|downloading).*\n", ""),
                outcome.status());
    }
}
