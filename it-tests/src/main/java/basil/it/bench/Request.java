package basil.it.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The command line: what to measure, and how many times. */
record Request(
        List<Workload> workloads, boolean startup, boolean compile, boolean serve, int runs, Optional<Path> chart) {
    private static final int DEFAULT_RUNS = 5;

    static Request parse(List<String> arguments) {
        Set<Workload> workloads = new LinkedHashSet<>();
        boolean startup = false;
        boolean compile = false;
        boolean serve = false;
        int runs = DEFAULT_RUNS;
        Optional<Path> chart = Optional.empty();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            switch (argument) {
                case "--runs" -> runs = count(rest.hasNext() ? rest.next() : "");
                case "--chart" -> chart = Optional.of(chartFile(rest.hasNext() ? rest.next() : ""));
                case "workloads" -> workloads.addAll(List.of(Workload.values()));
                case "startup" -> startup = true;
                case "compile" -> compile = true;
                case "serve" -> serve = true;
                default ->
                    workloads.addAll(Group.titled(argument)
                            .map(Group::workloads)
                            .or(() -> Workload.titled(argument).map(List::of))
                            .orElseThrow(Request::usage));
            }
        }
        if (workloads.isEmpty() && !startup && !compile && !serve) {
            return new Request(List.of(Workload.values()), true, true, true, runs, chart);
        }
        if (workloads.isEmpty() && chart.isPresent()) {
            throw new BenchmarkFailure("--chart draws workloads, and none was named");
        }
        return new Request(List.copyOf(workloads), startup, compile, serve, runs, chart);
    }

    /** A bad name is refused now, and not after the measuring. */
    private static Path chartFile(String name) {
        if (name.isEmpty()) {
            throw usage();
        }
        Path file = Path.of(name).toAbsolutePath();
        if (Files.isDirectory(file) || !Files.isDirectory(file.resolveSibling("."))) {
            throw new BenchmarkFailure("cannot write the chart to " + name);
        }
        return file;
    }

    private static int count(String text) {
        if (!text.matches("[1-9][0-9]{0,3}")) {
            throw usage();
        }
        return Integer.parseInt(text);
    }

    private static BenchmarkFailure usage() {
        return new BenchmarkFailure("usage: it-tests/bench [--runs N] [--chart FILE]"
                + " [workloads | kernel | everyday | startup | compile | serve | WORKLOAD]...\n"
                + "The workloads are "
                + Arrays.stream(Workload.values()).map(Workload::title).collect(Collectors.joining(" ")));
    }
}
