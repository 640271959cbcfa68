package basil.runtime.lib.console;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.StandIn;
import basil.runtime.host.StandardInput;
import basil.runtime.host.Surface;
import basil.runtime.lib.terminal.Screen;

/** Standard input by the key. */
public final class KeyInput {
    /** In place of a key, from a wait that met the end of the input. */
    public static final int ENDED = -1;

    private KeyInput() {}

    /**
     * Prints the prompt, if any, waits for one key and gives its character, which it also prints. Enter, any key that
     * is not a printable ASCII character, and the end of the input give {@code ""}. It also reads from a pipe.
     *
     * <pre>{@code
     * LET answer$ = INPUTC$("Water now? ")
     * PRINTLN
     * IF answer$ = "y" THEN PRINTLN "Watering"
     * --- in
     * y
     * --- out
     * Water now? y
     * Watering
     * }</pre>
     */
    @Builtin(value = "INPUTC$", core = true)
    public static String character(Context context) {
        int key = await(context, "INPUTC$");
        String character = key >= ' ' && key <= '~' ? context.codePoints().character(key) : "";
        context.console().print(character);
        return character;
    }

    @Builtin(value = "INPUTC$", core = true)
    public static String character(Context context, String prompt) {
        if (context.findPart(StandIn.class) != null) {
            context.console().print(prompt);
            return character(context);
        }
        // The mode changes first, or the terminal too would show a key that answers the prompt at once.
        boolean earlier = Screen.of(context).setKeyMode(true);
        try {
            context.console().print(prompt);
            return character(context);
        } finally {
            Screen.of(context).setKeyMode(earlier);
        }
    }

    /**
     * The character of the next key, or {@code ""} if none is waiting. It never waits. Enter is {@code CHR$(13)},
     * Backspace {@code CHR$(8)} and Escape {@code CHR$(27)}. A key with no character, such as an arrow, gives
     * {@code ""}; {@code INKEY%} tells those apart. It also reads from a pipe.
     *
     * <pre>{@code
     * DO
     *   LET key$ = INKEY$()
     * LOOP UNTIL key$ <> ""
     * PRINTLN "You pressed " + key$
     * --- in
     * q
     * --- out
     * You pressed q
     * }</pre>
     */
    @Builtin(value = "INKEY$", core = true)
    public static String pollCharacter(Context context) {
        int key = poll(context, "INKEY$");
        return key > 0 ? context.codePoints().character(key) : "";
    }

    /**
     * The code of the next key, or 0 if none is waiting. It never waits. It turns raw mode on, and it also reads from a pipe.
     *
     * <ul>
     *   <li>A character gives its code point; Enter is 13, Backspace 8, Tab 9 and Escape 27.
     *   <li>The arrows up, down, left and right are 1000 to 1003.
     *   <li>Home, End, Page Up, Page Down, Insert and Delete are 1004 to 1009.
     *   <li>F1 is 1101, F2 is 1102, and so on.
     * </ul>
     *
     * <pre>{@code
     * DO
     *   LET key% = INKEY%()
     * LOOP UNTIL key% <> 0
     * PRINTLN key%
     * --- in
     * A
     * --- out
     * 65
     * }</pre>
     */
    @Builtin(value = "INKEY%", core = true)
    public static int pollCode(Context context) {
        return Math.abs(poll(context, "INKEY%"));
    }

    /**
     * The name of the next key, or {@code ""} if none is waiting. It never waits. It turns raw mode on, and it also
     * reads from a pipe.
     *
     * <ul>
     *   <li>{@code Char:a} is the key with the character {@code a}.
     *   <li>The other names are {@code Enter}, {@code Esc}, {@code Tab}, {@code Backspace}, {@code Up}, {@code Down},
     *       {@code Left} and {@code Right}.
     *   <li>Any other key gives {@code ""}; {@code INKEY%} tells those apart.
     * </ul>
     *
     * <pre>{@code
     * DO
     *   LET key$ = TERM.POLLKEY$()
     *   IF key$ <> "" THEN PRINTLN key$
     * LOOP UNTIL key$ = "Enter"
     * --- in
     * ok
     * --- out
     * Char:o
     * Char:k
     * Enter
     * }</pre>
     */
    @Builtin("TERM.POLLKEY$")
    public static String pollName(Context context) {
        return Keys.nameOf(poll(context, "TERM.POLLKEY$"));
    }

    /** Waits for a key, in the encoding of {@link Keys}, for the built-in or statement {@code request}. */
    public static int await(Context context, String request) {
        StandIn standIn = context.findPart(StandIn.class);
        if (standIn != null) {
            return Keys.of(standIn.answer(request));
        }
        Surface window = Surface.withKeyboard(context);
        if (window != null) {
            return window.key(true);
        }
        boolean earlier = Screen.of(context).setKeyMode(true);
        try {
            return Keys.read(StandardInput.forKeys(context));
        } finally {
            Screen.of(context).setKeyMode(earlier);
        }
    }

    /** The same without waiting. Key mode stays on, or a key pressed between two polls would be shown. */
    public static int poll(Context context, String request) {
        StandIn standIn = context.findPart(StandIn.class);
        if (standIn != null) {
            return Keys.of(standIn.answer(request));
        }
        Surface window = Surface.withKeyboard(context);
        if (window != null) {
            return window.key(false);
        }
        Screen.of(context).setKeyMode(true);
        context.console().flush();
        StandardInput input = StandardInput.forKeys(context);
        return input.arrived(0) < 0 ? Keys.NONE : Keys.read(input);
    }
}
