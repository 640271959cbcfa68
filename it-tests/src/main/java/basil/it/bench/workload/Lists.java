package basil.it.bench.workload;

import java.util.ArrayList;
import java.util.List;

public final class Lists {
    private Lists() {}

    public static void main(String[] args) {
        long seed = 5;
        int kept = 0;
        double dropped = 0;
        for (int pass = 1; pass <= 120; pass++) {
            List<Double> readings = new ArrayList<>();
            for (int i = 1; i <= 100_000; i++) {
                seed = seed * 16807 % 2147483647;
                readings.add(seed / 1_000_000.0);
            }

            for (int i = 1; i < readings.size(); i++) {
                readings.set(i, (readings.get(i - 1) + readings.get(i)) / 2);
            }

            List<Double> peaks = new ArrayList<>();
            for (double reading : readings) {
                while (!peaks.isEmpty() && peaks.get(peaks.size() - 1) < reading) {
                    dropped += peaks.remove(peaks.size() - 1);
                }
                peaks.add(reading);
            }
            kept += peaks.size();
        }
        System.out.println(kept);
        System.out.println((long) Math.floor(dropped));
    }
}
