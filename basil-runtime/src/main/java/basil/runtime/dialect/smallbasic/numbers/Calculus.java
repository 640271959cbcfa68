package basil.runtime.dialect.smallbasic.numbers;

import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.References;
import basil.runtime.host.Context;
import java.util.List;

/** The statements that work on a {@code USE} expression. Most give their result and a status, which is 0 for success. */
public final class Calculus {
    private Calculus() {}

    @Support
    public static Object tabulate(Context context, Object function, double from, double to, long count) {
        Matrix values = (Matrix) Reals.sequence(context, from, to, count);
        for (int i = 0; i < values.size(); i++) {
            values.set(i, References.apply(function, values.get(i), 0L));
        }
        return values;
    }

    /** Halves the first segment in which the sign changes. Failing that, it takes the point that comes nearest to 0. */
    @Support
    public static Object root(
            Context context, Object function, double low, double high, long segments, double tolerance) {
        double left = low;
        double atLeft = at(function, low, 0);
        double best = low;
        double least = Math.abs(atLeft);
        for (long i = 1; i <= segments && least != 0; i++) {
            double right = low + (high - low) * (double) i / (double) segments;
            double atRight = at(function, right, 0);
            double x = atLeft * atRight < 0 ? bisect(function, left, atLeft, right, tolerance) : right;
            double miss = Math.abs(x == right ? atRight : at(function, x, 0));
            if (x != right && miss < tolerance) {
                return outcome(context, x, true);
            } else if (miss < least || Double.isNaN(least)) {
                best = x;
                least = miss;
            }
            left = right;
            atLeft = atRight;
        }
        boolean isFound = least < tolerance || least == 0;
        return outcome(context, isFound ? best : 0, isFound);
    }

    private static double bisect(Object function, double from, double atFrom, double to, double tolerance) {
        double left = from;
        double right = to;
        while (true) {
            double middle = (left + right) / 2;
            double atMiddle = at(function, middle, 0);
            if (Math.abs(atMiddle) < tolerance || middle == left || middle == right || Double.isNaN(middle)) {
                return middle;
            } else if (atMiddle * atFrom > 0) {
                left = middle;
            } else {
                right = middle;
            }
        }
    }

    /** Central differences over ever shorter steps. */
    @Support
    public static Object derivative(Context context, Object function, double x, long tries, double tolerance) {
        double step = 0.01 * Math.max(1, Math.abs(x));
        double slope = Double.NaN;
        for (long i = 0; i <= tries && step > Math.ulp(x); i++) {
            double better = (at(function, x + step, 0) - at(function, x - step, 0)) / (2 * step);
            if (Math.abs(better - slope) <= tolerance) {
                return outcome(context, better, true);
            }
            slope = better;
            step /= 2;
        }
        return outcome(context, slope, false);
    }

    /** Runge-Kutta steps, twice as many each time. */
    @Support
    public static Object integrate(
            Context context, Object function, double x0, double y0, double end, long segments, double tolerance) {
        double earlier = Double.NaN;
        for (long steps = 1; steps <= Math.max(2, segments); steps *= 2) {
            double h = (end - x0) / (double) steps;
            double y = y0;
            for (long i = 0; i < steps; i++) {
                double x = x0 + (double) i * h;
                double k1 = at(function, x, y);
                double k2 = at(function, x + h / 2, y + h * k1 / 2);
                double k3 = at(function, x + h / 2, y + h * k2 / 2);
                y += h * (k1 + 2 * k2 + 2 * k3 + at(function, x + h, y + h * k3)) / 6;
            }
            if (Math.abs(y - earlier) <= tolerance) {
                return outcome(context, y, true);
            }
            earlier = y;
        }
        return outcome(context, earlier, false);
    }

    private static double at(Object function, double x, double y) {
        return Coercions.real(References.apply(function, x, y));
    }

    private static Matrix outcome(Context context, double result, boolean succeeded) {
        return Matrix.of(context, List.of(result, succeeded ? 0L : 1L));
    }
}
