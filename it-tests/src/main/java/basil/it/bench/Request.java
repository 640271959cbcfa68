package basil.it.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/** The command line: what to measure, and how many times. */
record Request(List<Workload> workloads, boolean startup, boolean compile, boolean serve, int runs) {
    private static final int DEFAULT_RUNS = 5;

    static Request parse(List<String> arguments) {
        List<Workload> workloads = new ArrayList<>();
        boolean startup = false;
        boolean compile = false;
        boolean serve = false;
        int runs = DEFAULT_RUNS;
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            switch (argument) {
                case "--runs" -> runs = count(rest.hasNext() ? rest.next() : "");
                case "workloads" -> workloads.addAll(List.of(Workload.values()));
                case "startup" -> startup = true;
                case "compile" -> compile = true;
                case "serve" -> serve = true;
                default -> workloads.add(Workload.titled(argument).orElseThrow(Request::usage));
            }
        }
        return workloads.isEmpty() && !startup && !compile && !serve
                ? new Request(List.of(Workload.values()), true, true, true, runs)
                : new Request(workloads, startup, compile, serve, runs);
    }

    private static int count(String text) {
        if (!text.matches("[1-9][0-9]{0,3}")) {
            throw usage();
        }
        return Integer.parseInt(text);
    }

    private static BenchmarkFailure usage() {
        return new BenchmarkFailure(
                "usage: it-tests/bench [--runs N] [workloads | startup | compile | serve | WORKLOAD]...\n"
                        + "The workloads are "
                        + Arrays.stream(Workload.values()).map(Workload::title).collect(Collectors.joining(" ")));
    }
}
