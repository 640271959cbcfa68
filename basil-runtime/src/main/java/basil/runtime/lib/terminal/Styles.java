package basil.runtime.lib.terminal;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.Surface;
import basil.runtime.lib.terminal.Screen.Aspect;
import basil.runtime.value.Values;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The colours and attributes of printed text. */
public final class Styles {
    private static final List<String> COLORS =
            List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");
    private static final String BRIGHT = "bright";
    private static final int KEEP = -1;
    private static final int INVALID = -2;

    private Styles() {}

    /**
     * Sets the colour of the text printed next, and of its background. A colour is a name or a number, and -1 keeps the
     * present one. Any other value changes nothing and sets {@code TERM_ERR$}.
     *
     * <ul>
     *   <li>0 to 7 are {@code black}, {@code red}, {@code green}, {@code yellow}, {@code blue}, {@code magenta},
     *       {@code cyan} and {@code white}.
     *   <li>8 to 15 are the same with {@code bright} in front. 8 is also {@code grey}.
     * </ul>
     *
     * <pre>{@code
     * COLOR "brightyellow", "blue"
     * PRINTLN "Harvest time"
     * COLOR_RESET
     * --- out
     * Harvest time
     * }</pre>
     */
    @Builtin("COLOR")
    public static void color(Context context, @Borrowed @Nullable Object foreground) {
        color(context, foreground, (long) KEEP);
    }

    @Builtin("COLOR")
    public static void color(
            Context context, @Borrowed @Nullable Object foreground, @Borrowed @Nullable Object background) {
        Screen screen = Screen.of(context);
        int front = setsRgb(context, 38, foreground) ? KEEP : codeOf(foreground);
        int back = setsRgb(context, 48, background) ? KEEP : codeOf(background);
        if (front == INVALID || back == INVALID) {
            screen.fail("COLOR expects -1 to 15 or a colour's name but found "
                    + Values.describe(front == INVALID ? foreground : background));
            return;
        }
        if (front != KEEP) {
            screen.setStyle(Aspect.FOREGROUND, front < 8 ? 30 + front : 82 + front);
        }
        if (back != KEEP) {
            screen.setStyle(Aspect.BACKGROUND, back < 8 ? 40 + back : 92 + back);
        }
    }

    /**
     * Goes back to the terminal's own colours.
     *
     * <pre>{@code
     * COLOR "red"
     * PRINT "Frost"
     * COLOR_RESET
     * PRINTLN " tonight"
     * --- out
     * Frost tonight
     * }</pre>
     */
    @Builtin("COLOR_RESET")
    public static void resetColors(Context context) {
        Screen.of(context).setStyle(Aspect.FOREGROUND, 39);
        Screen.of(context).setStyle(Aspect.BACKGROUND, 49);
    }

    /**
     * Turns bold, underlined and reversed text off with 0 and on with any other number. A value that is no number
     * changes nothing and sets {@code TERM_ERR$}.
     *
     * <pre>{@code
     * ATTR 1, 1, 0
     * PRINTLN "Seed list"
     * ATTR_RESET
     * --- out
     * Seed list
     * }</pre>
     */
    @Builtin("ATTR")
    public static void attributes(
            Context context,
            @Borrowed @Nullable Object bold,
            @Borrowed @Nullable Object underline,
            @Borrowed @Nullable Object reverse) {
        Screen screen = Screen.of(context);
        if (Cursor.areNumbers(screen, "ATTR", bold, underline, reverse)) {
            screen.setStyle(Aspect.BOLD, Values.isTrue(bold) ? 1 : 22);
            screen.setStyle(Aspect.UNDERLINE, Values.isTrue(underline) ? 4 : 24);
            screen.setStyle(Aspect.REVERSE, Values.isTrue(reverse) ? 7 : 27);
        }
    }

    /**
     * Turns bold, underlined and reversed text off. The colours stay.
     *
     * <pre>{@code
     * ATTR 0, 0, 1
     * PRINT " Menu "
     * ATTR_RESET
     * PRINTLN " Quit"
     * --- out
     *  Menu  Quit
     * }</pre>
     */
    @Builtin("ATTR_RESET")
    public static void resetAttributes(Context context) {
        attributes(context, false, false, false);
    }

    /** A picture also takes the colours that {@code RGB} gives. */
    private static boolean setsRgb(Context context, int selector, @Nullable Object color) {
        if (context.console().surface() == null || !(color instanceof Number number) || number.longValue() >= KEEP) {
            return false;
        }
        Screen.of(context).send(Surface.rgbStyle(selector, (int) -number.longValue()));
        return true;
    }

    private static int codeOf(@Nullable Object color) {
        if (color instanceof Number number && Values.isNumber(number)) {
            return number.doubleValue() > KEEP - 1 && number.doubleValue() < 16 ? number.intValue() : INVALID;
        }
        String name = color instanceof String text ? text.toLowerCase(Locale.ROOT) : "";
        boolean isBright = name.startsWith(BRIGHT);
        String plain = isBright ? name.substring(BRIGHT.length()) : name;
        if (plain.equals("grey") || plain.equals("gray")) {
            return isBright ? 7 : 8;
        } else if (COLORS.contains(plain)) {
            return COLORS.indexOf(plain) + (isBright ? 8 : 0);
        }
        return name.equals("-1") ? KEEP : INVALID;
    }
}
