package basil.it.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A part of the workloads that has a mean of its own, and that its title selects on the command line. */
enum Group {
    /** Tight loops over one feature each. */
    KERNEL,

    /** Programs as a newcomer writes them. */
    EVERYDAY;

    static Optional<Group> titled(String title) {
        return Arrays.stream(values())
                .filter(each -> each.title().equals(title))
                .findFirst();
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<Workload> workloads() {
        return Arrays.stream(Workload.values())
                .filter(each -> each.group() == this)
                .toList();
    }
}
