package basil.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the parts of the benchmark that were asked for, and prints their tables. */
public final class Benchmark {
    private Benchmark() {}

    /** The first argument is the root of the checkout. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try {
            Request request = Request.parse(List.of(arguments).subList(1, arguments.length));
            run(new Checkout(Path.of(arguments[0])), request);
        } catch (BenchmarkFailure failure) {
            System.err.println("bench: " + failure.getMessage());
            System.exit(1);
        }
    }

    private static void run(Checkout checkout, Request request) throws IOException, InterruptedException {
        checkout.prepare();
        System.out.println(Machine.describe());
        if (!request.workloads().isEmpty()) {
            WorkloadReport report = new WorkloadReport(checkout, request.runs());
            List<Result> results = report.measure(request.workloads());
            System.out.println(report.tables(results));
            if (request.chart().isPresent()) {
                Files.writeString(request.chart().get(), new Chart(results).svg());
            }
        }
        if (request.startup()) {
            System.out.println(new StartupReport(checkout, request.runs()).measure());
        }
        if (request.compile()) {
            System.out.println(new CompileReport(checkout, request.runs()).measure());
        }
        if (request.serve()) {
            System.out.println(new ServeReport(checkout, request.runs()).measure());
        }
    }
}
