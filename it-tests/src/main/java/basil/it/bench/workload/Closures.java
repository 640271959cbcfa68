package basil.it.bench.workload;

import java.util.function.DoubleUnaryOperator;

/** Plain loops stand where the Basil has {@code MAP}, {@code FILTER} and {@code REDUCE}. */
public final class Closures {
    private static final int ROUNDS = 6000;

    private Closures() {}

    private static DoubleUnaryOperator smoother(double weight) {
        return new DoubleUnaryOperator() {
            private double level;

            @Override
            public double applyAsDouble(double x) {
                level += weight * (x - level);
                return level;
            }
        };
    }

    private static double spread(double[] readings, double floor) {
        double[] high = new double[readings.length];
        int count = 0;
        for (double x : readings) {
            if (x > floor) {
                high[count++] = x;
            }
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += high[i];
        }
        double mean = sum / count;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += (high[i] - mean) * (high[i] - mean);
        }
        return squares;
    }

    public static void main(String[] args) {
        double[] readings = new double[2000];
        for (int i = 1; i <= readings.length; i++) {
            readings[i - 1] = (i * 37 % 101) / 10.0;
        }
        double total = 0;
        for (int pass = 1; pass <= ROUNDS; pass++) {
            double gain = 1 + (double) pass / ROUNDS;
            double[] scaled = new double[readings.length];
            for (int i = 0; i < scaled.length; i++) {
                scaled[i] = readings[i] * gain + 1;
            }
            total += spread(scaled, 4) / 1000;
            DoubleUnaryOperator smooth = smoother(0.25).andThen(x -> x * x);
            for (double x : scaled) {
                total += smooth.applyAsDouble(x) / 1000;
            }
        }
        System.out.println((long) total);
    }
}
