package basil.runtime.lib.console;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.StandardInput;

/** Standard input by the key. */
public final class KeyInput {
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
        int key = Keys.read(StandardInput.of(context));
        String character = key >= ' ' && key <= '~' ? context.codePoints().character(key) : "";
        context.console().print(character);
        return character;
    }

    @Builtin(value = "INPUTC$", core = true)
    public static String character(Context context, String prompt) {
        context.console().print(prompt);
        return character(context);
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
        int key = poll(context);
        return key > 0 ? context.codePoints().character(key) : "";
    }

    /**
     * The code of the next key, or 0 if none is waiting. It never waits, and it also reads from a pipe.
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
        return Math.abs(poll(context));
    }

    private static int poll(Context context) {
        context.console().flush();
        StandardInput input = StandardInput.of(context);
        return input.arrived(0) < 0 ? Keys.NONE : Keys.read(input);
    }
}
