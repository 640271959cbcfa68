package basil.runtime.dialect.classic;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.numbered.Channel;
import basil.runtime.dialect.numbered.Faults;
import basil.runtime.dialect.numbered.Teletype;
import basil.runtime.host.Context;
import basil.runtime.lib.system.Clock;
import basil.runtime.lib.terminal.Styles;
import org.jspecify.annotations.Nullable;

/** The text screen of the IBM PC, and its clock. */
public final class PcScreen {
    /** The ANSI colour for each of the PC's first eight. */
    private static final int[] ANSI = {0, 4, 2, 6, 1, 5, 3, 7};

    private PcScreen() {}

    /**
     * Sets the colours of text and background, either of which may be left out. 0 to 7 are black, blue, green, cyan,
     * red, magenta, brown and white, and 8 more is brighter. Blinking and the border are ignored.
     *
     * <pre>{@code
     * 10 COLOR 14, 1: PRINT "YELLOW ON BLUE"
     * --- out
     * YELLOW ON BLUE
     * }</pre>
     */
    @Builtin(
            value = "COLOR",
            dialects = {"classic", "viper"})
    public static void color(Context context, long foreground, long background) {
        Styles.color(context, ansi(foreground), ansi(background));
    }

    @Builtin(
            value = "COLOR",
            dialects = {"classic", "viper"})
    public static void color(Context context, long foreground) {
        color(context, foreground, -1);
    }

    @Builtin(
            value = "COLOR",
            dialects = {"classic", "viper"})
    public static void color(Context context, long foreground, long background, long border) {
        color(context, foreground, background);
    }

    /**
     * Sets the column at which {@code PRINT} starts a new line rather than split an item. 255 means never. It starts
     * as 80 in classic.
     *
     * <pre>{@code
     * 10 WIDTH 10: PRINT "BASIL "; "CHIVES"
     * --- out
     * BASIL
     * CHIVES
     * }</pre>
     */
    @Builtin(
            value = "WIDTH",
            dialects = {"classic", "viper"})
    public static void width(Context context, long columns) {
        Teletype.of(context)
                .setWidth(Faults.requireAtLeast("WIDTH", columns, 1) >= 255 ? Channel.ENDLESS : (int) columns);
    }

    @Builtin(
            value = "WIDTH",
            dialects = {"classic", "viper"})
    public static void width(Context context, long columns, long ignoredRows) {
        width(context, columns < 0 ? 80 : columns);
    }

    /**
     * The cursor's column, from 1. The argument is ignored.
     *
     * <pre>{@code
     * 10 PRINT "ABC"; POS(0)
     * --- out
     * ABC 4
     * }</pre>
     */
    @Builtin(
            value = "POS",
            dialects = {"classic", "viper"})
    public static int column(Context context, double ignored) {
        return Teletype.of(context).column() + 1;
    }

    /**
     * Rings the terminal's bell, if there is a terminal.
     *
     * <pre>{@code
     * 10 BEEP: PRINT "DONE"
     * --- out
     * DONE
     * }</pre>
     */
    @Builtin(
            value = "BEEP",
            dialects = {"classic", "viper"})
    public static void beep(Context context) {
        if (context.console().isTerminal()) {
            context.console().printControl("\007");
        }
    }

    /**
     * Today's date, as {@code mm-dd-yyyy}.
     *
     * <pre>{@code
     * 10 PRINT VAL(RIGHT$(DATE$, 4)) > 2000
     * --- out
     * -1
     * }</pre>
     */
    @Builtin(
            value = "DATE$",
            dialects = {"classic", "viper"})
    public static String date() {
        String iso = Clock.date();
        return iso.substring(5) + "-" + iso.substring(0, 4);
    }

    /**
     * The memory that is still free, in bytes. An argument is ignored.
     *
     * <pre>{@code
     * 10 IF FRE(0) > 1000 THEN PRINT "ROOM ENOUGH"
     * --- out
     * ROOM ENOUGH
     * }</pre>
     */
    @Builtin(
            value = "FRE",
            dialects = {"classic", "tele", "viper"})
    public static long freeMemory() {
        Runtime machine = Runtime.getRuntime();
        return machine.maxMemory() - machine.totalMemory() + machine.freeMemory();
    }

    @Builtin(
            value = "FRE",
            dialects = {"classic", "tele", "viper"})
    public static long freeMemory(@Borrowed @Nullable Object ignored) {
        return freeMemory();
    }

    private static Long ansi(long color) {
        return color < 0 ? -1 : ANSI[(int) (color & 7)] + (color & 8);
    }
}
