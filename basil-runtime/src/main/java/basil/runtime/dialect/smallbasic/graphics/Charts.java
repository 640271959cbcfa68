package basil.runtime.dialect.smallbasic.graphics;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.numbers.Calculus;
import basil.runtime.dialect.smallbasic.numbers.Statistics;
import basil.runtime.dialect.smallbasic.value.Nil;
import basil.runtime.dialect.smallbasic.value.Numerals;
import basil.runtime.host.Context;
import basil.runtime.lib.graphics.Canvas;
import basil.runtime.lib.graphics.Framing;
import java.util.Arrays;

/** {@code CHART} and {@code PLOT}. */
public final class Charts {
    private Charts() {}

    private static final int BARS = 2;
    private static final int MARKS = 1;
    private static final int RULER = 2;
    /** The room around a chart that has a ruler, in pixels. */
    private static final int MARGIN = 40;

    /**
     * Draws the numbers of an array as a line (kind 1) or as bars (kind 2), over the whole picture or between two
     * corners. Add 1 to the style to label each value, and 2 for a ruler.
     *
     * <pre>{@code
     * env "BASIL_PNG=bars.png"
     * chart 2, [1, 4], 0, 0, 0, 100, 100
     * print point(25, 50) = 0; point(75, 50) = 0
     * --- out
     * 10
     * }</pre>
     */
    @Builtin(value = "CHART", dialects = "smallbasic")
    public static void chart(Context context, long kind, Object values) {
        chart(context, kind, values, 0);
    }

    @Builtin(value = "CHART", dialects = "smallbasic")
    public static void chart(Context context, long kind, Object values, long style) {
        chart(context, kind, values, style, 0, 0, Framing.width(context) - 1.0, Framing.height(context) - 1.0);
    }

    @Builtin(value = "CHART", dialects = "smallbasic")
    public static void chart(
            Context context, long kind, Object values, long style, double x1, double y1, double x2, double y2) {
        double[] heights = Statistics.flattened("CHART", values);
        double least = Math.min(
                kind == BARS ? 0 : Double.MAX_VALUE,
                Arrays.stream(heights).filter(Double::isFinite).min().orElse(0));
        double most = Arrays.stream(heights).filter(Double::isFinite).max().orElse(0);
        int margin = (style & RULER) != 0 ? MARGIN : 0;
        double left = x1 + margin;
        double bottom = y2 - margin / 2.0;
        double unit = (bottom - y1 - margin / 2.0) / (most > least ? most - least : 1);
        double pitch = (x2 - left) / Math.max(1, kind == BARS ? heights.length : heights.length - 1);
        for (int i = 0; i < heights.length; i++) {
            double x = left + i * pitch;
            double y = bottom - (heights[i] - least) * unit;
            if (kind == BARS) {
                Shapes.rectangle(context, x + 1, y, x + pitch - 2, bottom + least * unit, 9L + i % 6, true);
            } else if (i > 0 && Double.isFinite(heights[i] + heights[i - 1])) {
                Shapes.line(context, x - pitch, bottom - (heights[i - 1] - least) * unit, x, y, Nil.NIL);
            }
            if ((style & MARKS) != 0) {
                label(context, heights[i], Math.min(x, x2 - MARGIN), Math.max(y1, y - MARGIN / 2.0));
            }
        }
        if (margin > 0) {
            Shapes.line(context, left, y1, left, bottom, Nil.NIL);
            Shapes.line(context, left, bottom, x2, bottom, Nil.NIL);
            label(context, most, x1, y1 + MARGIN / 4.0);
            label(context, least, x1, bottom - MARGIN / 4.0);
        }
    }

    @Support
    public static void plot(Context context, Object function, double from, double to) {
        chart(context, 1, Calculus.tabulate(context, function, from, to, Framing.width(context) - MARGIN), RULER);
    }

    private static void label(Context context, double value, double x, double y) {
        Canvas canvas = Canvas.of(context);
        int textX = canvas.textX();
        int textY = canvas.textY();
        canvas.moveText((int) x, (int) y);
        canvas.show(Numerals.of(Math.rint(value * 100) / 100));
        canvas.moveText(textX, textY);
    }
}
