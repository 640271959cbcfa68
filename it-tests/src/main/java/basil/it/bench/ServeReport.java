package basil.it.bench;

import static basil.it.bench.Table.decimals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A small template under {@code basil serve}, against a Java handler on the same HTTP server. */
record ServeReport(Checkout checkout, int runs) {
    private static final int WARM_UP_SECONDS = 20;
    private static final int SECONDS = 5;

    String measure() throws IOException, InterruptedException {
        System.err.println("bench: serve");
        Path site = checkout.root().resolve("it-tests/benchmarks/site");
        try (RunningServer basil = new RunningServer(checkout.basil("serve", "--port", "0", site));
                RunningServer java = new RunningServer(checkout.javaWorkload("GreetingServer"))) {
            if (!basil.page().equals(java.page())) {
                throw new BenchmarkFailure("the two servers give different pages");
            }
            basil.load(WARM_UP_SECONDS);
            java.load(WARM_UP_SECONDS);
            double before = basil.liveMegabytes();
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            long requests = 0;
            for (int run = 0; run < runs; run++) {
                RunningServer.Load load = basil.load(SECONDS);
                requests += load.requests();
                ours.add(load.perSecond());
                theirs.add(java.load(SECONDS).perSecond());
            }
            double rate = Averages.median(ours);
            double javaRate = Averages.median(theirs);
            Table table = new Table("Server", "Requests a second", "÷ Java");
            table.add("Java handler", decimals(javaRate, 0), decimals(1, 2));
            table.add("`basil serve`", decimals(rate, 0), decimals(rate / javaRate, 2));
            return "Serving, median of " + runs + ":\n\n" + table + "\nOver " + requests
                    + " requests, with no errors, the live heap went from " + decimals(before, 1) + " MB to "
                    + decimals(basil.liveMegabytes(), 1) + " MB.\n";
        }
    }
}
