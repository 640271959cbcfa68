package basil.runtime.dialect.tele;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.numbered.Answers;
import basil.runtime.host.Context;
import basil.runtime.host.StandIn;
import basil.runtime.host.StandardInput;
import basil.runtime.lib.system.Clock;
import basil.runtime.lib.terminal.Screen;
import basil.runtime.lib.terminal.Styles;

/** Keys, colours and the size of the screen. */
public final class TeleTerminal {
    private static final long POLL_MILLIS = 5;

    private TeleTerminal() {}

    /**
     * Waits for one character from the keyboard, and does not show it. An arrow key is three, starting with
     * {@code CHR$(27)}.
     *
     * <pre>{@code
     * 10 PRINT INKEY$ INKEY$
     * --- in
     * okay
     * --- out
     * ok
     * }</pre>
     */
    @Builtin(value = "INKEY$", dialects = "tele")
    public static String await(Context context) {
        String character = poll(context, Double.POSITIVE_INFINITY);
        if (character.isEmpty()) {
            throw Answers.ended(context, "INKEY$");
        }
        return character;
    }

    /**
     * As {@code INKEY$}, but gives {@code ""} if nothing is typed within so many seconds. Without an argument it does
     * not wait.
     *
     * <pre>{@code
     * 10 PRINT POLKEY$(5)
     * --- in
     * k
     * --- out
     * k
     * }</pre>
     */
    @Builtin(value = "POLKEY$", dialects = "tele")
    public static String poll(Context context, double seconds) {
        StandIn standIn = context.findPart(StandIn.class);
        if (standIn != null) {
            return (standIn.answer(Double.isInfinite(seconds) ? "INKEY$" : "POLKEY$") + "\r").substring(0, 1);
        }
        Screen.of(context).setKeyMode(true);
        context.console().flush();
        StandardInput input = StandardInput.forKeys(context);
        long start = System.nanoTime();
        while (Double.isFinite(seconds) && input.arrived(0) < 0) {
            if ((double) (System.nanoTime() - start) >= seconds * 1e9) {
                return "";
            }
            Clock.sleep(context, POLL_MILLIS);
        }
        int character = input.readCodePoint();
        return character < 0 ? "" : character == '\n' ? "\r" : Character.toString(character);
    }

    @Builtin(value = "POLKEY$", dialects = "tele")
    public static String poll(Context context) {
        return poll(context, 0);
    }

    /**
     * Sets the colours of text and background, either of which may be left out. 0 to 7 are black, red, green, yellow,
     * blue, magenta, cyan and white, and 8 more is brighter.
     *
     * <pre>{@code
     * 10 COLOR 3, 4: PRINT "YELLOW ON BLUE"
     * --- out
     * YELLOW ON BLUE
     * }</pre>
     */
    @Builtin(value = "COLOR", dialects = "tele")
    public static void color(Context context, long foreground, long background) {
        Styles.color(context, foreground < 0 ? -1 : foreground & 15, background < 0 ? -1 : background & 15);
    }

    @Builtin(value = "COLOR", dialects = "tele")
    public static void color(Context context, long foreground) {
        color(context, foreground, -1);
    }
}
