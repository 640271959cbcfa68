package basil.it.bench;

import static basil.it.bench.Table.decimals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Hello world, started in each way, against an empty Java {@code main}. */
record StartupReport(Checkout checkout, int runs) {
    private static final String HELLO = "PRINTLN \"Hello, world\"\n";

    /** These runs are short and so more easily disturbed. */
    private static final int STARTS_PER_RUN = 5;

    /** The first starts fill the compile cache and the system's file cache. */
    private static final int UNTIMED_STARTS = 2;

    String measure() throws IOException, InterruptedException {
        System.err.println("bench: startup");
        Path expected = checkout.write("expected.txt", "Hello, world\n");
        checkout.basil("build", "-o", "hello.jar", checkout.write("hello.basil", HELLO))
                .run();
        Map<String, Command> ways = new LinkedHashMap<>();
        ways.put("Hello world from a jar", checkout.java("-jar", "hello.jar"));
        ways.put("`basil FILE`, unchanged file", checkout.basil("hello.basil"));
        ways.put("`basil FILE`, file just edited", checkout.basil("edited.basil"));

        List<Double> empty = new ArrayList<>();
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int start = 0; start < UNTIMED_STARTS + runs * STARTS_PER_RUN; start++) {
            // The cache outlives this process, so a counter would not make the content new.
            checkout.write("edited.basil", HELLO + "' " + UUID.randomUUID() + "\n");
            empty.add(checkout.javaWorkload("Empty").run());
            for (Map.Entry<String, Command> way : ways.entrySet()) {
                times.computeIfAbsent(way.getKey(), unused -> new ArrayList<>())
                        .add(way.getValue().run());
                way.getValue().checkOutput(expected);
            }
        }

        Table table = new Table("Start", "Milliseconds", "÷ empty Java `main`");
        double base = milliseconds(empty);
        table.add("Empty Java `main`", decimals(base, 1), decimals(1, 2));
        times.forEach((way, seconds) ->
                table.add(way, decimals(milliseconds(seconds), 1), decimals(milliseconds(seconds) / base, 2)));
        long jarBytes = Files.size(checkout.scratch().resolve("hello.jar"));
        return "Start-up, median of " + runs * STARTS_PER_RUN + ":\n\n" + table + "\nThe hello-world jar takes "
                + decimals(jarBytes / 1000.0, 0) + " KB.\n";
    }

    private static double milliseconds(List<Double> seconds) {
        return 1000 * Averages.median(seconds.subList(UNTIMED_STARTS, seconds.size()));
    }
}
