package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import basil.it.harness.Checkout;
import basil.it.harness.Needs;
import basil.it.harness.Outcome;
import basil.it.harness.Prerequisite;
import basil.it.harness.ProgramCase;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The prompt, from a pipe. */
class PromptTest {
    @TempDir
    Path folder;

    static Stream<ProgramCase> transcripts() {
        return Checkout.files(Checkout.ROOT.resolve("it-tests/prompt"), ".expected").stream()
                .map(file -> ProgramCase.of(file.getFileName().toString(), "", Map.of(), Checkout.read(file)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("transcripts")
    void answersAsExpected(ProgramCase transcript) throws IOException {
        List<String> line = new ArrayList<>(List.of("cli"));
        line.addAll(transcript.arguments());
        assertEquals(
                transcript.expected().toString(),
                transcript.setUpIn(folder).basil(line).toString());
    }

    @Test
    void helpShowsTheCommandsAndTheManual() {
        Workbench bench = new Workbench(folder);
        assertThat(bench.input(":help\n").basil().output()).contains(":vars", "LIST");
        assertThat(bench.input(":help mid\n").basil()).isEqualTo(bench.basil("doc", "MID$"));
    }

    @Test
    void aSavedProgramRunsAndALoadedFileIsSavedUnchanged() throws IOException {
        String text = "' two\n\nPRINTLN \"a\n  b\"\n";
        Workbench bench = new Workbench(folder).write("old.basil", text);
        bench.input("LOAD old\nSAVE copy\nNEW\n20 PRINTLN 2\n10 GOTO 20\n15 PRINTLN 1\nSAVE new\n")
                .basil();
        assertThat(bench.path("copy.basil")).hasContent(text);
        assertThat(bench.basil("new.basil")).isEqualTo(Outcome.printed("2\n"));
    }

    @Test
    @Slow
    @Needs(Prerequisite.GNU_ENV)
    void anInterruptStopsALoopAlsoInAPipe() throws Exception {
        Outcome outcome = new Workbench(folder)
                .input("n = 5\nSHELL \"(sleep 0.2; kill -INT $PPID) &\": DO: LOOP\nn\n")
                .shell("env --default-signal=INT \"$BASIL\"");
        assertThat(outcome).isEqualTo(new Outcome("5\n", "Interrupted\n", 0));
    }
}
