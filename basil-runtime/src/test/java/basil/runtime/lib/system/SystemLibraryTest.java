package basil.runtime.lib.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import basil.runtime.lib.files.Handles;
import basil.runtime.lib.files.Transfers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemLibraryTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCommandSharesTheRunsWorld() {
        Sandbox run = new Sandbox(folder, "");
        EnvironmentLibrary.set(run.context, "HERB", "l'é");
        Transfers.write(run.context, Handles.open(run.context, "f", "w"), "file ");
        run.context.console().print("first ");
        assertThat(Commands.shell(run.context, "cat f; printf '%s\\n' \"$HERB\" 🌿1; echo oops >&2; exit 3"))
                .isEqualTo(3);
        run.context.close();
        assertThat(run.output()).isEqualTo("first file l'é\n🌿1\n");
        assertThat(run.error()).isEqualTo("oops\n");
    }

    @Test
    void runsDoNotShareVariables() {
        Context context = Context.builder()
                .output(OutputStream.nullOutputStream())
                .environment(Map.of("BASIL_A", "1"))
                .build();
        EnvironmentLibrary.set(context, "BASIL_B", "2");
        assertThat(EnvironmentLibrary.get(context, "BASIL_A")).isEqualTo("1");
        assertThat(EnvironmentLibrary.get(context, "PATH")).isEmpty();
        assertThat(EnvironmentLibrary.get(Sandbox.reading("").context, "BASIL_B"))
                .isEmpty();
        assertThatThrownBy(() -> EnvironmentLibrary.set(context, "A=B", "")).hasMessageEndingWith("not a valid name");
    }

    @Test
    void loadsAFileAndWarnsOfBadLines() throws IOException {
        Sandbox run = new Sandbox(folder, "");
        Files.writeString(folder.resolve(".env"), "\uFEFFA = \"x y\"\r\n; note\nbroken\nexport B=a=b\nC='\n=1");
        assertThat(EnvironmentFile.load(run.context, " ")).isEqualTo(1);
        assertThat(List.of("A", "B", "C"))
                .map(name -> EnvironmentLibrary.get(run.context, name))
                .containsExactly("x y", "a=b", "'");
        assertThat(run.error()).hasLineCount(2).contains("line 3", "line 6");
        assertThat(EnvironmentFile.load(run.context, "none")).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            8080 # of the shop      | 8080
            a#b                     | a#b
            `#0a0\t# green`         | `#0a0`
            ` # nothing`            | ``
            "x # y" # a "quoted" one | x # y
            'x # y'#close           | x # y
            "a \\" # b"             | a \\" # b
            "C:\\" # the drive      | C:\\
            "say "hi""              | say "hi"
            it's # open             | it's
            """)
    void aCommentFollowsABlankOrTheClosingQuote(String written, String value) throws IOException {
        Sandbox run = new Sandbox(folder, "");
        Files.writeString(folder.resolve(".env"), "A=" + written);
        EnvironmentFile.load(run.context);
        assertThat(EnvironmentLibrary.get(run.context, "A")).isEqualTo(value);
    }
}
