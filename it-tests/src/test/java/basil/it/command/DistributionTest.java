package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import basil.frontend.Dialects;
import basil.it.harness.Checkout;
import basil.it.harness.Needs;
import basil.it.harness.Outcome;
import basil.it.harness.Prerequisite;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import basil.runtime.catalogue.Catalogue;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archives of {@code mvn package}, unpacked outside the checkout in a read-only folder with blanks in its path. */
@EnabledOnOs(OS.LINUX)
@Slow
class DistributionTest {
    private static final String HOME = "my tools/basil home";
    private static final String BASIL = "'" + HOME + "/bin/basil' ";

    private static Path archive;
    private static Workbench bench;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        List<Path> archives = Checkout.files(Checkout.ROOT.resolve("basil-cli/target"), ".tar.gz");
        assumeTrue(!archives.isEmpty(), "the build has not reached the package phase");
        archive = archives.get(archives.size() - 1);
        bench = new Workbench(folder)
                .set("XDG_CACHE_HOME", folder.resolve("my cache").toString())
                .set("HERE", HOME)
                .set("ARCHIVE", archive.toString());

        assertThat(
                        bench.shell(
                                "mkdir -p \"$HERE\" && tar -xzf \"$ARCHIVE\" -C \"$HERE\" --strip-components=1 && chmod -R a-w \"$HERE\" && touch unpacked"))
                .isEqualTo(Outcome.printed(""));
    }

    @Test
    void runsAndBuildsWithAClassArchiveAndWritesNothingAtHome() throws Exception {
        bench.write("app.basil", "IMPORT java.time.Year\nPRINTLN Year.isLeap(2024)");

        assertThat(bench.shell("ln -s \"$HERE/bin/basil\" link && ./link app.basil"))
                .isEqualTo(Outcome.printed("true\n"));
        assertThat(bench.shell("BASIL_JAVA_OPTS=-Xlog:class+load " + BASIL + "app.basil")
                        .output())
                .contains("basil.cli.Main source: shared objects file");
        assertThat(bench.shell(BASIL + "build app.basil && \"$JAVA_HOME/bin/java\" -jar app.jar"))
                .isEqualTo(Outcome.printed("true\n"));
        assertThat(bench.shell("find \"$HERE\" -newer unpacked")).isEqualTo(Outcome.printed(""));
    }

    @ParameterizedTest
    @ValueSource(strings = {": >\"$a\"", "printf damage | dd of=\"$a\" bs=1 seek=5000000 conv=notrunc 2>/dev/null"})
    void aDamagedArchiveIsMadeAgain(String damage, @TempDir Path cache) throws Exception {
        String start = "XDG_CACHE_HOME='" + cache + "' " + BASIL + "--version";
        String archive = "a=$(ls '" + cache + "'/basil/archives/*.jsa) && ";
        assertThat(bench.shell(start + " && " + archive + "chmod u+w \"$a\" && " + damage)
                        .status())
                .isZero();

        assertThat(bench.shell("BASIL_JAVA_OPTS='-Xlog:class+load -XX:+VerifySharedSpaces' " + start)
                        .output())
                .contains("basil.cli.Main source: shared objects file");
        Outcome made = bench.shell(archive + "ls -i \"$a\"");
        assertThat(bench.shell(start + " >/dev/null && " + archive + "ls -i \"$a\""))
                .isEqualTo(made);
    }

    @Test
    void hasEveryJarThatTheManifestNames() throws Exception {
        try (JarFile jar = new JarFile(bench.path(HOME + "/basil.jar").toFile())) {
            assertThat(jar.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" "))
                    .allMatch(name -> Files.exists(bench.path(HOME).resolve(name)));
        }
    }

    @Test
    void runsWhereThereIsNoPlaceForACache() throws Exception {
        assertThat(bench.shell("XDG_CACHE_HOME=/dev/null/none " + BASIL + "-e 'PRINT 1'"))
                .isEqualTo(Outcome.printed("1"));
    }

    @Test
    void theZipHasTheSameFilesAndAScriptForWindows() throws Exception {
        try (ZipFile zip = new ZipFile(archive.toString().replace(".tar.gz", ".zip"))) {
            assertThat(zip.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(entry ->
                                    bench.path(HOME).resolve(entry.getName().split("/", 2)[1])))
                    .containsExactlyInAnyOrderElementsOf(Checkout.files(bench.path(HOME), ""));
        }
        assertThat(Checkout.read(bench.path(HOME + "/bin/basil.cmd"))).startsWith("@echo off\r\n");
    }

    @Test
    void theEmbeddingExampleNeedsOnlyTheJars() throws Exception {
        assertThat(bench.shell(
                        "cd \"$HERE/examples/embedding\" && \"$JAVA_HOME/bin/java\" -cp ../../basil.jar src/Shop.java"))
                .isEqualTo(Outcome.printed("""
                Prices for summer: 0% off
                  the order costs 20.0
                  line 11 refuses: there must be at least one pot
                Prices for autumn: 25% off
                  the order costs 15.0
                  line 11 refuses: there must be at least one pot
                """));
    }

    @Test
    @Needs(Prerequisite.BASH)
    void theShellCompletesCommandsOptionsAndDialects() throws Exception {
        assertThat(complete("bu")).containsExactly("build");
        assertThat(complete("run --cl")).containsExactly("--classpath");
        assertThat(complete("test --ju")).containsExactly("--junit");
        assertThat(complete("run --dialect ''")).containsExactlyInAnyOrderElementsOf(Dialects.NAMES);
    }

    @Test
    void theGrammarKnowsEveryBuiltin() {
        Pattern builtins = Pattern.compile(json("basil.tmLanguage.json")
                .getAsJsonObject("repository")
                .getAsJsonObject("word")
                .getAsJsonArray("patterns")
                .get(2)
                .getAsJsonObject()
                .get("match")
                .getAsString());

        assertThat(Catalogue.load().builtinNames()).allMatch(builtins.asMatchPredicate());
        assertThat(builtins.matcher("length").lookingAt()).isFalse();
    }

    @Test
    void theProblemMatcherReadsWhatCheckPrints() throws Exception {
        String matcher = json("package.json")
                .getAsJsonObject("contributes")
                .getAsJsonArray("problemMatchers")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("pattern")
                .get("regexp")
                .getAsString();
        String report = bench.write("my app.basil", "PRINT y\nPRINT Nothing(1)")
                .basil("check", "my app.basil")
                .error();

        assertThat(Pattern.compile(matcher, Pattern.MULTILINE)
                        .matcher(report)
                        .results()
                        .map(found -> String.join("|", found.group(1), found.group(2), found.group(3), found.group(4))))
                .containsExactly("my app.basil|1|7|warning", "my app.basil|2|7|error");
        assertThat(Checkout.read(Checkout.ROOT.resolve("docs/editors.md"))).contains(matcher.replace("\\", "\\\\"));
    }

    private static JsonObject json(String name) {
        return JsonParser.parseString(Checkout.read(bench.path(HOME + "/editors/vscode/" + name)))
                .getAsJsonObject();
    }

    private static List<String> complete(String words) throws Exception {
        bench.write("complete.bash", """
                . "$HERE/completion/basil.bash"
                COMP_WORDS=(basil %s)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                COMP_LINE=${COMP_WORDS[*]}
                _complete_basil
                printf '%%s\\n' "${COMPREPLY[@]}"
                """.formatted(words));
        return bench.shell("bash complete.bash")
                .output()
                .lines()
                .map(word -> word.replace("'", "").strip())
                .toList();
    }
}
