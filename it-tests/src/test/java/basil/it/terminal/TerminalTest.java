package basil.it.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Needs;
import basil.it.harness.Outcome;
import basil.it.harness.Pane;
import basil.it.harness.Prerequisite;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The terminal built-ins, in a pseudo-terminal. */
@Slow
@Needs(Prerequisite.TMUX)
class TerminalTest {
    private static final String TAKE_OVER = """
            ALTSCREEN_ON: CURSOR_HIDE: COLOR "red": TERM.RAW TRUE
            PRINTLN "taken"
            DO
              SLEEP 10
              SELECT CASE INKEY$()
                CASE "n": BREAK
                CASE "e": RAISE "on purpose"
                CASE "x": EXIT 3
                CASE "s": STOP
              END SELECT
            LOOP
            """;

    private Workbench bench;
    private Pane pane;

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        bench = new Workbench(folder);
        pane = new Pane(bench);
    }

    @AfterEach
    void close() throws Exception {
        pane.close();
    }

    @ParameterizedTest
    @CsvSource({"n, 0, ''", "e, 1, on purpose", "x, 3, ''", "s, 0, stopped by STOP", "C-c, 130, ''"})
    void isRestoredHoweverTheProgramEnds(String key, int status, String message) throws Exception {
        bench.write("app.basil", TAKE_OVER);
        pane.enter("clear; trap : INT; stty -g >before; $BASIL app.basil; s=$?; stty -g >after; echo status $s.")
                .await("taken");
        assertThat(pane.fact("alternate_on") + pane.fact("cursor_flag")).isEqualTo("10");
        pane.press(key).await("status " + status + ".");
        assertThat(pane.fact("alternate_on") + pane.fact("cursor_flag")).isEqualTo("01");
        assertThat(pane.screen()).contains(message).doesNotContain("taken");
        assertThat(pane.styledScreen()).doesNotContainPattern("\033\\[31m[^\033]*status");
        assertThat(bench.path("after")).hasSameTextualContentAs(bench.path("before"));
    }

    @Test
    void keysArriveAtOnceAndUnseenAndLinesStillWork() throws Exception {
        run("""
                TERM.RAW ON: PRINTLN "keys"
                DO
                  key% = INKEY%()
                  IF key% <> 0 THEN PRINT key% + " "
                LOOP UNTIL key% = 13
                name$ = INPUT$("\\nname? ")
                answer$ = INPUTC$("sure? ")
                PRINTLN "\\n" + name$ + "/" + answer$
                """);
        pane.await("keys").press("a Up F2 PageDown BSpace C-s Enter").await("name?");
        pane.type("Zoëx").press("BSpace Enter").await("sure?").press("y");
        pane.await("keys\n97 1000 1102 1007 8 19 13\nname? Zoë\nsure? y\nZoë/y\n");
    }

    @Test
    void theCursorStackHoldsEightPlacesAndKeepsKeysTypedMeanwhile() throws Exception {
        run("""
                CLS: TERM.RAW ON
                FOR i = 1 TO 9
                  LOCATE i, i: PRINT "日": CURSOR_SAVE
                NEXT
                LOCATE 1, 12: PRINT "type"
                DO: CURSOR_SAVE: CURSOR_RESTORE: key$ = INKEY$(): LOOP UNTIL key$ <> ""
                FOR i = 9 TO 3 STEP -1
                  CURSOR_RESTORE: PRINT i
                NEXT
                CURSOR_RESTORE: PRINT key$
                LOCATE 999, 13: PRINTLN "|"
                """);
        pane.await("type").press("k").await("|");
        assertThat(pane.screen()).startsWith("日\n 日\n  日3k\n   日4\n").contains("        日9\n", " ".repeat(79) + "|");
    }

    @Test
    void stylesShowAndTheSizeFollowsTheWindow() throws Exception {
        run("""
                COLOR 10, "blue": PRINT "leaf": COLOR_RESET
                ATTR 0, 1, 0: PRINT "line": ATTR_RESET
                PRINTLN " " + TERM_COLS%() + "x" + TERM_ROWS%()
                WHILE TERM_COLS%() = 80: SLEEP 10: WEND
                PRINTLN TERM_COLS%() + "x" + TERM_ROWS%()
                """);
        pane.await("leafline 80x24").resize(60, 20);
        assertThat(pane.await("60x20").styledScreen())
                .contains("\033[92m\033[44mleaf")
                .containsPattern("\033\\[4m\\S*line");
    }

    @Test
    void snakeIsPlayableFromAJar() throws Exception {
        assertThat(bench.basil(
                        "build", Checkout.ROOT.resolve("examples/snake.basil").toString()))
                .isEqualTo(Outcome.printed(""));
        pane.enter("clear; $JAVA_HOME/bin/java -jar snake.jar").await("Space starts");
        pane.press("Space p").await("Paused").press("Space Up").await("Game over");
        assertThat(pane.styledScreen().lines().toList().get(2)).contains("\033[102m");
        assertThat(pane.press("q").await("Best score").screen()).startsWith("Best score: ");
    }

    @Test
    void aProgramThatNeedsNoTerminalNeverLoadsJLine() throws Exception {
        bench.write("plain.basil", "PRINTLN INPUT$(\"word? \") + \"!\"");
        pane.enter("clear; BASIL_JAVA_OPTS=-Xlog:class+load:file=loaded $BASIL plain.basil")
                .await("word?");
        pane.enter("thyme").awaitEnd("thyme!\n$");
        assertThat(bench.path("loaded")).content().contains("LineInput").doesNotContain("org.jline");
    }

    private void run(String program) throws Exception {
        bench.write("app.basil", program);
        pane.enter("clear; $BASIL app.basil");
    }
}
