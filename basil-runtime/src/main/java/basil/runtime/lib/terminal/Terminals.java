package basil.runtime.lib.terminal;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The terminal as a whole: its size, its modes, and the last error. */
public final class Terminals {
    private Terminals() {}

    /**
     * Gets the terminal ready, which otherwise happens on first use and then takes a moment. It may be repeated.
     *
     * <pre>{@code
     * TERM.INIT
     * PRINTLN "Ready"
     * TERM.END
     * --- out
     * Ready
     * }</pre>
     */
    @Builtin("TERM.INIT")
    public static void prepare(Context context) {
        Screen.of(context).canAnswer();
    }

    /**
     * Puts the terminal back as the program found it: the main screen, a visible cursor, plain text and input by the
     * line. This also happens when the program ends, in whatever way. It may be repeated.
     *
     * <pre>{@code
     * TERM.RAW TRUE
     * TERM.END
     * PRINTLN "Back to normal"
     * --- out
     * Back to normal
     * }</pre>
     */
    @Builtin("TERM.END")
    public static void end(Context context) {
        Screen.of(context).end();
    }

    /**
     * Turns raw mode on with {@code TRUE}, 1 or {@code "ON"}, and off with {@code FALSE}, 0 or {@code "OFF"}. In raw
     * mode keys reach the program at once and are not shown. Ctrl-C still ends the program, and {@code INPUT$} and
     * {@code SHELL} turn raw mode off. Without a terminal this does nothing.
     *
     * <pre>{@code
     * TERM.RAW "ON"
     * PRINTLN TERM.POLLKEY$()
     * TERM.RAW "OFF"
     * --- in
     * w
     * --- out
     * Char:w
     * }</pre>
     */
    @Builtin("TERM.RAW")
    public static void raw(Context context, @Borrowed @Nullable Object on) {
        Screen screen = Screen.of(context);
        String word = on instanceof String text ? text.toUpperCase(Locale.ROOT) : "";
        if (Values.isNumeric(on)) {
            screen.setKeyMode(Values.isTrue(on));
        } else if (List.of("ON", "TRUE", "1").contains(word)) {
            screen.setKeyMode(true);
        } else if (List.of("OFF", "FALSE", "0").contains(word)) {
            screen.setKeyMode(false);
        } else {
            screen.fail(BasilError.expectedBy("TERM.RAW", "TRUE, FALSE, \"ON\" or \"OFF\"", on)
                    .getMessage());
        }
    }

    /**
     * Shows all that has been printed, now rather than within the next few milliseconds.
     *
     * <pre>{@code
     * PRINTLN "Frame 1"
     * TERM.FLUSH
     * --- out
     * Frame 1
     * }</pre>
     */
    @Builtin("TERM.FLUSH")
    public static void flush(Context context) {
        context.console().flush();
    }

    /**
     * Switches to a blank screen, and keeps what the terminal showed for {@code ALTSCREEN_OFF} or the end of the
     * program. Without a terminal this does nothing.
     *
     * <pre>{@code
     * ALTSCREEN_ON
     * PRINTLN "A screen of its own"
     * --- out
     * A screen of its own
     * }</pre>
     */
    @Builtin("ALTSCREEN_ON")
    public static void enterAlternate(Context context) {
        Screen screen = Screen.of(context);
        if (context.console().isTerminal() && !screen.isIn(Screen.Mode.ALTERNATE)) {
            screen.enter(Screen.Mode.ALTERNATE, "?1049h");
        }
    }

    /**
     * Goes back to the main screen, unless that is showing already.
     *
     * <pre>{@code
     * ALTSCREEN_ON
     * ALTSCREEN_OFF
     * PRINTLN "This line stays"
     * --- out
     * This line stays
     * }</pre>
     */
    @Builtin("ALTSCREEN_OFF")
    public static void leaveAlternate(Context context) {
        Screen screen = Screen.of(context);
        if (screen.isIn(Screen.Mode.ALTERNATE)) {
            screen.leave(Screen.Mode.ALTERNATE);
        }
    }

    /**
     * The terminal's present width in characters, or 80 if standard output is no terminal.
     *
     * <pre>{@code
     * PRINTLN TERM_COLS%() > 0
     * --- out
     * true
     * }</pre>
     */
    @Builtin(value = "TERM_COLS%", aliases = "TERM.COLS%")
    public static int columns(Context context) {
        return Screen.of(context).size().column();
    }

    /**
     * The terminal's present height in lines, or 25 if standard output is no terminal.
     *
     * <pre>{@code
     * PRINTLN TERM_ROWS%() > 0
     * --- out
     * true
     * }</pre>
     */
    @Builtin(value = "TERM_ROWS%", aliases = "TERM.ROWS%")
    public static int rows(Context context) {
        return Screen.of(context).size().row();
    }

    /**
     * What was wrong with the last terminal statement that had a bad argument, or {@code ""}. Reading it clears it.
     *
     * <pre>{@code
     * COLOR "mauve"
     * PRINTLN TERM_ERR$()
     * --- out
     * COLOR expects -1 to 15 or a colour's name but found the String "mauve"
     * }</pre>
     */
    @Builtin("TERM_ERR$")
    public static String error(Context context) {
        return Screen.of(context).takeError();
    }
}
