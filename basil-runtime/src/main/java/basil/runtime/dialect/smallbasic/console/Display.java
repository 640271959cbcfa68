package basil.runtime.dialect.smallbasic.console;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.Surface;
import basil.runtime.lib.graphics.Palette;
import basil.runtime.lib.terminal.Styles;
import java.util.List;

/** Colours and the cursor. They reach a terminal or a picture, and leave a file or a pipe plain. */
public final class Display {
    private Display() {}

    private static final int CELL_WIDTH = 8;
    private static final int CELL_HEIGHT = 16;

    /**
     * Sets the colour of text and shapes, and that of the background. A colour is 0 to 15, in which 1 is blue, 2
     * green, 4 red and 8 bright, or comes from {@code RGB}.
     *
     * <pre>{@code
     * color 14, 1
     * print "yellow on blue"
     * --- out
     * yellow on blue
     * }</pre>
     */
    @Builtin(value = "COLOR", dialects = "smallbasic")
    public static void color(Context context, long foreground) {
        setColor(context, foreground, true);
    }

    @Builtin(value = "COLOR", dialects = "smallbasic")
    public static void color(Context context, long foreground, long background) {
        setColor(context, foreground, true);
        setColor(context, background, false);
    }

    /**
     * The colour with these parts of red, green and blue, each from 0 to 255. It is a negative number.
     *
     * <pre>{@code
     * print rgb(0, 1, 2)
     * --- out
     * -258
     * }</pre>
     */
    @Builtin(value = "RGB", dialects = "smallbasic")
    public static long mix(double red, double green, double blue) {
        return Palette.mix(red, green, blue);
    }

    /**
     * Like {@code RGB}, with parts from 0 to 1.
     *
     * <pre>{@code
     * print rgbf(0, 0, 1)
     * --- out
     * -255
     * }</pre>
     */
    @Builtin(value = "RGBF", dialects = "smallbasic")
    public static long mixFractions(double red, double green, double blue) {
        return Palette.mix(255 * red, 255 * green, 255 * blue);
    }

    /**
     * Clears the screen to the background colour.
     *
     * <pre>{@code
     * cls
     * print "fresh"
     * --- out
     * fresh
     * }</pre>
     */
    @Builtin(value = "CLS", dialects = "smallbasic")
    public static void clear(Context context) {
        send(context, "2J");
        locate(context, 0, 0);
    }

    /**
     * Moves the cursor to a row and a column, counted from 0.
     *
     * <pre>{@code
     * locate 2, 5
     * print xpos; ypos
     * --- out
     * 52
     * }</pre>
     */
    @Builtin(value = "LOCATE", dialects = "smallbasic")
    public static void locate(Context context, long row, long column) {
        int x = (int) Math.max(0, Math.min(column, 9999));
        int y = (int) Math.max(0, Math.min(row, 9999));
        send(context, (y + 1) + ";" + (x + 1) + "H");
        Printer.of(context).moveTo(x, y);
    }

    /**
     * Moves the cursor to a pixel. In a terminal a character counts as 8 by 16 pixels.
     *
     * <pre>{@code
     * at 40, 0
     * print xpos
     * --- out
     * 5
     * }</pre>
     */
    @Builtin(value = "AT", dialects = "smallbasic")
    public static void at(Context context, long x, long y) {
        Surface picture = context.console().surface();
        if (picture != null) {
            picture.moveText((int) x, (int) y);
        } else {
            locate(context, y / CELL_HEIGHT, x / CELL_WIDTH);
        }
    }

    /**
     * Text that sets a style: 1 bold, 2 underlined, 3 reversed, their negatives to end them, and 0 for plain. It is
     * empty if the output is a file or a pipe.
     *
     * <pre>{@code
     * print cat(1); "bold"; cat(0)
     * --- out
     * bold
     * }</pre>
     */
    @Builtin(value = "CAT", dialects = "smallbasic")
    public static String style(Context context, long style) {
        boolean isKnown = style >= -3 && style <= 3 && isScreen(context);
        return isKnown ? "\033[" + List.of(27, 24, 22, 0, 1, 4, 7).get((int) style + 3) + "m" : "";
    }

    /**
     * The width of the picture in pixels.
     *
     * <pre>{@code
     * print xmax
     * --- out
     * 640
     * }</pre>
     */
    @Builtin(value = "XMAX", dialects = "smallbasic")
    public static long width(Context context) {
        Surface picture = context.console().surface();
        return picture != null ? picture.width() : Surface.DEFAULT_WIDTH;
    }

    /**
     * The height of the picture in pixels.
     *
     * <pre>{@code
     * print ymax
     * --- out
     * 480
     * }</pre>
     */
    @Builtin(value = "YMAX", dialects = "smallbasic")
    public static long height(Context context) {
        Surface picture = context.console().surface();
        return picture != null ? picture.height() : Surface.DEFAULT_HEIGHT;
    }

    /**
     * The width of a text in pixels.
     *
     * <pre>{@code
     * print textwidth("dill")
     * --- out
     * 32
     * }</pre>
     */
    @Builtin(value = "TEXTWIDTH", aliases = "TXTW", dialects = "smallbasic")
    public static long textWidth(Context context, String text) {
        Surface picture = context.console().surface();
        return (long) context.codePoints().count(text) * (picture != null ? picture.cellWidth() : CELL_WIDTH);
    }

    /**
     * The height of a text in pixels.
     *
     * <pre>{@code
     * print textheight("dill")
     * --- out
     * 16
     * }</pre>
     */
    @Builtin(value = "TEXTHEIGHT", aliases = "TXTH", dialects = "smallbasic")
    public static long textHeight(Context context, String text) {
        Surface picture = context.console().surface();
        return Math.max(1, text.lines().count()) * (picture != null ? picture.cellHeight() : CELL_HEIGHT);
    }

    private static void setColor(Context context, long color, boolean isForeground) {
        if (!isScreen(context)) {
            return;
        }
        long plain = color < 0 ? 0 : Palette.fromPc(color);
        // Basil's COLOR sees to it that the terminal is restored at the end.
        Styles.color(context, isForeground ? plain : -1L, isForeground ? -1L : plain);
        if (color < 0) {
            send(context, Surface.rgbStyle(isForeground ? 38 : 48, Palette.rgbOf(color)));
        }
    }

    private static void send(Context context, String sequence) {
        if (isScreen(context)) {
            context.console().printControl("\033[" + sequence);
        }
    }

    private static boolean isScreen(Context context) {
        return context.console().isTerminal() || context.console().surface() != null;
    }
}
