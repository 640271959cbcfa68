package basil.runtime.dialect.smallbasic.graphics;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.numbers.Statistics;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Nil;
import basil.runtime.host.Context;
import basil.runtime.lib.graphics.Canvas;
import basil.runtime.lib.graphics.Drawing;
import basil.runtime.lib.graphics.Framing;
import basil.runtime.lib.graphics.Palette;
import basil.runtime.lib.graphics.Picture;

/** The drawing statements. A colour that was left out is NIL. */
public final class Shapes {
    private Shapes() {}

    /** Starts a program that draws, so that all its text is in the picture. A width of 0 keeps the usual size. */
    @Support
    public static void prepare(Context context, boolean smooth, long width, long height) {
        Canvas canvas = Canvas.ifPossible(context);
        if (canvas != null) {
            canvas.picture().setSmooth(smooth);
            if (width > 0) {
                canvas.resize(width, height);
            }
        }
    }

    @Support
    public static double penX(Context context) {
        return picture(context).penX();
    }

    @Support
    public static double penY(Context context) {
        return picture(context).penY();
    }

    @Support
    public static void point(Context context, double x, double y, Object color) {
        picture(context).point(x, y, ink(context, color));
    }

    @Support
    public static void line(Context context, double x1, double y1, double x2, double y2, Object color) {
        picture(context).line(x1, y1, x2, y2, ink(context, color));
    }

    @Support
    public static void rectangle(
            Context context, double x1, double y1, double x2, double y2, Object color, boolean filled) {
        picture(context).rectangle(x1, y1, x2, y2, ink(context, color), filled);
    }

    @Support
    public static void circle(
            Context context, double x, double y, double radius, double aspect, Object color, boolean filled) {
        picture(context).circle(x, y, radius, aspect, ink(context, color), filled);
    }

    @Support
    public static void arc(
            Context context, double x, double y, double radius, double start, double end, double aspect, Object color) {
        picture(context).arc(x, y, radius, start, end, aspect, ink(context, color));
    }

    @Support
    public static void polygon(
            Context context, Object corners, double x, double y, double scale, Object color, boolean filled) {
        double[] numbers = Statistics.flattened("DRAWPOLY", corners);
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (i % 2 == 0 ? x : y) + numbers[i] * scale;
        }
        picture(context).polygon(numbers, ink(context, color), filled);
    }

    @Support
    public static void flood(Context context, double x, double y, Object color, Object border) {
        picture(context).flood(x, y, ink(context, color), border instanceof Nil ? -1 : ink(context, border));
    }

    /**
     * The colour of a pixel, as {@code RGB} gives it. {@code POINT(0)} and {@code POINT(1)} are the x and y at which
     * the latest shape ended.
     *
     * <pre>{@code
     * env "BASIL_PNG=dot.png"
     * pset 3, 4, 9
     * print point(3, 4); " "; point(0)
     * --- out
     * -255 3
     * }</pre>
     */
    @Builtin(value = "POINT", dialects = "smallbasic")
    public static long colorAt(Context context, double x, double y) {
        return Drawing.colorAt(context, x, y);
    }

    @Builtin(value = "POINT", dialects = "smallbasic")
    public static double pen(Context context, long axis) {
        return axis == 0 ? penX(context) : penY(context);
    }

    /**
     * Confines drawing to a rectangle, given in pixels, which it can fill and frame. Alone, it lifts the limit.
     *
     * <pre>{@code
     * env "BASIL_PNG=view.png"
     * view 2, 2, 8, 8, 9
     * print point(8, 8); " "; point(9, 9)
     * --- out
     * -255 0
     * }</pre>
     */
    @Builtin(value = "VIEW", dialects = "smallbasic")
    public static void view(Context context) {
        Framing.view(context);
    }

    @Builtin(value = "VIEW", dialects = "smallbasic")
    public static void view(Context context, long x1, long y1, long x2, long y2) {
        Framing.view(context, x1, y1, x2, y2);
    }

    @Builtin(value = "VIEW", dialects = "smallbasic")
    public static void view(Context context, long x1, long y1, long x2, long y2, long color) {
        picture(context).view((int) x1, (int) y1, (int) x2, (int) y2, ink(context, color), -1);
    }

    @Builtin(value = "VIEW", dialects = "smallbasic")
    public static void view(Context context, long x1, long y1, long x2, long y2, long color, long border) {
        Framing.view(context, x1, y1, x2, y2, Palette.fromPc(color), Palette.fromPc(border));
    }

    static int ink(Context context, Object color) {
        return color instanceof Nil
                ? Canvas.of(context).text().foreground()
                : Palette.rgbOf(Palette.fromPc(Coercions.whole(color)));
    }

    static Picture picture(Context context) {
        return Canvas.of(context).picture();
    }
}
