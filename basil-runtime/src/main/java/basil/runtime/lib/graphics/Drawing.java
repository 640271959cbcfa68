package basil.runtime.lib.graphics;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilList;
import basil.runtime.value.Conversions;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Basil's built-ins that draw shapes. Without a colour, each takes the one that {@code COLOR} set. */
public final class Drawing {
    private Drawing() {}

    /**
     * Sets one pixel. Here and in the other shapes a colour is 0 to 15, as for {@code COLOR}, or comes from {@code
     * RGB}.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "dot.png"
     * PSET 3, 4, 9
     * PRINTLN POINT(3, 4) = RGB(255, 0, 0)
     * --- out
     * true
     * }</pre>
     */
    @Builtin("PSET")
    public static void point(Context context, double x, double y) {
        point(context, x, y, ink(context));
    }

    @Builtin("PSET")
    public static void point(Context context, double x, double y, long color) {
        picture(context).point(x, y, Palette.rgbOf(color));
    }

    /**
     * The colour of a pixel, as {@code RGB} gives it. Outside the picture it is black.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "empty.png"
     * PRINTLN POINT(1, 1)
     * --- out
     * 0
     * }</pre>
     */
    @Builtin("POINT")
    public static long colorAt(Context context, double x, double y) {
        return -picture(context).colorAt(x, y);
    }

    /**
     * Draws a straight line between two points.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "line.png"
     * LINE 0, 0, 9, 9, 12
     * PRINTLN POINT(5, 5)
     * --- out
     * -255
     * }</pre>
     */
    @Builtin("LINE")
    public static void line(Context context, double x1, double y1, double x2, double y2) {
        line(context, x1, y1, x2, y2, ink(context));
    }

    @Builtin("LINE")
    public static void line(Context context, double x1, double y1, double x2, double y2, long color) {
        picture(context).line(x1, y1, x2, y2, Palette.rgbOf(color));
    }

    /**
     * Draws the rectangle that has two points as opposite corners.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "box.png"
     * RECT 1, 1, 9, 9, 12, TRUE
     * PRINTLN POINT(9, 9), POINT(10, 10)
     * --- out
     * -255	0
     * }</pre>
     */
    @Builtin("RECT")
    public static void rectangle(Context context, double x1, double y1, double x2, double y2) {
        rectangle(context, x1, y1, x2, y2, ink(context));
    }

    @Builtin("RECT")
    public static void rectangle(Context context, double x1, double y1, double x2, double y2, long color) {
        rectangle(context, x1, y1, x2, y2, color, false);
    }

    @Builtin("RECT")
    public static void rectangle(
            Context context, double x1, double y1, double x2, double y2, long color, boolean filled) {
        picture(context).rectangle(x1, y1, x2, y2, Palette.rgbOf(color), filled);
    }

    /**
     * Draws a circle. With an aspect, which is the height over the width, it is an ellipse.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "ring.png"
     * CIRCLE 20, 20, 10, 12
     * PRINTLN POINT(30, 20), POINT(20, 20)
     * --- out
     * -255	0
     * }</pre>
     */
    @Builtin("CIRCLE")
    public static void circle(Context context, double x, double y, double radius) {
        circle(context, x, y, radius, ink(context));
    }

    @Builtin("CIRCLE")
    public static void circle(Context context, double x, double y, double radius, long color) {
        circle(context, x, y, radius, color, false);
    }

    @Builtin("CIRCLE")
    public static void circle(Context context, double x, double y, double radius, long color, boolean filled) {
        circle(context, x, y, radius, color, filled, 1);
    }

    @Builtin("CIRCLE")
    public static void circle(
            Context context, double x, double y, double radius, long color, boolean filled, double aspect) {
        picture(context).circle(x, y, radius, aspect, Palette.rgbOf(color), filled);
    }

    /**
     * Draws part of a circle. The angles are in radians, clockwise from the right.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "smile.png"
     * ARC 20, 20, 10, 0, PI, 12
     * PRINTLN POINT(20, 30), POINT(20, 10)
     * --- out
     * -255	0
     * }</pre>
     */
    @Builtin("ARC")
    public static void arc(Context context, double x, double y, double radius, double start, double end) {
        arc(context, x, y, radius, start, end, ink(context));
    }

    @Builtin("ARC")
    public static void arc(Context context, double x, double y, double radius, double start, double end, long color) {
        picture(context).arc(x, y, radius, start, end, 1, Palette.rgbOf(color));
    }

    /**
     * Draws lines from corner to corner. The list holds x and y in turn, or a list of both for each corner.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "sail.png"
     * DRAWPOLY [[0, 0], [20, 0], [0, 20]], 12, TRUE
     * PRINTLN POINT(5, 5), POINT(15, 15)
     * --- out
     * -255	0
     * }</pre>
     */
    @Builtin("DRAWPOLY")
    public static void polygon(Context context, @Nullable Object corners) {
        polygon(context, corners, ink(context));
    }

    @Builtin("DRAWPOLY")
    public static void polygon(Context context, @Nullable Object corners, long color) {
        polygon(context, corners, color, false);
    }

    @Builtin("DRAWPOLY")
    public static void polygon(Context context, @Nullable Object corners, long color, boolean filled) {
        double[] numbers = itemsOf(corners)
                .flatMap(item -> item instanceof BasilList ? itemsOf(item) : Stream.of(item))
                .mapToDouble(Conversions::toFloat)
                .toArray();
        picture(context).polygon(numbers, Palette.rgbOf(color), filled);
    }

    /**
     * Fills the area around a point: as far as its colour reaches, or up to a border colour.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "pond.png"
     * CIRCLE 20, 20, 10
     * PAINT 20, 20, 12
     * PRINTLN POINT(25, 20), POINT(40, 20)
     * --- out
     * -255	0
     * }</pre>
     */
    @Builtin("PAINT")
    public static void flood(Context context, double x, double y) {
        flood(context, x, y, ink(context));
    }

    @Builtin("PAINT")
    public static void flood(Context context, double x, double y, long color) {
        picture(context).flood(x, y, Palette.rgbOf(color), -1);
    }

    @Builtin("PAINT")
    public static void flood(Context context, double x, double y, long color, long border) {
        picture(context).flood(x, y, Palette.rgbOf(color), Palette.rgbOf(border));
    }

    /**
     * The colour with these parts of red, green and blue, each from 0 to 255. It is a negative number.
     *
     * <pre>{@code
     * SETENV BASIL_PNG = "sky.png"
     * COLOR RGB(0, 1, 0)
     * PSET 0, 0
     * PRINTLN POINT(0, 0)
     * --- out
     * -256
     * }</pre>
     */
    @Builtin("RGB")
    public static long mix(Context context, double red, double green, double blue) {
        // COLOR takes such a colour only once there is a picture.
        Canvas.ifPossible(context);
        return Palette.mix(red, green, blue);
    }

    private static Stream<Object> itemsOf(@Nullable Object corners) {
        if (!(corners instanceof BasilList list)) {
            throw BasilError.expectedBy("DRAWPOLY", "a List", corners);
        }
        return java.util.stream.IntStream.rangeClosed(1, list.size()).mapToObj(list::get);
    }

    private static long ink(Context context) {
        return -Canvas.of(context).text().foreground();
    }

    private static Picture picture(Context context) {
        return Canvas.of(context).picture();
    }
}
