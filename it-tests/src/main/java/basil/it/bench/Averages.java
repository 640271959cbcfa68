package basil.it.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The median sums up runs, since one may be disturbed; the geometric mean sums up ratios. */
final class Averages {
    private Averages() {}

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    static <T> double geometricMean(List<T> items, ToDoubleFunction<T> value, ToDoubleFunction<T> weight) {
        double logarithms = items.stream()
                .mapToDouble(item -> weight.applyAsDouble(item) * Math.log(value.applyAsDouble(item)))
                .sum();
        return Math.exp(logarithms / items.stream().mapToDouble(weight).sum());
    }
}
