package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.host.Console;
import basil.runtime.host.Context;
import basil.runtime.lib.system.Clock;
import basil.runtime.lib.terminal.Cursor;

/** The screen, as line-numbered programs print to it. */
public final class Teletype extends Channel {
    private final Console console;
    private boolean isSetUp;
    private boolean traces;

    private Teletype(Console console) {
        this.console = console;
    }

    public static Teletype of(Context context) {
        Teletype known = context.findPart(Teletype.class);
        return known != null ? known : context.addPart(Teletype.class, new Teletype(context.console()));
    }

    /** The first thing that a program does. A later entry at the prompt keeps the width that an earlier one set. */
    @Support
    public static void setUp(Context context, long zone, long width) {
        Teletype screen = of(context);
        if (!screen.isSetUp) {
            screen.setLayout((int) zone, width == 0 ? ENDLESS : (int) width);
        }
        screen.isSetUp = true;
        screen.setColumn(0);
    }

    @Support
    public static Channel channel(Context context) {
        return of(context);
    }

    /** Starts each line of a program that can turn tracing on. */
    @Support
    public static void trace(Context context, String label) {
        if (of(context).traces) {
            of(context).item(label);
        }
    }

    /**
     * Prints the number of each line, in brackets, as it starts.
     *
     * <pre>{@code
     * 10 TRON
     * 20 PRINT "SOWN"
     * 30 TROFF
     * 40 PRINT "GROWN"
     * --- out
     * [20]SOWN
     * [30]GROWN
     * }</pre>
     */
    @Builtin(
            value = "TRON",
            dialects = {"classic", "tele", "viper"})
    public static void startTracing(Context context) {
        of(context).traces = true;
    }

    /**
     * Ends what {@code TRON} began.
     *
     * <pre>{@code
     * 10 TRON: TROFF
     * 20 PRINT "QUIET"
     * --- out
     * QUIET
     * }</pre>
     */
    @Builtin(
            value = "TROFF",
            dialects = {"classic", "tele", "viper"})
    public static void stopTracing(Context context) {
        of(context).traces = false;
    }

    /**
     * Clears the screen, and puts the cursor at the top left.
     *
     * <pre>{@code
     * 10 CLS: PRINT "FRESH"
     * --- out
     * FRESH
     * }</pre>
     */
    @Builtin(
            value = "CLS",
            aliases = "HOME",
            dialects = {"classic", "tele", "viper"})
    public static void clear(Context context) {
        Cursor.clear(context);
        of(context).setColumn(0);
    }

    /**
     * Moves the cursor to a row and a column, counted from 1. Either may be left out to keep it. {@code visible} is 0
     * to hide the cursor and 1 to show it; its shape is ignored.
     *
     * <pre>{@code
     * 10 LOCATE 3, 12: PRINT "HERE"
     * --- out
     * HERE
     * }</pre>
     */
    @Builtin(
            value = "LOCATE",
            dialects = {"classic", "tele", "viper"})
    public static void locate(Context context, long row, long column) {
        Teletype screen = of(context);
        int kept = column < 0 ? screen.column() : (int) Math.min(Short.MAX_VALUE, Math.max(1, column)) - 1;
        if (row >= 0) {
            context.console().printControl("\033[" + Math.max(1, row) + ";" + (kept + 1) + "H");
        } else if (column >= 0) {
            context.console().printControl("\033[" + (kept + 1) + "G");
        }
        screen.setColumn(kept);
    }

    @Builtin(
            value = "LOCATE",
            dialects = {"classic", "tele", "viper"})
    public static void locate(Context context, long row) {
        locate(context, row, -1);
    }

    @Builtin(
            value = "LOCATE",
            dialects = {"classic", "tele", "viper"})
    public static void locate(Context context, long row, long column, long visible) {
        locate(context, row, column);
        if (visible == 0) {
            Cursor.hide(context);
        } else if (visible > 0) {
            Cursor.show(context);
        }
    }

    @Builtin(
            value = "LOCATE",
            dialects = {"classic", "tele", "viper"})
    public static void locate(Context context, long row, long column, long visible, long shapeTop, long shapeBottom) {
        locate(context, row, column, visible);
    }

    /**
     * Waits for so many seconds, which may have a fraction.
     *
     * <pre>{@code
     * 10 SLEEP .01: PRINT "AWAKE"
     * --- out
     * AWAKE
     * }</pre>
     */
    @Builtin(
            value = "SLEEP",
            dialects = {"classic", "tele", "viper"})
    public static void sleep(Context context, double seconds) {
        Clock.sleep(context, Math.round(seconds * 1000));
    }

    @Override
    protected void write(String text) {
        console.print(text);
    }
}
