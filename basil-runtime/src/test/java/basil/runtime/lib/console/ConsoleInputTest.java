package basil.runtime.lib.console;

import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import basil.runtime.host.TerminalModes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleInputTest {
    @Test
    void readsLinesAndShowsThePromptFirst() {
        Sandbox run = Sandbox.reading("\uFEFFé\r\n\nlast");
        assertThat(LineInput.line(run.context, "? ")).isEqualTo("é");
        assertThat(run.output()).isEqualTo("? ");
        assertThat(LineInput.line(run.context)).isEmpty();
        assertThat(LineInput.atEnd(run.context)).isFalse();
        assertThat(LineInput.line(run.context)).isEqualTo("last");
        assertThat(LineInput.atEnd(run.context)).isTrue();
        assertThat(LineInput.line(run.context)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "[A, 1000",
        "OB, 1001",
        "[D, 1002",
        "[1;5C, 1003",
        "[H, 1004",
        "[4~, 1005",
        "[5~, 1006",
        "[6;2~, 1007",
        "[2~, 1008",
        "[3~, 1009",
        "OP, 1101",
        "[[E, 1105",
        "[15~, 1105",
        "[24~, 1112",
        "[200~, 0",
        "'', 27"
    })
    void decodesEscapeSequences(String sequence, int code) {
        Context context = Sandbox.reading("\033" + sequence + "x").context;
        assertThat(KeyInput.pollCode(context)).isEqualTo(code);
        assertThat(KeyInput.pollCharacter(context)).isEqualTo("x");
        assertThat(KeyInput.pollCode(context)).isZero();
    }

    @Test
    void aLetterIsNotMistakenForAFunctionKey() {
        Context context = Sandbox.reading("э\033OP\r\n\177").context;
        for (String expected : List.of("э", "", "\r", "\b", "")) {
            assertThat(KeyInput.pollCharacter(context)).isEqualTo(expected);
        }
    }

    @Test
    void inputcEchoesOnlyAscii() {
        Sandbox run = Sandbox.reading("é\ny");
        for (String expected : List.of("", "", "y", "")) {
            assertThat(KeyInput.character(run.context)).isEqualTo(expected);
        }
        run.context.close();
        assertThat(run.output()).isEqualTo("y");
    }

    @Test
    void returnsToLineModeBeforeItsPromptCanShow() {
        Sandbox run = Sandbox.reading("dill\n");
        List<String> shownAtChanges = new ArrayList<>();
        run.context.addPart(TerminalModes.class, new TerminalModes() {
            @Override
            protected void leaveKeyMode() {
                run.context.console().flush();
                shownAtChanges.add(run.output());
            }

            @Override
            protected void undo() {}

            @Override
            public void flush() {}

            @Override
            public void onShutdown() {}

            @Override
            public void close() {}
        });
        assertThat(LineInput.line(run.context, "? ")).isEqualTo("dill");
        assertThat(shownAtChanges).startsWith("");
    }
}
