package basil.it.bench;

import static basil.it.bench.Table.decimals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The time and the peak memory of each workload as a built jar, in Java and in Lua. */
record WorkloadReport(Checkout checkout, int runs) {
    private record Row(Workload workload, Cost basil, Cost java, Cost lua) {}

    String measure(List<Workload> workloads) throws IOException, InterruptedException {
        List<Row> rows = new ArrayList<>();
        for (Workload workload : workloads) {
            System.err.println("bench: " + workload.title());
            rows.add(race(workload));
        }
        return "Seconds for the whole process, median of " + runs + ":\n\n" + table(rows, Cost::seconds, 3)
                + "\nPeak resident memory in MB:\n\n" + table(rows, Cost::megabytes, 0);
    }

    /** The three take turns, so that a slow spell of the machine falls on all of them. */
    private Row race(Workload workload) throws IOException, InterruptedException {
        Contestants contestants = Contestants.build(workload, checkout);
        Path expected = checkout.scratch().resolve("expected.txt");
        List<Cost> basil = new ArrayList<>();
        List<Cost> java = new ArrayList<>();
        List<Cost> lua = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            java.add(contestants.java().cost());
            Files.move(contestants.java().output(), expected, StandardCopyOption.REPLACE_EXISTING);
            lua.add(contestants.lua().cost());
            contestants.lua().checkOutput(expected);
            basil.add(contestants.basil().cost());
            contestants.basil().checkOutput(expected);
        }
        return new Row(workload, Cost.median(basil), Cost.median(java), Cost.median(lua));
    }

    private static Table table(List<Row> rows, Function<Cost, Double> measure, int places) {
        Table table = new Table("Workload", "Basil", "Java", "LuaJIT", "Basil ÷ Java", "LuaJIT ÷ Java");
        List<Double> basilRatios = new ArrayList<>();
        List<Double> luaRatios = new ArrayList<>();
        for (Row row : rows) {
            double basil = measure.apply(row.basil());
            double java = measure.apply(row.java());
            double lua = measure.apply(row.lua());
            basilRatios.add(basil / java);
            luaRatios.add(lua / java);
            table.add(
                    row.workload().title(),
                    decimals(basil, places),
                    decimals(java, places),
                    decimals(lua, places),
                    decimals(basil / java, 2),
                    decimals(lua / java, 2));
        }
        table.add(
                "Geometric mean",
                "",
                "",
                "",
                decimals(Averages.geometricMean(basilRatios), 2),
                decimals(Averages.geometricMean(luaRatios), 2));
        return table;
    }
}
