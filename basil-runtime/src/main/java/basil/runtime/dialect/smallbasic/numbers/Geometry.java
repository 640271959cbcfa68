package basil.runtime.dialect.smallbasic.numbers;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import java.util.List;

/** Points, segments and polygons in the plane. A polygon holds x and y in turn, or a pair for each corner. */
public final class Geometry {
    private Geometry() {}

    /**
     * The length of the segment from A to B.
     *
     * <pre>{@code
     * print seglen(0, 0, 3, 4)
     * --- out
     * 5
     * }</pre>
     */
    @Builtin(value = "SEGLEN", dialects = "smallbasic")
    public static double length(double ax, double ay, double bx, double by) {
        return Math.hypot(bx - ax, by - ay);
    }

    /**
     * The cosine of the angle from the segment AB to the segment CD.
     *
     * <pre>{@code
     * print segcos(0, 0, 1, 0, 0, 0, 3, 4)
     * --- out
     * 0.6
     * }</pre>
     */
    @Builtin(value = "SEGCOS", dialects = "smallbasic")
    public static double cosine(
            double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        return over((bx - ax) * (dx - cx) + (by - ay) * (dy - cy), length(ax, ay, bx, by) * length(cx, cy, dx, dy));
    }

    /**
     * The sine of the angle from the segment AB to the segment CD.
     *
     * <pre>{@code
     * print segsin(0, 0, 1, 0, 0, 0, 3, 4)
     * --- out
     * 0.8
     * }</pre>
     */
    @Builtin(value = "SEGSIN", dialects = "smallbasic")
    public static double sine(double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        return over(cross(bx - ax, by - ay, dx - cx, dy - cy), length(ax, ay, bx, by) * length(cx, cy, dx, dy));
    }

    /**
     * On which side of the line from A to B a point lies: 1, -1, or 0 on the line.
     *
     * <pre>{@code
     * print ptsign(0, 0, 5, 0, 2, 3)
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "PTSIGN", dialects = "smallbasic")
    public static long side(double ax, double ay, double bx, double by, double x, double y) {
        return (long) Math.signum(cross(bx - ax, by - ay, x - ax, y - ay));
    }

    /**
     * The distance of a point from the line through A and B. It is negative where {@code PTSIGN} gives 1.
     *
     * <pre>{@code
     * print ptdistln(0, 0, 5, 0, 9, -3)
     * --- out
     * 3
     * }</pre>
     */
    @Builtin(value = "PTDISTLN", dialects = "smallbasic")
    public static double fromLine(double ax, double ay, double bx, double by, double x, double y) {
        return over(cross(x - ax, y - ay, bx - ax, by - ay), length(ax, ay, bx, by));
    }

    /**
     * The distance of a point from the segment AB.
     *
     * <pre>{@code
     * print ptdistseg(0, 0, 5, 0, 9, -3)
     * --- out
     * 5
     * }</pre>
     */
    @Builtin(value = "PTDISTSEG", dialects = "smallbasic")
    public static double fromSegment(double ax, double ay, double bx, double by, double x, double y) {
        double along = Math.max(
                0, Math.min(1, over((x - ax) * (bx - ax) + (y - ay) * (by - ay), Math.pow(length(ax, ay, bx, by), 2))));
        return length(x, y, ax + along * (bx - ax), ay + along * (by - ay));
    }

    /**
     * The area of a polygon; negative if its corners run clockwise with y upward.
     *
     * <pre>{@code
     * print polyarea([0, 0, 4, 0, 0, 3])
     * --- out
     * 6
     * }</pre>
     */
    @Builtin(value = "POLYAREA", dialects = "smallbasic")
    public static double area(Object polygon) {
        return moments(corners("POLYAREA", polygon))[0] / 2;
    }

    /**
     * The centroid of a polygon as {@code [x, y]}; an empty array if it has no area.
     *
     * <pre>{@code
     * print polycent([[0, 0], [6, 0], [0, 3]])
     * --- out
     * [2,1]
     * }</pre>
     */
    @Builtin(value = "POLYCENT", dialects = "smallbasic")
    public static Object centroid(Context context, Object polygon) {
        double[] sums = moments(corners("POLYCENT", polygon));
        return Matrix.of(context, sums[0] == 0 ? List.of() : List.of(sums[1] / (3 * sums[0]), sums[2] / (3 * sums[0])));
    }

    @Support
    public static Object extent(Context context, Object polygon) {
        double[] corners = corners("POLYEXT", polygon);
        double[] edges = new double[4];
        for (int i = 0; i < corners.length; i++) {
            edges[i % 2] = i < 2 ? corners[i] : Math.min(edges[i % 2], corners[i]);
            edges[2 + i % 2] = i < 2 ? corners[i] : Math.max(edges[2 + i % 2], corners[i]);
        }
        return Matrix.of(context, List.of(edges[0], edges[1], edges[2], edges[3]));
    }

    /** The kind of crossing, and its x and y. */
    @Support
    public static Object intersect(
            Context context, double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        double turn = cross(bx - ax, by - ay, dx - cx, dy - cy);
        if (turn == 0) {
            return Matrix.of(context, List.of(side(ax, ay, bx, by, cx, cy) == 0 ? 3L : 2L, 0L, 0L));
        }
        double onFirst = cross(cx - ax, cy - ay, dx - cx, dy - cy) / turn;
        double onSecond = cross(cx - ax, cy - ay, bx - ax, by - ay) / turn;
        double nearestEnd = Math.min(Math.min(onFirst, 1 - onFirst), Math.min(onSecond, 1 - onSecond));
        return Matrix.of(
                context,
                List.of(
                        nearestEnd < 0 ? 0L : nearestEnd == 0 ? 4L : 1L,
                        ax + onFirst * (bx - ax),
                        ay + onFirst * (by - ay)));
    }

    static double[] corners(String user, Object polygon) {
        double[] corners = Statistics.flattened(user, Matrix.required(user, polygon));
        if (corners.length % 2 != 0) {
            throw new BasilError(user + " needs an x and a y for each corner");
        }
        return corners;
    }

    /** Twice the area, and six times its moment in x and in y. */
    private static double[] moments(double[] corners) {
        double[] sums = new double[3];
        for (int i = 0; i < corners.length; i += 2) {
            int next = (i + 2) % corners.length;
            double doubled = cross(corners[i], corners[i + 1], corners[next], corners[next + 1]);
            sums[0] += doubled;
            sums[1] += doubled * (corners[i] + corners[next]);
            sums[2] += doubled * (corners[i + 1] + corners[next + 1]);
        }
        return sums;
    }

    private static double cross(double x1, double y1, double x2, double y2) {
        return x1 * y2 - y1 * x2;
    }

    private static double over(double dividend, double divisor) {
        return divisor == 0 ? 0 : dividend / divisor;
    }
}
