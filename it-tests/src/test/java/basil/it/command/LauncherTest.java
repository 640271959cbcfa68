package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Launcher;
import basil.it.harness.Needs;
import basil.it.harness.Outcome;
import basil.it.harness.Prerequisite;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: the {@code basil} script, pipes and terminals. */
@EnabledOnOs(OS.LINUX)
@Slow
class LauncherTest {
    private static final String RED = "\033[1;31merror:\033[0m";

    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) throws Exception {
        bench = new Workbench(folder).write("hi.basil", "PRINTLN \"hi\", JOIN$(ARGS$(), \"|\")\nEXIT 3");
    }

    @Test
    void worksFromAnotherFolderThroughAChainOfLinks() throws Exception {
        Files.createSymbolicLink(bench.path("first"), Launcher.PATH);
        Files.createSymbolicLink(Files.createDirectory(bench.path("my bin")).resolve("second"), Path.of("../first"));
        assertThat(bench.shell("'my bin/second' hi.basil 'a b' '*'")).isEqualTo(new Outcome("hi\ta b|*\n", "", 3));
    }

    @Test
    void runsAScriptThroughItsFirstLine() throws Exception {
        bench.write("greet", "#!/usr/bin/env basil\nPRINTLN \"hello \" + ARGS$()(0) + INPUT$()\n")
                .input("!\n");
        assertThat(bench.shell("chmod +x greet && PATH=\"${BASIL%/*}:$PATH\" ./greet --you"))
                .isEqualTo(Outcome.printed("hello --you!\n"));
    }

    @Test
    void buildsOnFirstUseAndAfterAChangeOnly() throws Exception {
        bench.write("bin/mvn", """
                #!/bin/sh
                mkdir -p basil-cli/target && cp -R "${BASIL%/*}/basil-cli/target/launcher" basil-cli/target
                echo BUILD SUCCESS
                """);
        bench.write("copy/pom.xml", "").write("copy/basil-cli/pom.xml", "").write("copy/basil-cli/src/main/A.java", "");
        bench.shell("chmod +x bin/mvn && cp \"$BASIL\" copy && find copy -exec touch -t 200001010000 {} +");
        String run = "PATH=\"$PWD/bin:$PATH\" copy/basil -e 'PRINTLN 1'";
        Outcome first = bench.shell(run);
        assertThat(first.output()).isEqualTo("1\n");
        assertThat(first.error()).startsWith("basil: building the compiler");
        assertThat(bench.shell(run)).isEqualTo(Outcome.printed("1\n"));

        bench.write("bin/mvn", "#!/bin/sh\necho '[ERROR] A.java is broken'\n");
        Outcome broken = bench.shell("touch -d tomorrow copy/basil-cli/src/main/A.java && " + run);
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.error()).contains("A.java is broken", "the build failed");
    }

    @Test
    void aCachedProgramKeepsItsWarningsAndNoticesAChangedClassFile() throws Exception {
        bench.set("XDG_CACHE_HOME", bench.path("cache").toString())
                .write("main.basil", "PRINTLN CLASS(\"part\").Size; 0")
                .write("part.basil", "Size = 1");
        Outcome uncached = bench.shell("\"$BASIL\" run --no-cache main.basil");
        assertThat(uncached.error()).contains("warning");
        assertThat(bench.path("cache")).doesNotExist();
        assertThat(bench.shell("\"$BASIL\" main.basil")).isEqualTo(uncached);
        assertThat(bench.path("cache/basil")).isNotEmptyDirectory();
        assertThat(bench.shell("\"$BASIL\" main.basil")).isEqualTo(uncached);
        assertThat(bench.write("part.basil", "Size = 2")
                        .shell("\"$BASIL\" main.basil")
                        .output())
                .isEqualTo("2\n");
    }

    @ParameterizedTest
    @CsvSource({
        "BASIL_JAVA_OPTS=-Dsome=thing, Copy",
        "BASIL_JAVA_OPTS=-XX:+UseParallelGC, PS Scavenge",
        "JDK_JAVA_OPTIONS=-XX:+UseG1GC, G1 Young Generation"
    })
    void theCollectorIsSerialUnlessTheUserNamesOne(String setting, String collector) throws Exception {
        bench.write("collectors.basil", """
                IMPORT java.lang.management.ManagementFactory
                FOR EACH collector IN ManagementFactory.getGarbageCollectorMXBeans()
                  PRINTLN collector.getName()
                NEXT
                """);
        assertThat(bench.shell(setting + " \"$BASIL\" collectors.basil")
                        .output()
                        .lines())
                .contains(collector);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LC_ALL=C", "LC_ALL= LANG=tr_TR.UTF-8", "BASIL_JAVA_OPTS=-Duser.language=tr"})
    void noResultDependsOnTheLocale(String setting) throws Exception {
        bench.write("a.txt", """
                dim 名前$(1): 名前$(1) = args$()(0)
                writefile "ü.txt", ucase$("i") + lcase$("I") + str$(1.5)
                if instr("aai", "i") = 2 then println 名前$(1), readfile$("ü.txt")
                """)
                .write("start", "mkdir 'é 日本'; mv a.txt 'é 日本/ı.basil'; " + setting + " \"$BASIL\" 'é 日本/ı.basil' ç");
        assertThat(bench.shell("sh start")).isEqualTo(Outcome.printed("ç\tIi1.5\n"));
    }

    @Test
    @Needs(Prerequisite.SCRIPT)
    void errorsAreColouredOnATerminal() throws Exception {
        assertThat(onTerminal("\"$BASIL\" -e \"PRINTLN (\"")).contains(RED + " expected an expression");
        assertThat(onTerminal("\"$BASIL\" -e \"RAISE 7\" >/dev/null")).contains(RED + " 7");
    }

    @Test
    @Needs(Prerequisite.SCRIPT)
    void errorsArePlainUnderNoColorOrInAPipe() throws Exception {
        assertThat(onTerminal("NO_COLOR=1 \"$BASIL\" -e \"RAISE 7\""))
                .isEqualTo("<code>:1: error: 7\r\n  | RAISE 7\r\n");
        assertThat(onTerminal("\"$BASIL\" -e \"RAISE 7\" 2>&1 | cat"))
                .isEqualTo("<code>:1: error: 7\r\n  | RAISE 7\r\n");
    }

    private String onTerminal(String line) throws Exception {
        return bench.set("TERM", "xterm")
                .shell("script -qec '" + line + "' /dev/null")
                .output();
    }
}
