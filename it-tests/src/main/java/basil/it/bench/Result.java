package basil.it.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The median costs of one workload's processes. */
record Result(Workload workload, Cost jar, Cost launcher, Cost java, Cost lua) {
    /** The groups that have results, in the order in which they first ran. */
    static Map<Group, List<Result>> byGroup(List<Result> results) {
        Map<Group, List<Result>> groups = new LinkedHashMap<>();
        for (Result result : results) {
            groups.computeIfAbsent(result.workload().group(), unused -> new ArrayList<>())
                    .add(result);
        }
        return groups;
    }

    /** The weighted geometric mean of a contestant's ratios to Java. For one result, that is its ratio. */
    static double ratio(List<Result> results, Function<Result, Cost> contestant, ToDoubleFunction<Cost> measure) {
        return Averages.geometricMean(
                results,
                result -> measure.applyAsDouble(contestant.apply(result)) / measure.applyAsDouble(result.java()),
                result -> result.workload().weight());
    }
}
