package basil.it.bench.workload;

public final class SmallArrays {
    private SmallArrays() {}

    private static double total(double[] values) {
        double total = 0;
        for (double value : values) {
            total += value;
        }
        return total;
    }

    private static double[] smoothed(double[] original) {
        double[] values = original.clone();
        for (int i = 1; i < values.length - 1; i++) {
            values[i] = (values[i - 1] + values[i] + values[i + 1]) / 3;
        }
        return values;
    }

    public static void main(String[] args) {
        double[] heights = new double[2000];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = (i * 37 % 101) / 4.0;
        }

        double difference = 0;
        for (int pass = 1; pass <= 20_000; pass++) {
            heights[pass % 2000] = pass % 13 + 0.5;
            difference += Math.abs(total(heights) - total(smoothed(heights)));
        }
        System.out.println((long) difference);
    }
}
