package basil.it.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Needs;
import basil.it.harness.Pane;
import basil.it.harness.Prerequisite;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The prompt, in a pseudo-terminal. */
@Slow
@Needs(Prerequisite.TMUX)
class LineEditingTest {
    private Workbench bench;
    private Pane pane;

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        bench = new Workbench(folder);
        pane = new Pane(bench);
        pane.enter("clear; stty -g >before; $BASIL").awaitEnd(">");
    }

    @AfterEach
    void close() throws Exception {
        pane.close();
    }

    @Test
    void ctrlCStopsWhatRunsAndKeepsTheVariables() throws Exception {
        List<String> waits =
                List.of("DO: TRY: n = n: CATCH: END TRY: LOOP", "SLEEP 600000", "a$ = INPUT$()", "a$ = INPUTC$()");
        for (int i = 0; i < waits.size(); i++) {
            pane.enter("CLS: n = " + i + ": PRINTLN 6 * 7: " + waits.get(i)).awaitEnd("42");
            pane.press("C-c").awaitEnd("Interrupted\n>").enter("n + 100").awaitEnd("10" + i + "\n>");
        }
        pane.enter("WHILE TRUE").awaitEnd(".").press("C-c").awaitEnd(">");
        pane.enter("INPUT$(\"name? \") + n").awaitEnd("\nname?").enter("Ada").awaitEnd("name? Ada\nAda3\n>");
    }

    @Test
    void tabCompletesKeywordsBuiltInsVariablesMembersAndFiles() throws Exception {
        bench.write("garden.basil", "");
        pane.enter("TYPE Pot { DIM Litres% }: DIM greenhouse AS Pot: shed = {\"shelf\": greenhouse}")
                .awaitEnd(">");
        Map<String, String> completions = Map.of(
                "gosu", "GOSUB",
                "x = urlen", "x = URLENCODE$",
                "TERM.PO", "TERM.POLLKEY$",
                "green", "greenhouse",
                "shed.shelf.l", "shed.shelf.Litres%",
                ":res", ":reset",
                ":load gar", ":load garden.basil");
        for (Map.Entry<String, String> each : completions.entrySet()) {
            pane.type(each.getKey())
                    .press("Tab")
                    .awaitEnd("> " + each.getValue())
                    .press("C-u");
        }
    }

    @Test
    void anEntryIsHighlightedAndRecalledInTheNextRun() throws Exception {
        pane.enter("FOR i = 1 TO 2")
                .awaitEnd(".")
                .enter("PRINT LEN(\"a!b\") ' note")
                .enter("NEXT")
                .awaitEnd("33\n>");
        assertThat(pane.styledScreen()).contains("[35mFOR", "[33m1", "[36mLEN", "[32m\"a!b\"", "[2m ' note");
        pane.press("C-d").awaitEnd("$").enter("clear; stty -g >after; $BASIL").awaitEnd("leave.\n>");
        pane.press("Up").awaitEnd("> FOR i = 1 TO 2\n. PRINT LEN(\"a!b\") ' note\n. NEXT");
        assertThat(bench.path("after")).hasSameTextualContentAs(bench.path("before"));
    }

    @Test
    void theKeysForAnOutsideEditorLeaveTheEntryAlone() throws Exception {
        pane.type("6 * ").awaitEnd("6 *").press("C-x").press("C-e").enter("7").awaitEnd("> 6 * 7\n42\n>");
    }

    @Test
    void aTerminalWithoutASizeShowsWhatIsTyped() throws Exception {
        pane.press("C-d")
                .awaitEnd("$")
                .enter("clear; stty rows 0 cols 0; $BASIL")
                .awaitEnd("leave.\n>");
        pane.enter("6 * 7").awaitEnd("> 6 * 7\n42\n>");
    }

    @Test
    void aPasteMayMixNumberedLinesCommandsAndCode() throws Exception {
        pane.type("\033[200~10 PRINTLN word$\rIF TRUE THEN\r\tword$ = \"pasted\"\rEND IF\rRUN\033[201~")
                .press("Enter")
                .awaitEnd("RUN\npasted\n>");
    }
}
