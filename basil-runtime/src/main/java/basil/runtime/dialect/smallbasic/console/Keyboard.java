package basil.runtime.dialect.smallbasic.console;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.References;
import basil.runtime.host.Context;
import basil.runtime.host.Surface;
import basil.runtime.lib.console.KeyInput;
import basil.runtime.lib.system.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Single keys and the mouse, and the waits during which the routines of {@code DEFINEKEY} run. */
public final class Keyboard {
    /** From the up arrow to Delete, in the terminal's order. */
    private static final List<Integer> MOVEMENT_CODES =
            List.of(0xFF09, 0xFF0A, 0xFF04, 0xFF05, 0xFF11, 0xFF12, 0xFF01, 0xFF02, 0xFF10, 127);

    private static final int FIRST_MOVEMENT = 1000;
    private static final int BEFORE_FUNCTIONS = 1100;
    private static final int POLL_MILLIS = 10;

    private final Map<Long, Object> handlers = new HashMap<>();
    /** Keys that have no routine and were taken while looking for those that have. */
    private final Deque<Integer> waiting = new ArrayDeque<>();

    private Keyboard() {}

    /**
     * The next key, or empty text if there is none. A key that is no character gives {@code CHR(27)} and a second
     * character: 9, 10, 4 and 5 for the arrows up, down, left and right.
     *
     * <pre>{@code
     * print len(inkey)
     * --- out
     * 0
     * }</pre>
     */
    @Builtin(value = "INKEY", dialects = "smallbasic")
    public static String poll(Context context) {
        int code = next(context, "INKEY");
        return code == 0
                ? ""
                : code >= 0xFF00 && code <= 0xFFFF ? "\033" + (char) (code & 0xFF) : Character.toString(code);
    }

    @Support
    public static void define(Context context, long code, Object routine) {
        if (References.isRoutine(routine)) {
            of(context).handlers.put(code, routine);
        } else {
            of(context).handlers.remove(code);
        }
    }

    /**
     * Waits for some milliseconds.
     *
     * <pre>{@code
     * delay 1
     * print "later"
     * --- out
     * later
     * }</pre>
     */
    @Builtin(value = "DELAY", dialects = "smallbasic")
    public static void delay(Context context, long milliseconds) {
        Clock.sleep(context, milliseconds);
        if (!of(context).handlers.isEmpty()) {
            int code = next(context, "DELAY");
            if (code != 0) {
                of(context).waiting.push(code);
            }
        }
    }

    /**
     * Waits for a key or a click, for at most some seconds if they are given.
     *
     * <pre>{@code
     * pause 0.01
     * print "on we go"
     * --- out
     * on we go
     * }</pre>
     */
    @Builtin(value = "PAUSE", dialects = "smallbasic")
    public static void pause(Context context) {
        if (of(context).waiting.poll() == null) {
            KeyInput.await(context, "PAUSE");
        }
    }

    @Builtin(value = "PAUSE", dialects = "smallbasic")
    public static void pause(Context context, double seconds) {
        if (seconds == 0) {
            pause(context);
        }
        long start = System.nanoTime();
        while ((double) (System.nanoTime() - start) < seconds * 1e9
                && next(context, "PAUSE") == 0
                && mouse(context, 3) == 0) {
            Clock.sleep(context, POLL_MILLIS);
        }
    }

    /**
     * The mouse in the window: 0 whether it has been used since the last such question; 1 and 2 the x and y of the
     * latest press; 4 and 5 those of the latest press or drag; 10 and 11 where it is; 3 or 12, 13 and 14 whether the
     * left, right and middle button are down. {@code PEN ON} and {@code PEN OFF} are not needed.
     *
     * <pre>{@code
     * pen on
     * print pen(3)
     * --- out
     * 0
     * }</pre>
     */
    @Builtin(value = "PEN", dialects = "smallbasic")
    public static long mouse(Context context, long question) {
        Surface picture = context.console().surface();
        return picture == null ? 0 : picture.mouse((int) question);
    }

    private static int next(Context context, String request) {
        Keyboard keyboard = of(context);
        if (!keyboard.waiting.isEmpty()) {
            return keyboard.waiting.remove();
        }
        int key = KeyInput.poll(context, request);
        int code = key >= KeyInput.ENDED
                ? Math.max(0, key)
                : -key > BEFORE_FUNCTIONS
                        ? 0xFFF0 + Math.min(15, -key - BEFORE_FUNCTIONS)
                        : MOVEMENT_CODES.get(-key - FIRST_MOVEMENT);
        Object handler = code == 0 ? null : keyboard.handlers.get((long) code);
        if (handler == null) {
            return code;
        }
        References.apply(handler);
        return 0;
    }

    private static Keyboard of(Context context) {
        return context.part(Keyboard.class, Keyboard::new);
    }
}
