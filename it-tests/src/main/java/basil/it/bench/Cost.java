package basil.it.bench;

import java.util.List;

/** The wall time and the peak resident memory of a process. */
record Cost(double seconds, double megabytes) {
    static Cost median(List<Cost> runs) {
        return new Cost(
                Averages.median(runs.stream().map(Cost::seconds).toList()),
                Averages.median(runs.stream().map(Cost::megabytes).toList()));
    }
}
