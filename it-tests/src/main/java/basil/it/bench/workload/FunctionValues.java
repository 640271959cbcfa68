package basil.it.bench.workload;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

public final class FunctionValues {
    private static final int ROUNDS = 2500;

    private FunctionValues() {}

    private static double integrate(DoubleUnaryOperator f, double low, double high, int slices) {
        double width = (high - low) / slices;
        double sum = 0;
        for (int i = 1; i <= slices; i++) {
            sum += f.applyAsDouble(low + (i - 0.5) * width);
        }
        return sum * width;
    }

    private static double[] map(DoubleUnaryOperator f, double[] items) {
        double[] result = new double[items.length];
        for (int i = 0; i < items.length; i++) {
            result[i] = f.applyAsDouble(items[i]);
        }
        return result;
    }

    private static double[] filter(DoublePredicate keep, double[] items) {
        double[] result = new double[items.length];
        int count = 0;
        for (double item : items) {
            if (keep.test(item)) {
                result[count++] = item;
            }
        }
        return Arrays.copyOf(result, count);
    }

    private static double fold(DoubleBinaryOperator combine, double value, double[] items) {
        for (double item : items) {
            value = combine.applyAsDouble(value, item);
        }
        return value;
    }

    public static void main(String[] args) {
        List<DoubleUnaryOperator> curves = List.of(x -> x * x, x -> 1 / (1 + x * x), x -> x * x * x - 2 * x + 1);
        double[] samples = new double[1000];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (i + 1) / 500.0;
        }

        double areas = 0;
        double folded = 0;
        for (int pass = 1; pass <= ROUNDS; pass++) {
            for (DoubleUnaryOperator curve : curves) {
                areas += integrate(curve, 0, 1 + (double) pass / ROUNDS, 2000);
                double[] heights = map(curve, samples);
                folded += fold(Double::sum, 0, filter(x -> x > 0.25, heights));
                folded += fold(Math::max, 0, filter(x -> x < 0.5, heights));
            }
        }
        System.out.println((long) areas);
        System.out.println((long) folded);
    }
}
