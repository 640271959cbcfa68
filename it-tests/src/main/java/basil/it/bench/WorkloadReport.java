package basil.it.bench;

import static basil.it.bench.Table.decimals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The time and the peak memory of each workload as a built jar, through the launcher, in Java and in Lua. */
record WorkloadReport(Checkout checkout, int runs) {
    List<Result> measure(List<Workload> workloads) throws IOException, InterruptedException {
        List<Result> results = new ArrayList<>();
        for (Workload workload : workloads) {
            System.err.println("bench: " + workload.title());
            results.add(race(workload));
        }
        return results;
    }

    String tables(List<Result> results) {
        return "Seconds for the whole process, median of " + runs + ":\n\n" + table(results, Cost::seconds, 3)
                + "\nPeak resident memory in MB:\n\n" + table(results, Cost::megabytes, 0);
    }

    /** The four take turns, so that a slow spell of the machine falls on all of them. */
    private Result race(Workload workload) throws IOException, InterruptedException {
        Contestants contestants = Contestants.build(workload, checkout);
        // Untimed, to fill the compile cache.
        contestants.launcher().run();
        Path expected = checkout.scratch().resolve("expected.txt");
        List<Cost> jar = new ArrayList<>();
        List<Cost> launcher = new ArrayList<>();
        List<Cost> java = new ArrayList<>();
        List<Cost> lua = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            java.add(contestants.java().cost());
            Files.move(contestants.java().output(), expected, StandardCopyOption.REPLACE_EXISTING);
            lua.add(checkedCost(contestants.lua(), expected));
            jar.add(checkedCost(contestants.jar(), expected));
            launcher.add(checkedCost(contestants.launcher(), expected));
        }
        return new Result(workload, Cost.median(jar), Cost.median(launcher), Cost.median(java), Cost.median(lua));
    }

    private static Cost checkedCost(Command command, Path expected) throws IOException, InterruptedException {
        Cost cost = command.cost();
        command.checkOutput(expected);
        return cost;
    }

    private static Table table(List<Result> results, ToDoubleFunction<Cost> measure, int places) {
        Table table = new Table(
                "Workload",
                "Basil jar",
                "`basil FILE`",
                "Java",
                "LuaJIT",
                "Jar ÷ Java",
                "`basil FILE` ÷ Java",
                "LuaJIT ÷ Java");
        for (Result result : results) {
            List<String> figures = List.of(result.jar(), result.launcher(), result.java(), result.lua()).stream()
                    .map(cost -> decimals(measure.applyAsDouble(cost), places))
                    .toList();
            addRow(table, result.workload().title(), figures, List.of(result), measure);
        }
        List<String> blanks = List.of("", "", "", "");
        Map<Group, List<Result>> groups = Result.byGroup(results);
        groups.forEach((group, members) -> addRow(table, "Geometric mean, " + group.title(), blanks, members, measure));
        if (groups.size() > 1) {
            addRow(table, "Geometric mean, all", blanks, results, measure);
        }
        return table;
    }

    private static void addRow(
            Table table, String title, List<String> figures, List<Result> results, ToDoubleFunction<Cost> measure) {
        List<String> cells = new ArrayList<>(List.of(title));
        cells.addAll(figures);
        cells.add(decimals(Result.ratio(results, Result::jar, measure), 2));
        cells.add(decimals(Result.ratio(results, Result::launcher, measure), 2));
        cells.add(decimals(Result.ratio(results, Result::lua, measure), 2));
        table.add(cells.toArray(String[]::new));
    }
}
