package basil.it.bench.workload;

import java.util.Arrays;

public final class Lists {
    private Lists() {}

    public static void main(String[] args) {
        long seed = 5;
        int kept = 0;
        double dropped = 0;
        for (int pass = 1; pass <= 120; pass++) {
            double[] readings = new double[100_000];
            for (int i = 0; i < readings.length; i++) {
                seed = seed * 16807 % 2147483647;
                readings[i] = seed / 1_000_000.0;
            }

            for (int i = 1; i < readings.length; i++) {
                readings[i] = (readings[i - 1] + readings[i]) / 2;
            }

            double[] peaks = new double[16];
            int count = 0;
            for (double reading : readings) {
                while (count > 0 && peaks[count - 1] < reading) {
                    dropped += peaks[--count];
                }
                if (count == peaks.length) {
                    peaks = Arrays.copyOf(peaks, 2 * count);
                }
                peaks[count++] = reading;
            }
            kept += count;
        }
        System.out.println(kept);
        System.out.println((long) Math.floor(dropped));
    }
}
