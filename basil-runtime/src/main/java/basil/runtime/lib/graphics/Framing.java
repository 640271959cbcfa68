package basil.runtime.lib.graphics;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;

/** Basil's built-ins for the picture as a whole. */
public final class Framing {
    private Framing() {}

    /**
     * The width of the picture in pixels.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "wide.png"
     * PRINTLN XMAX
     * --- out
     * 640
     * }</pre>
     */
    @Builtin("XMAX")
    public static long width(Context context) {
        return Canvas.of(context).width();
    }

    /**
     * The height of the picture in pixels.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "high.png"
     * PRINTLN YMAX
     * --- out
     * 480
     * }</pre>
     */
    @Builtin("YMAX")
    public static long height(Context context) {
        return Canvas.of(context).height();
    }

    /**
     * Shows what has been drawn. After the first call the window changes only here and when the program waits for a
     * key, so animation does not flicker. {@code SHOWPAGE 1} ends that.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "frame.png"
     * PSET 1, 1
     * SHOWPAGE
     * PRINTLN "shown"
     * --- out
     * shown
     * }</pre>
     */
    @Builtin("SHOWPAGE")
    public static void showPage(Context context) {
        showPage(context, false);
    }

    @Builtin("SHOWPAGE")
    public static void showPage(Context context, boolean follows) {
        Canvas.of(context).showPage(follows);
    }

    /**
     * Confines drawing to a rectangle, given in pixels, which it can fill and frame. Alone, it lifts the limit.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "view.png"
     * VIEW 0, 0, 4, 4
     * LINE 0, 0, 9, 9, 12
     * PRINTLN POINT(4, 4), POINT(5, 5)
     * --- out
     * -255	0
     * }</pre>
     */
    @Builtin("VIEW")
    public static void view(Context context) {
        Canvas.of(context).picture().dropView();
    }

    @Builtin("VIEW")
    public static void view(Context context, long x1, long y1, long x2, long y2) {
        Canvas.of(context).picture().view((int) x1, (int) y1, (int) x2, (int) y2, -1, -1);
    }

    @Builtin("VIEW")
    public static void view(Context context, long x1, long y1, long x2, long y2, long color, long border) {
        Canvas.of(context)
                .picture()
                .view((int) x1, (int) y1, (int) x2, (int) y2, Palette.rgbOf(color), Palette.rgbOf(border));
    }

    /**
     * Gives the edges of the picture, or of the {@code VIEW}, coordinates of the program's own. Alone, it goes back to
     * pixels.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "world.png"
     * WINDOW -1, 1, -1, 1
     * PSET 0, 0, 12
     * WINDOW
     * PRINTLN POINT(320, 240)
     * --- out
     * -255
     * }</pre>
     */
    @Builtin("WINDOW")
    public static void world(Context context) {
        Canvas.of(context).picture().viewport().dropWorld();
    }

    @Builtin("WINDOW")
    public static void world(Context context, double left, double right, double bottom, double top) {
        Canvas.of(context).picture().viewport().setWorld(left, top, right, bottom);
    }

    /**
     * Changes the size of the picture and of its window.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "small.png"
     * WINDOW.SETSIZE 200, 100
     * PRINTLN XMAX, YMAX
     * --- out
     * 200	100
     * }</pre>
     */
    @Builtin("WINDOW.SETSIZE")
    public static void setSize(Context context, long width, long height) {
        Canvas.of(context).resize(width, height);
    }

    /**
     * Moves the window on the screen, if there is one.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "moved.png"
     * WINDOW.SETLOCATION 50, 50
     * PRINTLN "moved"
     * --- out
     * moved
     * }</pre>
     */
    @Builtin("WINDOW.SETLOCATION")
    public static void setLocation(Context context, long x, long y) {
        PictureWindow window = Canvas.of(context).window();
        if (window != null) {
            window.moveTo((int) x, (int) y);
        }
    }

    /**
     * Shows a message in a dialogue and waits for its button. Without a window it prints the message.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "alert.png"
     * WINDOW.ALERT "Time to water", "Garden"
     * --- out
     * Garden: Time to water
     * }</pre>
     */
    @Builtin("WINDOW.ALERT")
    public static void alert(Context context, String message, String title) {
        Canvas canvas = Canvas.of(context);
        PictureWindow window = canvas.window();
        if (window != null) {
            window.choose(message, title, "OK");
        } else {
            context.console().divertTo(null);
            context.console().print((title.isEmpty() ? "" : title + ": ") + message + "\n");
            context.console().divertTo(canvas);
        }
    }
}
