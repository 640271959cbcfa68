package basil.it.bench;

import java.util.List;

/** The median sums up runs, since one may be disturbed; the geometric mean sums up ratios. */
final class Averages {
    private Averages() {}

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    static double geometricMean(List<Double> values) {
        return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
    }
}
